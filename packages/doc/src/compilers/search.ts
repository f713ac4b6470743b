import type { Compiler } from '../model/types.js';

/** Joins the files' search entries in one script, since a page that opens from disk may load scripts but not data. */
export const searchIndex: Compiler = (files) => {
  const entries = files.flatMap(({ path, search = [] }) => {
    const page = path.split('/').map(encodeURIComponent).join('/');
    return search.map((entry) => JSON.stringify({ ...entry, page }).replaceAll('<', '\\u003c'));
  });
  return [{ path: 'assets/search.js', content: `window.springDumpSearch = [\n${entries.join(',\n')}\n];\n` }];
};
