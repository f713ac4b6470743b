import path from 'node:path';
import type { OutputFile, Site } from '@spring-dump/doc';
import type { DocOptions, GraphOptions } from './options.js';

export interface Documentation {
  site: Site;
  files: OutputFile[];
}

// Importing the library loads this file, so all that does the work is imported on demand.

/** Makes the site. With `ifPresent` and no context, it has no files and nothing is written. */
export async function doc(options: DocOptions = {}): Promise<Documentation> {
  const { out, transformers = [], compilers = [], progress = () => {} } = options;
  const { site } = await (await import('./site.js')).loadSite(options);
  if (site.contexts.length === 0) return { site, files: [] };
  const { builtInSteps, makeFiles } = await import('@spring-dump/doc/pipeline');
  const builtIn = options.builtIn === false ? { transformers: [], compilers: [] } : builtInSteps(progress);
  const files = await makeFiles(site, {
    transformers: [...builtIn.transformers, ...transformers],
    compilers: [...builtIn.compilers, ...compilers],
  });
  if (out !== undefined) {
    (await import('@spring-dump/doc/output')).writeSite(path.resolve(options.cwd ?? '.', out), files, progress);
  }
  return { site, files };
}

/** One graph, as DOT, SVG or Mermaid. */
export async function graph(options: GraphOptions): Promise<string> {
  const { asked } = await (await import('./site.js')).loadSite(options);
  const { printGraph } = await import('@spring-dump/doc/print-graph');
  options.progress?.('Drawing the graph');
  return printGraph(asked, options, (text) => options.listener?.note?.(text));
}
