import { type Graph, type GraphEdge, type GraphNode, groupsOf, signedLabel, statusColours } from './graph.js';

const dotEdges: Record<GraphEdge['kind'], string[]> = {
  ref: [],
  parent: ['style=dashed', 'arrowhead=empty'],
  'depends-on': ['style=dotted'],
  import: ['style=dotted'],
  removed: ['style=dashed', `color="${statusColours.removed}"`],
};

export function writeDot(graph: Graph): string {
  const node = (one: GraphNode, at: number): string => {
    const style = ['rounded', one.colour && 'filled', isDashed(one) && 'dashed', one.looks.includes('focus') && 'bold'];
    const attributes = [
      `label="${linesOf(one).map(dotText).join('\\n')}"`,
      `style="${style.filter(Boolean).join(',')}"`,
      one.colour && `fillcolor="${one.colour.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3')}"`,
      one.status && `color="${statusColours[one.status]}", penwidth=2`,
    ];
    return `  n${at} [${attributes.filter(Boolean).join(', ')}];`;
  };
  const edge = ({ from, to, kind, tooltip }: GraphEdge): string =>
    `  n${from} -> n${to} [${[`label="${dotText(tooltip)}"`, ...dotEdges[kind]].join(', ')}];`;
  const group = ([label, members]: [string, number[]], at: number): string =>
    `  subgraph cluster_${at} { label="${dotText(label)}"; color=gray; ${members.map((n) => `n${n};`).join(' ')} }`;
  return [
    'digraph beans {',
    '  graph [rankdir=LR, fontname=Helvetica, fontsize=11];',
    '  node [shape=box, fontname=Helvetica, fontsize=11];',
    '  edge [fontname=Helvetica, fontsize=9];',
    ...graph.nodes.map(node),
    ...groupsOf(graph).map(group),
    ...graph.edges.map(edge),
    '}\n',
  ].join('\n');
}

export function writeMermaid(graph: Graph): string {
  const style = (one: GraphNode, at: number): string[] => {
    const parts = [
      one.colour && `fill:${one.colour}`,
      one.status && `stroke:${statusColours[one.status]},stroke-width:3px`,
      isDashed(one) && 'stroke-dasharray:4 3',
    ].filter(Boolean);
    return parts.length > 0 ? [`  style n${at} ${parts.join(',')}`] : [];
  };
  const edge = ({ from, to, kind, tooltip }: GraphEdge): string =>
    `  n${from} ${{ ref: '-->', removed: '-.-x' }[kind as string] ?? '-.->'}|"${mermaidText(tooltip)}"| n${to}`;
  const group = ([label, members]: [string, number[]], at: number): string[] => [
    `  subgraph g${at} ["${mermaidText(label)}"]`,
    ...members.map((member) => `    n${member}`),
    '  end',
  ];
  const lines = [
    'flowchart LR',
    ...graph.nodes.map((one, at) => `  n${at}("${linesOf(one).map(mermaidText).join('<br>')}")`),
    ...groupsOf(graph).flatMap(group),
    ...graph.edges.map(edge),
    ...graph.nodes.flatMap(style),
  ];
  return `${lines.join('\n')}\n`;
}

const linesOf = (node: GraphNode): string[] => [signedLabel(node), node.detail].filter(Boolean);

const isDashed = ({ looks }: GraphNode): boolean => looks.includes('outside') || looks.includes('abstract');

/** Graphviz reads HTML entities and backslash sequences in a label. */
const dotText = (text: string): string => text.replaceAll('&', '&amp;').replace(/["\\]/g, '\\$&');

/** Mermaid reads HTML, Markdown, icons and directives even between quotes, so all punctuation but `.,-` is a code. */
const mermaidText = (text: string): string =>
  text.replace(/[^\p{L}\p{N} .,-]/gu, (char) => `#${char.codePointAt(0)};`) || ' ';
