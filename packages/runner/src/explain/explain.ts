import fs from 'node:fs';
import path from 'node:path';
import { displayPath, fail, suggest } from '@spring-dump/core/util';
import type { Options } from '../project/options.js';
import { noContext, openProject, type Project } from '../project/project.js';
import { loadSettings } from '../project/settings.js';
import { explainBean } from './bean.js';
import { explainConditions } from './conditions.js';
import { overviewOf } from './overview.js';
import type { Explanation } from './result.js';
import { type Subject, subjectsOf } from './subject.js';
import { explainTag } from './tag.js';

/** `target` is a bean's name or alias, `FILE:LINE`, or a file, for the overview of its tags alone. */
export async function explain(target?: string, options: Options = {}): Promise<Explanation> {
  const settings = await loadSettings(options);
  const [, file = target, line] = /^(.+?):(\d+)(?::\d+)?$/s.exec(target ?? '') ?? [];
  const onDisk = file !== undefined && isFile(path.resolve(settings.cwd, file));
  const alone = (project: Project): Promise<Project> =>
    openProject({ ...project, options: { ...options, files: [file as string] } });
  let project = await openProject(settings);
  if (project.contexts.length === 0) project = onDisk ? await alone(project) : noContext(project);
  let subjects = await subjectsOf(project);
  if (target === undefined || file === undefined) {
    return { kind: 'overview', tags: subjects.filter(({ asked }) => asked).flatMap(overviewOf) };
  }
  const isBean = subjects.some(({ lineage: [index] }) => index?.resolve(target));
  let read = isBean ? undefined : fileNamed(file, subjects, project);
  if (!isBean && !read && onDisk) {
    project.listener.note?.(`No context reads ${file}, so it is expanded by itself.`);
    subjects = await subjectsOf(await alone(project));
    read = subjects[0]?.model.loads[0]?.file;
  }
  if (!read && !isBean && /\.xml$/i.test(file)) unknownFile(file, subjects, project);
  const sources = read || isBean ? [] : subjects.flatMap((subject) => explainConditions(target, subject));
  if (sources.length > 0) return { kind: 'conditions', sources };
  if (!read) return { kind: 'bean', beans: explainBean(target, subjects) };
  if (line) return { kind: 'tag', tags: explainTag({ file: read, line: Number(line) }, subjects) };
  return { kind: 'overview', tags: subjects.flatMap(overviewOf).filter(({ location }) => location?.file === read) };
}

function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}

const filesOf = (subjects: Subject[]): string[] => [
  ...new Set(
    subjects
      .flatMap(({ model }) => [...model.loads, ...model.components.map(({ location }) => location)])
      .map(({ file }) => file),
  ),
];

/** The file that was read under this path, or the only one whose path ends in it. */
function fileNamed(given: string, subjects: Subject[], { cwd }: Project): string | undefined {
  const files = filesOf(subjects);
  const whole = path.resolve(cwd, given);
  if (isFile(whole)) return files.find((file) => isFile(file) && fs.realpathSync(file) === fs.realpathSync(whole));
  const end = `/${given.replace(/^classpath\*?:\/?/, '').replaceAll('\\', '/')}`;
  const matches = files.filter((file) => `/${file.replaceAll('\\', '/')}`.endsWith(end));
  if (matches.length <= 1) return matches[0];
  return fail('ambiguous-file', `${matches.length} files end in ${given}`, {
    notes: matches.map((file) => displayPath(file, cwd)),
    remedy: 'Give more of the path.',
  });
}

function unknownFile(given: string, subjects: Subject[], { cwd }: Project): never {
  const files = filesOf(subjects);
  const [near] = suggest(
    path.basename(given),
    files.map((file) => path.basename(file)),
  );
  const meant = files.find((file) => path.basename(file) === near);
  return fail('missing-file', `no context reads a file ${given}`, {
    remedy: meant ? `Did you mean ${displayPath(meant, cwd)}?` : 'Mend the path. It is relative to the current folder.',
  });
}
