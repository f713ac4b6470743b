import fs from 'node:fs';
import path from 'node:path';
import { byCodePoint } from '@spring-dump/core/util';
import type { BuildAnswer } from '../build/maven/answer.js';
import type { BuildQuestion } from './build-tool.js';
import { gradleString } from './gradle-string.js';
import { pluginJar } from './plugin-files.js';

/** An init script gives each project in question a task, which writes one answer. Isolated projects forbid `allprojects`. */
export async function askGradle({ project, scope, scratch, run }: BuildQuestion): Promise<BuildAnswer[]> {
  const script = path.join(scratch, 'spring-dump.gradle');
  const wanted = scope === 'all' ? 'null' : gradleString(project);
  fs.writeFileSync(
    script,
    `initscript { dependencies { classpath files(${gradleString(pluginJar('gradle'))}) } }
beforeProject { io.github.springdump.gradle.ClasspathTask.offer(it, ${wanted}, ${gradleString(scratch)}) }
`,
  );
  await run(['--quiet', '--init-script', script, 'springDumpClasspath'], project);
  return fs
    .readdirSync(scratch)
    .filter((name) => name.endsWith('.json'))
    .map((name) => JSON.parse(fs.readFileSync(path.join(scratch, name), 'utf8')) as BuildAnswer)
    .sort((a, b) => byCodePoint(a.folder, b.folder));
}
