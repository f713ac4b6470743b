import { jars } from '../../scripts/jars.js';
import { compiled } from './compiled.js';
import { applicationsIn, classpathRoots, fileCases } from './corpus.js';
import { fixtureCases, fixtureFolder, randomCases } from './fixtures.js';

// A suite is `{ name, line, vouched, classpath, cases }`: cases that share a classpath, and so a JVM. One with a `line` counts
// for that Spring line in the table. Where it is `vouched`, the TypeScript engine may not decline for the version.

export const lines = ['4.3', '5.3', '6.2', '7.0', '7.1'];

/** The lines for which the TypeScript engine must give Spring's answer. On any other it must decline. */
export const nativeLines = ['5.3', '6.2', '7.0', '7.1'];

const ownClasspath = (line) => [fixtureFolder, compiled('classes'), ...jars(`spring-${line}`)];

const onLine = (part, line) => ({ name: `${part} on ${line}`, line, vouched: nativeLines.includes(line) });

export function fixtureSuite(line, dir) {
  return { ...onLine('fixtures', line), classpath: ownClasspath(line), cases: fixtureCases(dir) };
}

export function randomSuite(line, dir, firstSeed, count) {
  const seeds = Array.from({ length: count }, (_, index) => firstSeed + index);
  return { ...onLine('random', line), classpath: ownClasspath(line), cases: randomCases(dir, line, seeds) };
}

export function folderSuite(line, folder) {
  const classpath = [...classpathRoots(folder), ...jars(`spring-${line}`)];
  return { ...onLine('corpus', line), classpath, cases: fileCases(folder) };
}

export function applicationSuites(folder) {
  return applicationsIn(folder).map(({ folder: name, set, classes, cases }) => {
    return { name: `${name} with its libraries`, classpath: [classes, ...jars(set)], cases };
  });
}
