import { statusColours } from './graph.js';
import { fontSizes } from './layout.js';

const light = {
  page: '#ffffff',
  node: '#f3f7f1',
  border: '#7c9a72',
  text: '#1f2328',
  faint: '#59636e',
  edge: '#818b98',
  box: '#d1d9e0',
  focus: '#2f7d32',
};
const dark = {
  page: '#0d1117',
  node: '#1a241b',
  border: '#5f8056',
  text: '#e6edf3',
  faint: '#9ba5b0',
  edge: '#768390',
  box: '#3d444d',
  focus: '#7ccf7f',
};

/** Colours are spelt out, since not every program that shows SVG knows CSS variables. */
const colours = (theme: typeof light): string => `
.beans-graph .page, .beans-graph .outside .shape, .beans-graph .infrastructure .shape { fill: ${theme.page} }
.beans-graph .shape { fill: ${theme.node}; stroke: ${theme.border} }
.beans-graph .outside .shape, .beans-graph .infrastructure .shape, .beans-graph .edge path { stroke: ${theme.edge} }
.beans-graph text { fill: ${theme.faint} }
.beans-graph .label { fill: ${theme.text} }
.beans-graph .group rect { stroke: ${theme.box} }
.beans-graph .edge .tip { fill: ${theme.edge} }
.beans-graph .edge.parent .tip { fill: ${theme.page} }
.beans-graph .edge text { stroke: ${theme.page} }
.beans-graph .focus .shape, .beans-graph a:hover .shape, .beans-graph .edge:hover path { stroke: ${theme.focus} }`;

export const graphStyle = `
.beans-graph { font: ${fontSizes.detail}px Helvetica, Arial, sans-serif }
.beans-graph .label { font-size: ${fontSizes.label}px; font-weight: bold }
.beans-graph .outside .label, .beans-graph .infrastructure .label { font-weight: normal }
.beans-graph .abstract .label { font-style: italic }
.beans-graph .group rect, .beans-graph .line { fill: none }
.beans-graph .edge text { paint-order: stroke; stroke-width: 3px }
.beans-graph .outside .shape, .beans-graph .parent .line, .beans-graph .removed .line { stroke-dasharray: 5 3 }
.beans-graph .depends-on .line, .beans-graph .import .line { stroke-dasharray: 1.5 3 }
.beans-graph .focus .shape, .beans-graph a:hover .shape, .beans-graph .edge:hover path { stroke-width: 2px }
.beans-graph .removed .label { text-decoration: line-through }${colours(light)}
@media (prefers-color-scheme: dark) {${colours(dark)}
}
${Object.entries(statusColours)
  .map(([status, colour]) => `.beans-graph .node.${status} rect.shape { stroke: ${colour}; stroke-width: 2.5px }`)
  .join('\n')}
.beans-graph g.edge.removed path { stroke: ${statusColours.removed} }
`;
