import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { type Diagnostic, fail, step } from '@spring-dump/core/util';
import type { BuildAnswer } from '../build/maven/answer.js';
import { askGradle } from './ask-gradle.js';
import { askMaven } from './ask-maven.js';
import { type BuildTool, findBuildTool } from './build-tool.js';
import { pluginJar } from './plugin-files.js';

const labels = { maven: 'Maven', gradle: 'Gradle' };

/**
 * Has the project's Maven or Gradle build compile it, and resolves to what the plugin would pass: for the module in
 * `root`, or for all modules from there down. The plugin's jar is lent to the build, so the build need not declare it.
 */
export async function askBuild(
  root: string,
  scope: 'module' | 'all',
  listener: { note?(text: string): void; warning?(diagnostic: Diagnostic): void },
): Promise<BuildAnswer[]> {
  const project = fs.realpathSync(root);
  const tool = findBuildTool(project);
  if (!tool) return [];
  const label = labels[tool.name];
  if (!fs.existsSync(pluginJar(tool.name))) {
    fail('no-build-plugin', `this copy of spring-dump was built without its plugins, so it cannot ask ${label}`, {
      remedy: 'Pass --classpath, or install spring-dump again with Maven and a JDK on PATH.',
    });
  }
  listener.note?.(`Asking ${label} for the classpath. Pass --classpath to save this step.`);
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-'));
  try {
    const answers = await (tool.name === 'maven' ? askMaven : askGradle)({
      top: tool.top,
      project,
      scope,
      scratch,
      run: (args, cwd) => step(`Asking ${label} for the classpath`, () => run(tool, args, cwd)),
      warn: listener.warning,
    });
    if (answers.length === 0) {
      fail('build-failed', `${label} gave no classpath, as ${project} is not among its projects`, {
        remedy: "Run spring-dump in a module's folder, or pass --classpath.",
      });
    }
    return answers;
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

async function run({ name, command }: BuildTool, args: string[], cwd: string): Promise<void> {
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
      remedy: 'Fix the build, or pass --classpath.',
    });
  }
}
