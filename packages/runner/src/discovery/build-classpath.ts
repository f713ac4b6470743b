import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { fail } from '@spring-dump/core/diagnostic';
import { type BuildTool, findBuildTool } from './build-tool.js';
import { relativeTo } from './layout.js';
import { pluginJar } from './plugin-files.js';

/**
 * Has the project's Maven or Gradle build compile it, and resolves to the classpath that the plugin would pass.
 * The plugin's jar is lent to the build for this one run, so the build need not declare it.
 */
export async function askBuildForClasspath(root: string, log: (line: string) => void): Promise<string[] | undefined> {
  const project = fs.realpathSync(root);
  const tool = findBuildTool(project);
  if (!tool) return undefined;
  const label = tool.name === 'maven' ? 'Maven' : 'Gradle';
  if (!fs.existsSync(pluginJar(tool.name))) {
    fail('no-build-plugin', `this copy of spring-dump was built without its plugins, so it cannot ask ${label}`, {
      remedy: 'Pass --classpath, or install spring-dump again with Maven and a JDK on PATH.',
    });
  }
  log(`Asking ${label} for the classpath. Pass --classpath to save this step.`);
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-'));
  try {
    const answer = path.join(scratch, 'classpath.txt');
    const args = tool.name === 'maven' ? mavenArguments(tool, project) : gradleArguments(scratch);
    const result = await run(
      tool,
      [...args, `-Dspring-dump.project=${project}`, `-Dspring-dump.answer=${answer}`],
      project,
    );
    if (result.failed || !fs.existsSync(answer)) {
      const missing = result.code === 'ENOENT';
      const why = missing
        ? `${tool.command} is not on PATH`
        : result.failed
          ? 'the build failed'
          : 'it has no Java project here';
      fail('build-failed', `${label} gave no classpath: ${why}`, {
        notes: stripVTControlCharacters(result.all ?? '')
          .split(/\r?\n/)
          .filter((line) => line.trim())
          .slice(0, 30),
        remedy: `${missing ? `Install ${label}` : 'Mend the build, or run spring-dump in a module that has sources'}, or pass --classpath.`,
      });
    }
    return fs.readFileSync(answer, 'utf8').split(/\r?\n/).filter(Boolean);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

function mavenArguments({ top }: BuildTool, project: string): string[] {
  const modules =
    top === project ? ['--non-recursive'] : ['--projects', `./${relativeTo(top, project)}`, '--also-make'];
  return ['--batch-mode', '--quiet', `-Dmaven.ext.class.path=${pluginJar('maven')}`, ...modules, 'process-classes'];
}

function gradleArguments(scratch: string): string[] {
  const script = path.join(scratch, 'spring-dump.gradle');
  fs.writeFileSync(
    script,
    `initscript { dependencies { classpath files(System.getProperty('spring-dump.jar')) } }
allprojects { io.github.springdump.gradle.ClasspathTask.offer(it) }
`,
  );
  return ['--quiet', '--init-script', script, `-Dspring-dump.jar=${pluginJar('gradle')}`, 'springDumpClasspath'];
}

async function run(tool: BuildTool, args: string[], project: string) {
  const { execa } = await import('execa');
  // A wrapper that was committed from Windows often lacks its execute bit.
  const needsShell =
    process.platform !== 'win32' && path.isAbsolute(tool.command) && !(fs.statSync(tool.command).mode & 0o111);
  const cwd = tool.name === 'maven' ? tool.top : project;
  const options = { cwd, all: true, reject: false, stdin: 'ignore' } as const;
  return needsShell ? execa('sh', [tool.command, ...args], options) : execa(tool.command, args, options);
}
