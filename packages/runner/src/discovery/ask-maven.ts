import fs from 'node:fs';
import path from 'node:path';
import { answerFor, type BuildAnswer } from '../build/maven/answer.js';
import { needsRecompiling, recordClasses } from '../build/maven/compiled-sources.js';
import { askedModules, type Facts, readFacts } from '../build/maven/facts.js';
import type { BuildQuestion } from './build-tool.js';
import { relativeTo } from './layout.js';
import { pluginJar } from './plugin-files.js';
import { reactorOf } from './reactor.js';

/** The plugin's jar joins the build as an extension, and describes the modules when the build ends. */
export async function askMaven(question: BuildQuestion): Promise<BuildAnswer[]> {
  const { project, scope, scratch, warn } = question;
  let facts = await build(question, []);
  if (!facts) return [];
  const { startTime } = facts;
  const outdated = facts.modules.filter((module) => needsRecompiling(module, startTime));
  if (outdated.length > 0) {
    const list = path.join(scratch, 'recompile.txt');
    fs.writeFileSync(list, outdated.map(({ folder }) => folder).join('\n'));
    facts = { ...((await build(question, [`-Dspring-dump.recompile=${list}`])) as Facts), startTime };
  }
  for (const module of facts.modules) recordClasses(module, startTime);
  const wanted = reactorOf(project);
  const isWanted = (folder: string) => scope === 'module' || project === question.top || wanted.has(folder);
  return askedModules(facts)
    .filter(({ folder }) => isWanted(folder))
    .map((module) => answerFor(module, facts, warn));
}

async function build({ top, project, scope, scratch, run }: BuildQuestion, more: string[]): Promise<Facts | undefined> {
  const answer = path.join(scratch, 'facts.json');
  const selection =
    top === project ? ['--non-recursive'] : ['--projects', `./${relativeTo(top, project)}`, '--also-make'];
  await run(
    [
      ...['--batch-mode', '--quiet', `-Dmaven.ext.class.path=${pluginJar('maven')}`, `-Dspring-dump.answer=${answer}`],
      ...(scope === 'module' ? [`-Dspring-dump.project=${project}`, ...selection] : []),
      ...more,
      'process-classes',
    ],
    top,
  );
  return fs.existsSync(answer) ? readFacts(answer) : undefined;
}
