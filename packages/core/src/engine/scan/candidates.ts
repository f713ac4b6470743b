import { locate } from '../../classpath/locate.js';
import type { Classpath, Resource } from '../../classpath/types.js';
import { decline } from '../../util/diagnostic.js';
import { newestClassVersion, skipsGeneratedClasses } from '../spring/context.js';
import type { SpringLine } from '../spring/lines.js';
import { type AnnotationTypes, classNames } from './annotation-types.js';
import { strings, usesOf } from './annotations.js';
import { readClassFile } from './class-file.js';
import type { Filter, ScannedClass } from './filters.js';

export interface Scan {
  classpath: Classpath;
  types: AnnotationTypes;
  spring: SpringLine;
  includes: Filter[];
  excludes: Filter[];
  acceptsProfiles(expressions: readonly string[]): boolean;
}

export interface Candidate extends ScannedClass {
  resource: Resource;
}

const annotations = 'org.springframework.context.annotation';

/** The files that a scan reads, of those that an Ant pattern matches on the classpath. */
export function classesMatching(pattern: string, { classpath, spring }: Scan): Resource[] {
  if (/^\/|\/\/|\\|(^|\/)\.\.?\//.test(pattern)) decline(`what ${pattern} matches depends on the class loader`);
  const found = locate(`classpath*:${pattern}`, { classpath, root: '', decline });
  return skipsGeneratedClasses(spring) ? found.filter(({ path = '' }) => !/\$\$[^/]*$/.test(path)) : found;
}

/** The classes among these files that become beans. */
export function findCandidates(files: Resource[], scan: Scan): Candidate[] {
  const { types, spring } = scan;
  return files.flatMap((resource) => {
    const file = readClassFile(resource);
    if (file.version > newestClassVersion(spring)) decline(`${file.name} is compiled for Java ${file.version - 44}`);
    // Spring reads the annotations of every class and method that it comes by, and fails on a bad one.
    for (const holder of [file, ...file.methods]) for (const found of holder.annotations) types.check(found, false);
    const scanned = { resource, file, uses: usesOf(file.annotations, types) };
    const matches = (filter: Filter): boolean => filter.matches(scanned);
    if (scan.excludes.some(matches) || !scan.includes.some(matches)) return [];
    if (!meetsConditions(scanned, scan) || !canBeBean(scanned, types)) return [];
    for (const found of file.annotations) types.check(found, true);
    return [scanned];
  });
}

/** Conditions and profiles are read as written: Spring applies no alias to them. */
function meetsConditions({ file, uses }: ScannedClass, scan: Scan): boolean {
  const written = (type: string) =>
    uses.filter((use) => use.type.name === `${annotations}.${type}`).map((use) => use.annotation.values.get('value'));
  const custom = classNames(written('Conditional').flatMap((value) => value ?? [])).find(
    (condition) => condition !== `${annotations}.ProfileCondition`,
  );
  if (custom) decline(`${file.name} has the condition ${custom}, which needs code to run`);
  const profiles = written('Profile').map(strings);
  if (profiles.some((expressions) => expressions.length === 0)) decline(`${file.name} has a @Profile that names none`);
  return profiles.length === 0 || profiles.some((expressions) => scan.acceptsProfiles(expressions));
}

function canBeBean({ file }: ScannedClass, types: AnnotationTypes): boolean {
  if (file.nesting === 'static-local') decline(`Spring's class readers may disagree on the local type ${file.name}`);
  if (file.nesting === 'inner' || file.nesting === 'local') return false;
  if (!file.isAbstract) return !file.isInterface;
  const lookup = 'org.springframework.beans.factory.annotation.Lookup';
  return file.methods.some((method) => usesOf(method.annotations, types).some((use) => use.type.name === lookup));
}
