import fs from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { root } from '../root.js';
import { bypassEntryPoints } from './entry-points.js';

const dist = path.join(root, 'dist');

const directImports = {
  name: 'direct-imports',
  setup(bundler) {
    bundler.onLoad({ filter: /packages.\w+.src.*\.ts$/ }, ({ path: file }) => ({
      contents: bypassEntryPoints(fs.readFileSync(file, 'utf8'), (module) =>
        path.join(root, 'packages', `${module}.ts`),
      ),
      loader: 'ts',
    }));
  },
};

/** Bundles the CLI, the library and each `*.worker.ts` with all that they import, as flat files in dist. */
export async function build() {
  fs.mkdirSync(dist, { recursive: true });
  for (const file of fs.readdirSync(dist)) if (file.endsWith('.js')) fs.rmSync(path.join(dist, file));
  const { version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['packages/runner/src/cli.ts', 'packages/runner/src/index.ts', 'packages/*/src/**/*.worker.ts'],
    entryNames: '[name]',
    outdir: dist,
    bundle: true,
    splitting: true,
    plugins: [directImports],
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    target: 'node20',
    // cosmiconfig imports it only for a config written in TypeScript.
    external: ['typescript'],
    banner: {
      js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
    },
    logOverride: { 'empty-glob': 'silent' },
  });
  // What the site of `doc` runs and shows in a browser.
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['site.ts', 'site.css', 'graphviz.ts'].map((name) => `packages/doc/src/browser/${name}`),
    outdir: path.join(dist, 'site'),
    bundle: true,
    minify: true,
    charset: 'utf8',
    format: 'iife',
    target: ['chrome100', 'firefox100', 'safari15'],
    logOverride: { 'empty-import-meta': 'silent' },
  });
  // The plugins unpack dist by itself, so it has to say that it holds modules.
  fs.writeFileSync(path.join(dist, 'package.json'), `${JSON.stringify({ type: 'module', version })}\n`);
  fs.chmodSync(path.join(dist, 'cli.js'), 0o755);
}
