import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { root } from '../root.js';
import { bypassEntryPoints, moduleOf } from './entry-points.js';

const types = path.join(root, 'dist/types');
const specifiers = /(?<=\bfrom |\bimport\(|^import )(['"])(\.[^'"]*|@spring-dump\/[^'"]*)\1/gm;

/** Writes the declarations that the library's entry reaches. The private packages' names become relative paths. */
export function build() {
  const emitted = fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-types-'));
  try {
    const flags = ['--noEmit', 'false', '--noCheck', '--declaration', '--emitDeclarationOnly', '--outDir', emitted];
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags], {
      cwd: root,
      stdio: ['ignore', 2, 2],
    });
    fs.rmSync(types, { recursive: true, force: true });
    const modules = new Set(['runner/src/index']);
    for (const module of modules) {
      const folder = path.posix.dirname(module);
      const wayTo = (target) => `${path.posix.relative(folder, target).replace(/^(?!\.)/, './')}.js`;
      const declared = bypassEntryPoints(fs.readFileSync(path.join(emitted, `${module}.d.ts`), 'utf8'), wayTo);
      const text = declared.replace(specifiers, (_, __, name) => {
        const target = name.startsWith('.') ? path.posix.join(folder, name).replace(/\.js$/, '') : moduleOf(name);
        modules.add(target);
        return `'${wayTo(target)}'`;
      });
      fs.mkdirSync(path.join(types, folder), { recursive: true });
      fs.writeFileSync(path.join(types, `${module}.d.ts`), text);
    }
  } finally {
    fs.rmSync(emitted, { recursive: true, force: true });
  }
}
