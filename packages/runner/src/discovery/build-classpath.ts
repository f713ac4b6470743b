import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { fail } from '@spring-dump/core/util';
import { type BuildTool, findBuildTool } from './build-tool.js';
import { gradleString } from './gradle-string.js';
import { relativeTo } from './layout.js';
import { pluginJar } from './plugin-files.js';

const labels = { maven: 'Maven', gradle: 'Gradle' };

export interface BuildAnswer {
  classpath: string[];
  overlays: string[];
}

/**
 * Has the project's Maven or Gradle build compile it, and resolves to the classpath that the plugin would pass.
 * The plugin's jar is lent to the build for this one run, so the build need not declare it.
 */
export async function askBuildForClasspath(
  root: string,
  log: (line: string) => void,
): Promise<BuildAnswer | undefined> {
  const project = fs.realpathSync(root);
  const tool = findBuildTool(project);
  if (!tool) return undefined;
  const label = labels[tool.name];
  if (!fs.existsSync(pluginJar(tool.name))) {
    fail('no-build-plugin', `this copy of spring-dump was built without its plugins, so it cannot ask ${label}`, {
      remedy: 'Pass --classpath, or install spring-dump again with Maven and a JDK on PATH.',
    });
  }
  log(`Asking ${label} for the classpath. Pass --classpath to save this step.`);
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-'));
  try {
    const answer = path.join(scratch, 'classpath.txt');
    const output =
      tool.name === 'maven'
        ? await run(tool, mavenArguments(tool.top, project, answer), tool.top)
        : await run(tool, gradleArguments(project, answer), project);
    if (!fs.existsSync(answer)) {
      fail('build-failed', `${label} gave no classpath, as ${project} is not among its projects`, {
        remedy: "Run spring-dump in a module's folder, or pass --classpath.",
      });
    }
    for (const line of output.filter((each) => each.startsWith('spring-dump: '))) log(line);
    return { classpath: linesOf(answer), overlays: linesOf(`${answer}.overlays`) };
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

function linesOf(file: string): string[] {
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean) : [];
}

function mavenArguments(top: string, project: string, answer: string): string[] {
  return [
    ...['--batch-mode', '--quiet', `-Dmaven.ext.class.path=${pluginJar('maven')}`],
    ...[`-Dspring-dump.project=${project}`, `-Dspring-dump.answer=${answer}`],
    ...(top === project ? ['--non-recursive'] : ['--projects', `./${relativeTo(top, project)}`, '--also-make']),
    'process-classes',
  ];
}

function gradleArguments(project: string, answer: string): string[] {
  const script = path.join(path.dirname(answer), 'spring-dump.gradle');
  fs.writeFileSync(
    script,
    `initscript { dependencies { classpath files(${gradleString(pluginJar('gradle'))}) } }
allprojects { io.github.springdump.gradle.ClasspathTask.offer(it, ${gradleString(project)}, ${gradleString(answer)}) }
`,
  );
  return ['--quiet', '--init-script', script, 'springDumpClasspath'];
}

/** Resolves to the lines that the build printed. */
async function run({ name, command }: BuildTool, args: string[], cwd: string): Promise<string[]> {
  const { execa } = await import('execa');
  // A wrapper that was committed from Windows often lacks its execute bit.
  const needsShell = process.platform !== 'win32' && path.isAbsolute(command) && !(fs.statSync(command).mode & 0o111);
  const options = { cwd, all: true, reject: false, stdin: 'ignore' } as const;
  const result = await (needsShell ? execa('sh', [command, ...args], options) : execa(command, args, options));
  if (result.code === 'ENOENT') {
    fail('no-build-tool', `${command} is needed for the project's classpath, and cannot be started`, {
      remedy: `Install ${labels[name]}, or pass --classpath.`,
    });
  }
  const lines = stripVTControlCharacters(result.all ?? '').match(/^.*\S.*$/gm) ?? [];
  if (result.failed) {
    fail('build-failed', `${labels[name]} gave no classpath, as the build failed`, {
      notes: lines.length > 40 ? [...lines.slice(0, 20), '…', ...lines.slice(-20)] : lines,
      remedy: 'Mend the build, or pass --classpath.',
    });
  }
  return lines;
}
