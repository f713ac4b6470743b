import { restoreInfrastructure, watchInfrastructure } from './infrastructure.js';
import { loadScript } from './load.js';
import { startSearch } from './search.js';

document.documentElement.classList.add('scripted');
restoreInfrastructure();

document.addEventListener('DOMContentLoaded', () => {
  const searchAgain = startSearch();
  watchInfrastructure(() => {
    searchAgain();
    drawGraphs();
  });
  document.addEventListener('toggle', drawGraphs, true);
  drawGraphs();
});

/** Draws the graphs that the page carries as data, as soon as they are neither hidden nor folded. */
async function drawGraphs(): Promise<void> {
  for (const canvas of document.querySelectorAll<HTMLElement>('.canvas.pending')) {
    const data = canvas.querySelector('script');
    if (!data || !canvas.offsetParent || canvas.closest('details:not([open])')) continue;
    data.remove();
    try {
      await loadScript('graphviz.js');
      canvas.innerHTML = await window.springDumpDraw(JSON.parse(data.text));
    } catch (error) {
      canvas.textContent = `This graph could not be drawn. ${error}`;
    }
    canvas.classList.remove('pending');
  }
}
