// Sets up what needs no Java and expands an example. `npm start -- ARGS` runs the CLI with those arguments instead.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { root } from './root.js';
import { build, install } from './setup.js';

const given = process.argv.slice(2);
install();
build('bundle', ...(given.length > 0 ? ['probe'] : []));
const args = given.length > 0 ? given : ['expand', 'examples/first-look/context.xml'];
const cwd = given.length > 0 ? (process.env.INIT_CWD ?? root) : root;
process.exitCode =
  spawnSync(process.execPath, [path.join(root, 'dist/cli.js'), ...args], { cwd, stdio: 'inherit' }).status ?? 2;
