import { instance } from '@viz-js/viz';
import { type Graph, type GraphNode, groupsOf, signedLabel } from './graph.js';

export type Point = [x: number, y: number];

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Where Graphviz put each part of a graph, in the graph's order. */
export interface Layout extends Box {
  nodes: Box[];
  groups: Box[];
  edges: { curve: Point[]; tip?: Point; label?: Point }[];
}

interface Placed {
  bb?: string;
  objects?: { name: string; bb?: string; pos?: string }[];
  edges?: { id: string; pos?: string; lp?: string }[];
}

export const fontSizes = { label: 13, detail: 11 };

let graphviz: ReturnType<typeof instance> | undefined;

/** Graphviz is given only sizes, never a user's text, so nothing in a name can mean something to it. */
export async function layOut(graph: Graph): Promise<Layout> {
  graphviz ??= instance();
  const sizes = graph.nodes.map((node) => ({
    width: Math.max(...Object.values(lineWidths(node))) + 22,
    height: node.detail ? 40 : 28,
  }));
  const space = (text: string): string =>
    `label=<<table border="0" fixedsize="true" width="${Math.ceil(textWidth(text, fontSizes.detail)) + 8}" height="14" cellpadding="0" cellspacing="0"><tr><td></td></tr></table>>`;
  const groups = groupsOf(graph);
  const hurry = graph.edges.length > 150 ? 'nslimit=2; nslimit1=2; mclimit=0.2;' : '';
  // Packing leaves wide gaps in a small graph, and by node it would lay one group's box over another's.
  const packing = graph.nodes.length <= 12 ? '' : `pack=10; packmode=${groups.length > 0 ? '"graph"' : '"node"'};`;
  const dot = [
    `digraph { rankdir=LR; nodesep=0.16; ranksep=0.6; ${packing} ${hurry}`,
    'node [shape=box, fixedsize=true, label=""]; edge [arrowsize=0.7];',
    ...sizes.map(
      ({ width, height }, at) => `n${at} [width=${(width / 72).toFixed(3)}, height=${(height / 72).toFixed(3)}];`,
    ),
    ...groups.map(([label, all], at) => `subgraph cluster${at} { margin=10; ${space(label)}; n${all.join('; n')} }`),
    ...graph.edges.map(({ from, to, label }, at) => `n${from} -> n${to} [id=${at} ${label ? space(label) : ''}];`),
    '}',
  ];
  const placed: Placed = JSON.parse((await graphviz).renderString(dot.join('\n'), { format: 'json0' }));
  const objects = new Map(placed.objects?.map((object) => [object.name, object]));
  const edges = new Map(placed.edges?.map((edge) => [Number(edge.id), edge]));
  return {
    ...boxOf(placed.bb),
    nodes: sizes.map(({ width, height }, at) => {
      const [x, y] = pointOf(objects.get(`n${at}`)?.pos);
      return { x: x - width / 2, y: y - height / 2, width, height };
    }),
    groups: groups.map((_, at) => boxOf(objects.get(`cluster${at}`)?.bb)),
    edges: graph.edges.map((_, at) => {
      const { pos, lp } = edges.get(at) ?? {};
      const [tip, ...curve] = pos?.replace(/^e,/, '').split(' ').map(pointOf) ?? [];
      return { curve, tip, label: lp ? pointOf(lp) : undefined };
    }),
  };
}

/** Graphviz counts y upwards, and SVG downwards. */
function pointOf(text = '0,0'): Point {
  const [x = 0, y = 0] = text.split(',').map(Number);
  return [x, -y];
}

function boxOf(text = '0,0,0,0'): Box {
  const [left = 0, bottom = 0, right = 0, top = 0] = text.split(',').map(Number);
  return { x: left, y: -top, width: right - left, height: top - bottom };
}

/** The room that each line of a node gets. The label is bold. */
export function lineWidths(node: GraphNode): { label: number; detail: number } {
  return {
    label: textWidth(signedLabel(node), fontSizes.label) * 1.07,
    detail: textWidth(node.detail, fontSizes.detail),
  };
}

/** About the width of text in Helvetica or Arial. */
function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const char of text) {
    if (char > '\u1100' || 'MW@%'.includes(char)) ems += 1;
    else if ("ijl.,:;!|'I ft/\\[]()r-".includes(char)) ems += 0.3;
    else if ('mw'.includes(char)) ems += 0.82;
    else ems += char === char.toLowerCase() ? 0.56 : 0.71;
  }
  return ems * size;
}
