import { execFileSync } from 'node:child_process';
import path from 'node:path';
import glob from 'fast-glob';
import { newestClassVersion } from '../../packages/core/src/engine/spring/context.js';
import { findJava, toolOf } from '../../packages/jvm/src/java.js';
import { write } from './fixtures.js';
import { randomPackage } from './random/classes.js';

/** The default JDK, and the newest one installed beside it if that is another. */
export function jdks() {
  const usual = findJava();
  const [newest] = glob
    .sync('*/bin/javac', { cwd: path.dirname(usual.home), absolute: true, deep: 3, suppressErrors: true })
    .map((javac) => findJava(path.dirname(path.dirname(javac))))
    .filter(({ version }) => version > usual.version)
    .sort((a, b) => b.version - a.version);
  return newest ? [usual, newest] : [usual];
}

/** Compiles the random packages of the seeds, for the newest Java that both the JDK and the Spring line know. */
export function scanCases(dir, line, seeds, jdk, libraries) {
  const root = path.join(dir, line, `scans-${jdk.version}`);
  const packages = seeds.map((seed) => randomPackage(seed, line));
  const sources = packages.map(({ name, java }) => write(path.join(root, name, 'Source.java'), java));
  const list = write(path.join(root, 'sources'), sources.map((file) => JSON.stringify(file)).join('\n'));
  const release = Math.min(jdk.version, newestClassVersion(line) - 44);
  const classes = path.join(root, 'classes');
  const flags = ['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC', '-proc:none', '-nowarn', `--release=${release}`];
  execFileSync(toolOf(jdk, 'javac'), [...flags, '-cp', libraries.join(path.delimiter), '-d', classes, `@${list}`], {
    stdio: 'pipe',
  });
  const cases = packages.map(({ name, xml, profiles }) => {
    return {
      name: `scans/${name}`,
      files: [write(path.join(root, name, 'main.xml'), xml)],
      root,
      profiles,
      declinable: true,
    };
  });
  return { classes, release, cases };
}
