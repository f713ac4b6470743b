// The layers of each package, lowest first. A folder imports only from those before it.
import fs from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';
import { root } from './root.js';

const handlers = ['common', 'aop', 'context', 'mvc'].map((name) => `engine/handlers/${name}`);

export const layers = {
  core: [
    ...['util', 'model', 'classpath', 'xml', 'engine/spring', 'engine/scan', 'engine/handler-api', ...handlers],
    ...['engine/handlers', 'engine/reader', 'engine/user-handlers', 'engine', 'dump', 'compare'],
  ],
  jvm: ['.'],
  doc: ['model', 'markup', 'decorators', 'graph', 'pages', 'compilers', 'browser', '.'],
  runner: [
    ...['config', 'build/maven', 'discovery', 'project', 'secrets', 'judge', 'expand', 'incomplete'],
    ...['snapshots', 'check', 'reports', 'explain', 'doctor', 'doc', 'modules', 'init'],
    ...['build', 'build/cache', 'cli', '.'],
  ],
};

/** A Biome config whose one rule forbids each folder the layers and packages after it. Throws for a folder with no layer. */
export function layerConfig(top = root) {
  const packages = Object.keys(layers);
  const overrides = packages.flatMap((name, rank) => {
    const source = `packages/${name}/src`;
    const files = fs.existsSync(path.join(top, source)) ? glob.sync('**/*.ts', { cwd: path.join(top, source) }) : [];
    const stray = files.find((file) => !layers[name].includes(path.posix.dirname(file)));
    if (stray) throw new Error(`${source}/${stray} is in no layer. Add its folder to scripts/layers.js.`);
    return layers[name].map((folder, at) => {
      const later = layers[name].slice(at + 1).map((other) => `${way(folder, other)}/*.js`);
      const laterPackages = packages
        .slice(rank)
        .flatMap((other) => [`@spring-dump/${other}`, `@spring-dump/${other}/**`]);
      const patterns = [
        { group: [...later, ...laterPackages, '**/src/**'], message: 'This import goes against scripts/layers.js.' },
      ];
      return {
        includes: [path.posix.join('**', source, folder, '*.ts')],
        linter: { rules: { style: { noRestrictedImports: { level: 'error', options: { patterns } } } } },
      };
    });
  });
  return { linter: { rules: { preset: 'none' } }, overrides };
}

const way = (from, to) => (path.posix.relative(from, to) || '.').replace(/^(?!\.)/, './');

/** The arguments for Biome that check the layers of the sources below `top`. */
export function layerArguments(top = root) {
  const folder = path.join(top, '.cache/layers');
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'layers.json'), JSON.stringify(layerConfig(top)));
  return [
    'lint',
    '--diagnostic-level=error',
    `--config-path=${path.join(folder, 'layers.json')}`,
    ...glob.sync('packages/*/src', { cwd: top, onlyDirectories: true }),
  ];
}
