import { type Graph, subgraph } from '../graph/graph.js';
import { drawSvg } from '../graph/svg.js';
import type { View } from '../graph/views.js';
import { type Content, Html, html } from '../markup/html.js';
import { counted } from '../model/words.js';
import { type Page, swatch } from './page.js';

interface Size {
  nodes: number;
  edges: number;
}

/** Above this, a graph loses the nodes that have no edge; if it is still above, it starts folded. */
const readable: Size = { nodes: 60, edges: 100 };
/** Above this, it keeps only its busiest nodes. */
const drawable: Size = { nodes: 250, edges: 500 };

const exceeds = ({ nodes, edges }: Graph, size: Size): boolean =>
  nodes.length > size.nodes || edges.length > size.edges;

/**
 * A graph on a page, with and without infrastructure. With `ahead`, the first is drawn here. The page carries the others
 * as data, and the browser draws each when it comes into view.
 */
export async function figure(page: Page, make: (view: View) => Graph, ahead: boolean): Promise<Content> {
  const [plain, full] = [false, true].map((infrastructure) => make({ infrastructure, href: page.href })) as [
    Graph,
    Graph,
  ];
  if (JSON.stringify(plain) === JSON.stringify(full)) return variant(page, plain, 'graph', ahead);
  const variants = [
    await variant(page, plain, 'graph no-infra', ahead),
    await variant(page, full, 'graph infra', false),
  ];
  return variants.some(Boolean) && variants;
}

async function variant(page: Page, whole: Graph, className: string, ahead: boolean): Promise<Content> {
  if (whole.nodes.length === 0) return false;
  const { graph, caption } = fitted(whole);
  const folded = exceeds(graph, readable);
  const data = new Html(JSON.stringify(graph).replaceAll('<', '\\u003c'));
  const canvas =
    ahead && !folded
      ? html`<div class="canvas">${await drawSvg(graph)}</div>`
      : html`<div class="canvas pending"><script type="application/json">${data}</script><noscript>This graph needs JavaScript.</noscript></div>`;
  const body = [
    graph.nodes.length > 0 && canvas,
    html`<figcaption>${legend(page, graph)}${caption && html`<span>${caption}</span>`}</figcaption>`,
  ];
  if (!folded) return html`<figure class="${className}">${body}</figure>`;
  const size = `${counted(graph.nodes.length, nounOf(graph))}, ${counted(graph.edges.length, 'arrow')}`;
  return html`<details class="${className}"><summary>Draw the large graph (${size})</summary><figure>${body}</figure></details>`;
}

const nounOf = ({ nodes }: Graph): string => (nodes[0]?.looks.includes('file') ? 'file' : 'bean');

function fitted(whole: Graph): { graph: Graph; caption?: string } {
  if (!exceeds(whole, readable)) return { graph: whole };
  const weights = whole.nodes.map(({ status }): number => (status ? 1000 : 0));
  for (const { from, to } of whole.edges) for (const end of [from, to]) weights[end] = (weights[end] ?? 0) + 1;
  const linked = [...weights.keys()].filter((at) => weights[at]);
  const busiest = linked.toSorted((a, b) => (weights[b] ?? 0) - (weights[a] ?? 0));
  let graph = subgraph(whole, linked);
  for (let count = drawable.nodes; exceeds(graph, drawable); count = Math.floor(count * 0.8)) {
    graph = subgraph(whole, busiest.slice(0, count));
  }
  const missing = whole.nodes.length - graph.nodes.length;
  const which = graph.nodes.length < linked.length ? 'with the fewest references' : 'that no arrow would touch';
  return { graph, caption: missing ? `Not drawn: ${counted(missing, nounOf(whole))} ${which}.` : undefined };
}

const edgeWords = {
  ref: 'refers to',
  parent: 'inherits from',
  'depends-on': 'depends on',
  import: 'imports',
  removed: 'no longer refers to',
};

function legend({ site }: Page, { nodes, edges }: Graph): Content {
  const kinds = Object.entries(edgeWords).filter(([kind]) => edges.some((edge) => edge.kind === kind));
  const colours = site.legend.filter(({ colour }) => nodes.some((node) => node.colour === colour));
  return [
    kinds.map(([kind, words]) => html`<span><span class="key ${kind}"></span>${words}</span>`),
    nodes.some(({ looks }) => looks.includes('outside')) &&
      html`<span><span class="key outside"></span>defined elsewhere</span>`,
    colours.map(({ label, colour }) => html`<span>${swatch(colour)}${label}</span>`),
  ];
}
