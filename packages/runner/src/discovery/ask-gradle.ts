import fs from 'node:fs';
import path from 'node:path';
import type { BuildAnswer } from '../build/maven/answer.js';
import type { BuildQuestion } from './build-tool.js';
import { gradleString } from './gradle-string.js';
import { pluginJar } from './plugin-files.js';

/** An init script adds a task to each project in question, which writes one answer. */
export async function askGradle({ project, scope, scratch, run }: BuildQuestion): Promise<BuildAnswer[]> {
  const script = path.join(scratch, 'spring-dump.gradle');
  const wanted = scope === 'all' ? 'null' : gradleString(project);
  fs.writeFileSync(
    script,
    `initscript { dependencies { classpath files(${gradleString(pluginJar('gradle'))}) } }
allprojects { io.github.springdump.gradle.ClasspathTask.offer(it, ${wanted}, ${gradleString(scratch)}) }
`,
  );
  await run(['--quiet', '--init-script', script, 'springDumpClasspath'], project);
  return fs
    .readdirSync(scratch)
    .filter((name) => name.endsWith('.json'))
    .map((name) => JSON.parse(fs.readFileSync(path.join(scratch, name), 'utf8')));
}
