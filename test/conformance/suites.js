import { jars } from '../../scripts/jars.js';
import { classpaths, sensingCases } from './classpaths.js';
import { compiled } from './compiled.js';
import { applicationsIn, classpathRoots, fileCases } from './corpus.js';
import { fixtureCases, fixtureFolder, randomCases } from './fixtures.js';
import { mutantCases } from './mutants.js';
import { chance } from './random/chance.js';
import { scanCases } from './scans.js';

// A suite is `{ name, line, covered, classpath, java, cases }`: cases that share a classpath, and so a JVM.
// One with a `line` counts for that Spring line in the table. Where it is `covered`, the TypeScript engine may not
// decline for the version.

export const lines = ['4.3', '5.3', '6.2', '7.0', '7.1'];

/** The lines for which the TypeScript engine must give Spring's answer. On any other it must decline. */
export const nativeLines = ['5.3', '6.2', '7.0', '7.1'];

export const seedRange = (first, count) => Array.from({ length: count }, (_, index) => first + index);

const ownClasspath = (line) => [fixtureFolder, compiled('classes'), ...jars(`spring-${line}`)];

const onLine = (part, line) => ({ name: `${part} on ${line}`, line, covered: nativeLines.includes(line) });

export function fixtureSuite(line, dir) {
  return { ...onLine('fixtures', line), classpath: ownClasspath(line), cases: fixtureCases(dir) };
}

export function randomSuite(line, dir, seeds) {
  return { ...onLine('random', line), classpath: ownClasspath(line), cases: randomCases(dir, line, seeds) };
}

/** The fixture files whose names match, each followed by its edits. With `seeds`, just one edit for each seed. */
export function mutantSuite(line, dir, { pattern = /^(?!.*(refused|declined|imports|entities))/, seeds }) {
  const originals = fixtureCases(dir).filter(({ name }) => name.endsWith('.xml') && pattern.test(name));
  const all = originals.flatMap((original) => mutantCases(original, dir));
  const chosen = seeds ? [...new Set(seeds.map((seed) => chance(`${seed}${line}` * 10).pick(all)))] : all;
  const needed = originals.filter(({ name }) => chosen.some(({ original }) => original === name));
  return { ...onLine('mutants', line), classpath: ownClasspath(line), cases: [...needed, ...chosen] };
}

export function classpathSuites(line, dir) {
  return classpaths(line).map(({ name, classpath, broken = false }) => ({
    ...onLine(name, line),
    classpath: [compiled('classes'), ...classpath],
    cases: sensingCases(dir, broken),
  }));
}

export function scanSuite(line, dir, seeds, jdk) {
  const libraries = [...jars(`spring-${line}`), ...jars('standard-annotations')];
  const { classes, release, cases } = scanCases(dir, line, seeds, jdk, libraries);
  return { ...onLine(`scans of Java ${release}`, line), classpath: [classes, ...libraries], java: jdk.home, cases };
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
