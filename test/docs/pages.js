import fs from 'node:fs';
import path from 'node:path';
import { root } from '../support/project.js';

export const read = (file) => fs.readFileSync(path.resolve(root, file), 'utf8');

/** The fenced blocks of one language on a page of the manual. */
export const blocks = (page, language) =>
  [...read(`docs/${page}.md`).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, text]) => text);

export const commandsOf = (page) => blocks(page, 'sh').flatMap((text) => text.trim().split('\n'));
