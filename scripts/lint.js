// Runs Biome, also on the layers, the type checker and Checkstyle, and fails if any of them does.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import glob from 'fast-glob';
import { jars } from './jars.js';
import { layerArguments } from './layers.js';
import { root } from './root.js';

const java = glob.sync('**/*.java', { cwd: root, ignore: ['**/{node_modules,target,build,dist}/**'] });
const checkstyle = ['-cp', jars('checkstyle').join(path.delimiter), 'com.puppycrawl.tools.checkstyle.Main'];
const commands = [
  [process.execPath, 'node_modules/@biomejs/biome/bin/biome', 'ci', '--error-on-warnings', '.'],
  [process.execPath, 'node_modules/@biomejs/biome/bin/biome', ...layerArguments()],
  [process.execPath, 'node_modules/typescript/bin/tsc'],
  ['java', ...checkstyle, '-c', 'checkstyle.xml', ...java],
];
for (const [command, ...args] of commands) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit' });
  if (error) console.error(error.message);
  if (status !== 0) process.exitCode = 1;
}
