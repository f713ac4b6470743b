import path from 'node:path';
import { openClasspath, type SpringCopy } from '@spring-dump/core/classpath';
import type { Diagnostic } from '@spring-dump/core/util';

const oldestSupported = '3.2';

const linkageError = /\b(NoSuch(Method|Field)|AbstractMethod|IncompatibleClassChange|IllegalAccess|Verify)Error\b/;
const missingClass = /\b(NoClassDefFoundError|ClassNotFoundException)\b/;
const springClass = /\b(org[./]springframework|springdump)[./]/;

/** The errors that the classes, handlers or schemas of an old or second Spring can cause. */
const suspects = new Set(['handler-failed', 'invalid-xml', 'no-schema', 'no-probe']);

/** Where the classpath's Spring is too old or of several versions, names that as the error's cause, or in a note. */
export function blameSpringJars(error: Diagnostic, roots: string[]): Diagnostic {
  if (!suspects.has(error.id)) return error;
  const copies = openClasspath(roots).springCopies();
  const newest = copies
    .flatMap(({ version }) => version ?? [])
    .sort(compareVersions)
    .at(-1);
  const kept = copies.filter(({ version }) => version === newest);
  const isInUse = (copy: SpringCopy): boolean => copies.find(({ module }) => module === copy.module) === copy;
  const hasNewer = ({ module }: SpringCopy): boolean => kept.some((newer) => newer.module === module);
  // A copy of unknown version, as in a shaded jar, counts only if it hides another.
  const others = copies.filter((copy) => !kept.includes(copy) && (copy.version || (isInUse(copy) && hasNewer(copy))));
  const namesSpring = springClass.test(error.message);
  const unlinked = namesSpring && linkageError.test(error.message);
  const lacking = error.id === 'no-probe' || (namesSpring && missingClass.test(error.message));
  const withNote = (note: string): Diagnostic => ({ ...error, notes: [...(error.notes ?? []), note] });

  if (kept.some(isTooOld)) {
    const old = oldSpring(copies.filter(isTooOld), error.message);
    return unlinked || lacking ? { ...error, ...old } : withNote(old.message);
  }
  if (others.length === 0) return error;
  const involved = [...others, ...kept];
  const versions = [...new Set(involved.map(({ version }) => version))].map((version) => {
    const jars = involved.filter((copy) => copy.version === version);
    return `Spring ${version ?? 'of unknown version'} is in ${jarNames(jars, 3)}`;
  });
  const inUse = others.filter(isInUse);
  // A class may be missing for want of its jar, whatever else is on the classpath.
  const [folder] = /org\/springframework\/\w+\//.exec(error.message.replaceAll('.', '/')) ?? [];
  const shouldHold = (copy: SpringCopy): boolean => (folder ? copy.root.list(folder).length > 0 : hasNewer(copy));
  const isCause = unlinked ? inUse.length > 0 : lacking && inUse.some(shouldHold);
  if (!isCause) return withNote(`The classpath has more than one Spring: ${versions.join('; ')}.`);
  const excluded = others.filter(hasNewer);
  const raised = others.filter(({ root }) => !excluded.some((copy) => copy.root === root));
  const steps = [
    excluded.length > 0 ? `Exclude ${jarNames(excluded)} from the project's dependencies.` : [],
    raised.length > 0 ? `Replace ${jarNames(raised)} with version ${newest}.` : [],
    '"mvn dependency:tree" or "gradle dependencies" shows what brings a jar in.',
  ];
  return {
    ...error,
    id: 'two-springs',
    message: 'the classpath has more than one version of Spring, and their classes do not work together',
    notes: [...versions, error.message],
    remedy: steps.flat().join(' '),
  };
}

export function oldSpring(copies: SpringCopy[], ...notes: string[]): Diagnostic {
  const version = copies.find(({ module }) => module === 'spring-core')?.version;
  const spring = version ? `Spring ${version}` : "the project's Spring";
  return {
    id: 'old-spring',
    severity: 'error',
    message: `${spring} is older than ${oldestSupported}, the oldest that is supported`,
    notes: [`in ${jarNames(copies)}`, ...notes],
    remedy: `Move the project to Spring ${oldestSupported} or later, or give the jars of such a Spring with --classpath.`,
  };
}

export const isTooOld = ({ version }: SpringCopy): boolean =>
  version !== undefined && compareVersions(version, oldestSupported) < 0;

const compareVersions = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

function jarNames(copies: SpringCopy[], most = copies.length): string {
  const names = [...new Set(copies.map(({ root }) => path.basename(root.file)))];
  return names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}
