import type { Graph } from '../graph/graph.js';
import type { SearchEntry } from '../model/types.js';

export type Entry = SearchEntry & { page: string };

declare global {
  interface Window {
    springDumpSearch: Entry[];
    springDumpDraw(graph: Graph): Promise<string>;
  }
}

export const siteRoot = new URL('..', (document.currentScript as HTMLScriptElement).src);

const loading = new Map<string, Promise<unknown>>();

/** Runs one of the site's scripts, once. */
export function loadScript(name: string): Promise<unknown> {
  const loaded =
    loading.get(name) ??
    new Promise((onload, reject) => {
      const onerror = (): void => reject(new Error(`assets/${name} is missing`));
      const src = new URL(`assets/${name}`, siteRoot).href;
      document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
    });
  loading.set(name, loaded);
  return loaded;
}
