import { framePages } from './compilers/frame.js';
import { searchIndex } from './compilers/search.js';
import type { Compiler, OutputFile, Progress, Site, Transformer } from './model/types.js';
import { assets } from './pages/assets.js';
import { beanPages } from './pages/bean.js';
import { filePages } from './pages/file.js';
import { overviewPages } from './pages/overview.js';

export interface Steps {
  transformers: Transformer[];
  compilers: Compiler[];
}

export const builtInSteps = (progress: Progress): Steps => ({
  transformers: [overviewPages, filePages(progress), beanPages(progress), assets],
  compilers: [framePages, searchIndex],
});

/** Runs the transformers and then the compilers, each in order. A later file takes the place of one with its path. */
export async function makeFiles(site: Site, { transformers, compilers }: Steps): Promise<OutputFile[]> {
  const files = new Map<string, OutputFile>();
  const add = (made: Iterable<OutputFile>): void => {
    for (const file of made) files.set(file.path, file);
  };
  for (const transform of transformers) add(await transform(site));
  for (const compile of compilers) add(await compile([...files.values()], site));
  return [...files.values()];
}
