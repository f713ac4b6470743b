import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root } from './root.js';

/** Installs the dependencies, unless they are there and newer than the lock file. */
export function install() {
  const changed = (file) => fs.statSync(path.join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (changed('node_modules/.package-lock.json') >= changed('package-lock.json')) return;
  step('npm', ['ci', '--ignore-scripts', '--include=dev'], { shell: process.platform === 'win32' });
}

export function build(...steps) {
  step(process.execPath, ['scripts/build.js', ...steps]);
}

/** Runs a set-up command with its output on standard error, and ends this process if it fails. */
function step(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}
