import { drawSvg } from '../graph/svg.js';

window.springDumpDraw = async (graph) => (await drawSvg(graph)).text;
