// A package's entry point re-exports many modules. A bundle that went through it would load them all for any one name.
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../root.js';

const namedImport = /^((?:import|export)(?: type)?) \{([^}]*)\} from '(@spring-dump\/[^']+)';/gm;
const reExport = /^export(?: type)? \{([^}]*)\} from '(\.[^']+)\.js';/gm;

/**
 * Points each named import of a private package at the module that declares the name. `specifierOf` turns a module's
 * path below `packages`, without its extension, into the text to import it by.
 */
export function bypassEntryPoints(code, specifierOf) {
  return code.replace(namedImport, (_, keyword, list, entry) =>
    namesIn(list)
      .map((name) => `${keyword} { ${name} } from ${JSON.stringify(specifierOf(moduleOf(entry, exportedName(name))))};`)
      .join(' '),
  );
}

/** The module that declares `name`, or with no name the entry point's own. */
export function moduleOf(entry, name) {
  const [, folder, ...rest] = entry.split('/');
  const { exports } = JSON.parse(fs.readFileSync(path.join(root, 'packages', folder, 'package.json'), 'utf8'));
  const index = path.posix.join(folder, exports[['.', ...rest].join('/')]);
  const lines = fs.readFileSync(path.join(root, 'packages', index), 'utf8').matchAll(reExport);
  const [, , source] = [...lines].find(([, list]) => namesIn(list).map(exportedName).includes(name)) ?? [];
  return source ? path.posix.join(path.posix.dirname(index), source) : index.replace(/\.ts$/, '');
}

const namesIn = (list) => list.match(/[^\s,][^,]*/g).map((name) => name.trim());

const exportedName = (name) => name.replace(/^type | as .*/g, '');
