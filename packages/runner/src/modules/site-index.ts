import fs from 'node:fs';
import path from 'node:path';
import { onDisk } from '../project/snapshot-files.js';

const mark = '<!-- The modules, by spring-dump -->';

/** Writes a page that leads to each module's site, and returns its path. Another site's first page is left alone. */
export function writeSiteIndex(folder: string, modules: string[]): string {
  const index = path.join(folder, 'index.html');
  const isTaken = fs.existsSync(index) && !fs.readFileSync(index, 'utf8').includes(mark);
  const file = isTaken ? path.join(folder, 'modules.html') : index;
  const items = modules.map((module) => {
    const link = siteFolder(module).split('/').map(encodeURIComponent).join('/');
    const text = (module || 'The top project').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    return `<li><a href="${link}/index.html">${text}</a></li>`;
  });
  const head = '<html lang="en"><meta charset="utf-8"><title>Modules</title>';
  const lines = ['<!doctype html>', mark, head, '<h1>Modules</h1>', '<ul>', ...items, '</ul>', '</html>', ''];
  onDisk(file, 'written', () => fs.writeFileSync(file, lines.join('\n')));
  return file;
}

/** Below the folder of `--out`, also for the top project and for a module beside it. No site lies inside another. */
export const siteFolder = (module: string): string => module.replaceAll('../', '_').replaceAll('/', '+') || '_top';
