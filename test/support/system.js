// The Debian packages that some tests need.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/** Each is the name of a package and of its command. */
const packages = ['gradle', 'chromium'];

/** Installs the packages that are missing, if the user is root. Returns the names of those that are still missing. */
export function ensureSystemPackages(names = packages) {
  const missing = names.filter((name) => !commandPath(name));
  if (missing.length > 0 && process.getuid?.() === 0 && commandPath('apt-get')) {
    console.error(`Installing ${missing.join(' and ')} with apt-get`);
    aptGet('update');
    aptGet('install', '--yes', '--no-install-recommends', ...missing);
  }
  return missing.filter((name) => !commandPath(name));
}

/**
 * Gives ava's `test` (or `test.serial`) back if the command is there or can be installed. Otherwise it gives a function
 * that registers each test as skipped, or as failed under CI=true: `const gradleTest = needing('gradle', test)`.
 */
export function needing(name, test) {
  if (ensureSystemPackages([name]).length === 0) return test;
  const remedy = `needs ${name}: apt-get install ${name}`;
  if (process.env.CI === 'true') return (title) => test(title, (t) => t.fail(`This test ${remedy}`));
  return (title, implementation) => test.skip(`${title} (${remedy})`, implementation);
}

/** The full path of a command on PATH. */
export function commandPath(name) {
  const suffixes = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => suffixes.map((suffix) => path.join(folder, name + suffix)))
    .find((file) => fs.existsSync(file));
}

function aptGet(...args) {
  spawnSync('apt-get', ['-qq', '-o', 'DPkg::Lock::Timeout=300', ...args], {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

/** As `needing`, for a folder of the public corpus. That is no part of the repository, so its lack never fails. */
export function needingCorpus(folder, test) {
  return fs.existsSync(folder)
    ? test
    : (title, implementation) => test.skip(`${title} (needs the corpus)`, implementation);
}
