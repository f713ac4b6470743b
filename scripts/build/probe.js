import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';
import { jars } from '../jars.js';
import { root } from '../root.js';

const sources = path.join(root, 'packages/jvm/probe');
/** It opens java.lang, where the CGLIB of Spring 4.3 and 5.0 defines its classes. */
const manifest = path.join(sources, 'MANIFEST.MF');
const target = path.join(root, 'dist/probe');

/**
 * Puts the probe's jar in dist, or its sources where no JDK or Maven is at hand. Loose sources in node_modules would trip
 * a project's check of licence headers.
 */
export function build() {
  const files = glob.sync('**/*.java', { cwd: sources, absolute: true }).sort();
  const hash = createHash('sha256');
  for (const file of [import.meta.filename, manifest, ...files]) hash.update(fs.readFileSync(file));
  const key = hash.digest('hex');
  const stamp = path.join(target, 'key');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === key) return;

  fs.rmSync(target, { recursive: true, force: true });
  const spring = hasTools() ? oldestSpring() : undefined;
  if (!spring) return fs.cpSync(sources, path.join(target, 'src'), { recursive: true });
  const classes = path.join(target, 'classes');
  fs.mkdirSync(classes, { recursive: true });
  const options = ['--release', '8', '-Xlint:-options', '-proc:none', '-encoding', 'UTF-8', '-d', classes];
  run('javac', ['-J-XX:TieredStopAtLevel=1', ...options, '-cp', spring.join(path.delimiter), ...files]);
  run('jar', ['c0fm', path.join(target, 'probe.jar'), manifest, '-C', classes, '.']);
  fs.rmSync(classes, { recursive: true });
  fs.writeFileSync(stamp, key);
}

/** Java 8's compiler has no `--release`, and fails this too. */
const hasTools = () => spawnSync(tool('javac'), ['--version']).status === 0;

function oldestSpring() {
  try {
    return jars('spring-4.3');
  } catch {
    console.error('Maven did not give Spring 4.3, so the JVM engine will compile its probe on first use.');
    return undefined;
  }
}

const tool = (name) => (process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin', name) : name);

function run(name, args) {
  if (spawnSync(tool(name), args, { stdio: ['ignore', 2, 2] }).status !== 0) throw new Error(`${name} failed`);
}
