import { type Html, html } from '../markup/html.js';
import { type Graph, type GraphEdge, type GraphNode, groupsOf, signedLabel } from './graph.js';
import { type Box, type Layout, layOut, lineWidths } from './layout.js';
import { graphStyle } from './style.js';

/** The graph as an `<svg>` for a page of the site, or `alone`, with its own style and background. */
export async function drawSvg(graph: Graph, alone = false): Promise<Html> {
  const layout = await layOut(graph);
  const margin = alone ? 14 : 4;
  const [width, height] = [Math.ceil(layout.width + 2 * margin), Math.ceil(layout.height + 2 * margin)];
  const whole = { x: layout.x - margin, y: layout.y - margin, width, height };
  const groups = groupsOf(graph).map(([label], at) => {
    const box = layout.groups[at] as Box;
    return html`<g class="group"><rect ${rect(box, 8)}/><text x="${round(box.x + 10)}" y="${round(box.y + 17)}">${label}</text></g>\n`;
  });
  // On a narrow screen a graph shrinks only as far as its text can be read, and then scrolls.
  const sizing = !alone && html` style="min-width:${Math.round(width * 0.72)}px"`;
  return html`<svg xmlns="http://www.w3.org/2000/svg" class="beans-graph" role="group" aria-label="${graph.title}" width="${width}" height="${height}" viewBox="${[whole.x, whole.y, width, height].map(round).join(' ')}"${sizing}>
${alone && html`<style>${graphStyle}</style>\n<rect class="page" ${rect(whole, 10)}/>\n`}${groups}${graph.edges.map((edge, at) => drawEdge(edge, layout.edges[at]))}${graph.nodes.map((node, at) => drawNode(node, layout.nodes[at] as Box))}</svg>`;
}

function drawNode(node: GraphNode, box: Box): Html {
  const shape = rect(box, node.looks.includes('file') ? 2 : 7);
  const tint = node.colour && html`<rect ${shape} fill="${node.colour}" fill-opacity="0.35"/>`;
  // A line is held to its planned width, since the reader's font may be wider than Helvetica.
  const widths = lineWidths(node);
  const line = (name: keyof typeof widths, text: string, down: number): Html =>
    html`<text class="${name}" x="${round(box.x + box.width / 2)}" y="${round(box.y + down)}" text-anchor="middle" textLength="${round(widths[name])}" lengthAdjust="spacingAndGlyphs">${text}</text>`;
  const lines = [
    line('label', signedLabel(node), node.detail ? 17 : 18.5),
    node.detail && line('detail', node.detail, 32),
  ];
  const drawn = html`<g class="${['node', ...node.looks, node.status ?? ''].join(' ').trim()}"><title>${node.tooltip}</title><rect class="shape" ${shape}/>${tint}${lines}</g>`;
  return node.href ? html`<a href="${node.href}">${drawn}</a>\n` : html`${drawn}\n`;
}

function drawEdge(edge: GraphEdge, placed: Layout['edges'][number] | undefined): Html | undefined {
  const [start, ...rest] = placed?.curve ?? [];
  const end = rest.at(-1);
  if (!placed?.tip || !start || !end) return undefined;
  const { tip, label } = placed;
  const [dx, dy] = [(tip[1] - end[1]) * 0.42, (end[0] - tip[0]) * 0.42];
  const points = (...all: number[][]): string => all.map((point) => point.map(round).join(',')).join(' ');
  const head = points(tip, [end[0] + dx, end[1] + dy], [end[0] - dx, end[1] - dy]);
  const text =
    label && html`<text x="${round(label[0])}" y="${round(label[1] + 3)}" text-anchor="middle">${edge.label}</text>`;
  return html`<g class="edge ${edge.kind}"><title>${edge.tooltip}</title><path class="line" d="M${points(start)}C${points(...rest)}"/><path class="tip" d="M${head}Z"/>${text}</g>\n`;
}

const rect = ({ x, y, width, height }: Box, radius: number): Html =>
  html`x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${round(height)}" rx="${radius}"`;

const round = (number: number): number => Math.round(number * 10) / 10;
