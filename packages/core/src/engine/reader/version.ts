import type { Classpath } from '../../classpath/types.js';
import { type Diagnostic, fail } from '../../util/diagnostic.js';
import { coveredVersions, type SpringLine, springLines } from '../spring/lines.js';

export interface SpringChoice {
  line: SpringLine;
  /** Whether the classpath holds Spring, and so its schemas and its mappings of handlers. */
  present: boolean;
  /** Why the line may not give this classpath's answer. */
  declineReason?: Diagnostic;
}

/** The line to imitate: that of the classpath's Spring, or else the one asked for, or else the newest. */
export function chooseSpring(classpath: Classpath | undefined, asked: string | undefined): SpringChoice {
  if (asked !== undefined && !/^\d+(\.\d+|$)/.test(asked)) {
    fail('bad-spring-version', `'${asked}' is not a version of Spring`, {
      remedy: `Use one of ${springLines.join(', ')}.`,
    });
  }
  const modules = classpath?.springModules() ?? new Map<string, undefined>();
  const present = modules.has('spring-beans');
  const version = modules.get('spring-beans') ?? asked;
  const line = nearestLine(version);
  const uncovered = (
    reason: string,
    remedy = "Use the JVM engine, which runs the project's own Spring.",
  ): SpringChoice => ({
    line,
    present,
    declineReason: { id: 'unvouched-spring', severity: 'warning', message: reason, remedy },
  });
  if (!classpath) {
    const exact = version === undefined || `${coveredVersions[line]}.`.startsWith(`${version}.`);
    return exact ? { line, present } : uncovered(`the TypeScript engine does not cover Spring ${version}`);
  }
  if (!present)
    return uncovered('spring-beans is not on the classpath', "Add the project's Spring jars to the classpath.");
  const unknown = [...modules].find(([, each]) => each === undefined);
  if (unknown) return uncovered(`the version of ${unknown[0]} on the classpath is not known`);
  const other = [...modules].find(([, each]) => each !== version);
  if (other) return uncovered(`the classpath mixes spring-beans ${version} with ${other.join(' ')}`);
  const patch = classpath.springPatch();
  if (patch) return uncovered(`the classpath has its own copy of Spring's ${patch.path}`);
  if (version === coveredVersions[line]) return { line, present };
  return uncovered(`the TypeScript engine does not cover Spring ${version}`);
}

/** The first line that is not older than the version, within its major version if there is one. */
function nearestLine(version: string | undefined): SpringLine {
  const [major = Number.POSITIVE_INFINITY, minor = Number.POSITIVE_INFINITY] =
    version?.match(/\d+/g)?.map(Number) ?? [];
  const sameMajor = springLines.filter((line) => Number.parseInt(line, 10) === major);
  const found = sameMajor.find((line) => Number(line.split('.')[1]) >= minor) ?? sameMajor.at(-1);
  return found ?? springLines.findLast((line) => Number.parseInt(line, 10) < major) ?? springLines[0];
}
