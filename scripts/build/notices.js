import fs from 'node:fs';
import path from 'node:path';
import { root } from '../root.js';

/** What a package holds in compiled form without bringing its licence. */
const compiledIn = {
  '@viz-js/viz':
    'Its WebAssembly is built from Graphviz (Eclipse Public License; source and licence at https://graphviz.org)\n' +
    'and Expat (MIT; https://libexpat.github.io).',
};

/** Writes the licence of each library that the workspaces depend on, since the bundle holds their code. */
export function build() {
  const { packages } = JSON.parse(fs.readFileSync(path.join(root, 'package-lock.json'), 'utf8'));
  const notices = Object.entries(packages)
    .filter(
      ([folder, { dev, devOptional, optional }]) =>
        folder.includes('node_modules/') && !(dev || devOptional || optional),
    )
    .filter(([, { link }]) => !link)
    .map(([folder]) => noticeOf(path.join(root, folder)));
  const text = ['The files in this folder hold code from these libraries.', ...new Set(notices)];
  fs.mkdirSync(path.join(root, 'dist'), { recursive: true });
  fs.writeFileSync(path.join(root, 'dist/THIRD-PARTY-NOTICES.txt'), `${text.join(`\n\n${'='.repeat(80)}\n`)}\n`);
}

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const texts = fs
    .readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .sort()
    .map((file) => fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  const credit = texts.length === 0 && author ? `By ${author.name ?? author}` : undefined;
  return [`${name} ${version} (${license})`, credit, ...texts, compiledIn[name]].filter(Boolean).join('\n\n');
}
