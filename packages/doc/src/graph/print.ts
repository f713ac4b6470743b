import { fail, suggest } from '@spring-dump/core/util';
import { shownAs } from '../model/links.js';
import type { DocContext } from '../model/types.js';
import type { GraphChoice } from './choice.js';
import type { Graph } from './graph.js';
import { writeDot, writeMermaid } from './text-formats.js';
import { beansGraph, fileGraph, filesGraph, isLarge, mostBeans, neighbourhood } from './views.js';

/** One graph by itself. Unlike those on the site's pages, it is never cut short. */
export async function printGraph(
  contexts: DocContext[],
  choice: GraphChoice,
  note: (text: string) => void,
): Promise<string> {
  const graph = choose(contexts, choice, note);
  switch (choice.format) {
    case 'dot':
      return writeDot(graph);
    case 'mermaid':
      return writeMermaid(graph);
    case 'svg':
      return `${await (await import('./svg.js')).drawSvg(graph, true)}\n`;
  }
}

function choose(contexts: DocContext[], choice: GraphChoice, note: (text: string) => void): Graph {
  const view = { infrastructure: choice.infrastructure ?? false };
  const { bean, file, graph } = choice;
  if (bean !== undefined) {
    const found = contexts.map((context) => context.resolve(bean) ?? context.beans.find(({ name }) => name === bean));
    const names = contexts.flatMap(({ beans }) => beans.map(({ name }) => name));
    return neighbourhood(
      shownAs(
        only(
          'bean',
          bean,
          found.filter((one) => typeof one === 'object'),
          names,
        ),
      ),
      view,
    );
  }
  if (file !== undefined) {
    const files = contexts.flatMap((context) => context.files);
    const wanted = file.replaceAll('\\', '/').replace(/^\.\//, '');
    const exact = files.filter(({ name }) => name === wanted);
    const found = exact.length > 0 ? exact : files.filter(({ name }) => name.endsWith(`/${wanted}`));
    return fileGraph(
      only(
        'file',
        file,
        found,
        files.map(({ label }) => label),
      ),
      view,
    );
  }
  if (graph === undefined && isLarge(contexts, view)) {
    note(`There are more than ${mostBeans} beans, so this is the graph of files. --graph beans draws every bean.`);
    return filesGraph(contexts, view);
  }
  return graph === 'files' ? filesGraph(contexts, view) : beansGraph(contexts, view);
}

function only<T extends { name: string; context: DocContext }>(
  kind: string,
  wanted: string,
  found: T[],
  known: string[],
): T {
  const [first, ...others] = new Set(found);
  if (!first) {
    const [meant] = suggest(wanted, known);
    fail(`unknown-${kind}`, `there is no ${kind} "${wanted}" to draw`, {
      remedy: meant ? `Did you mean "${meant}"?` : `Run "spring-dump doc --out DIR" for a list of every ${kind}.`,
    });
  }
  if (others.length > 0) {
    fail(`several-${kind}s`, `"${wanted}" names more than one ${kind}`, {
      notes: [first, ...others].map(({ name, context }) => `${name} in the context ${context.name}`),
      remedy: `Pick one with --context${kind === 'file' ? ', or give more of its path' : ''}.`,
    });
  }
  return first;
}
