import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '@spring-dump/core/util';
import { parentFile, reactorOf, readPom } from './reactor.js';

export interface BuildTool {
  name: 'maven' | 'gradle';
  /** The folder of the outermost build that the project is a module of. */
  top: string;
  /** The build's wrapper script, or else the command on PATH. */
  command: string;
}

/** What the CLI wants to know of a build, and the means to ask. */
export interface BuildQuestion {
  top: string;
  project: string;
  /** The module in `project` alone, or all modules from there down. */
  scope: 'module' | 'all';
  /** An empty folder, which is removed afterwards. */
  scratch: string;
  /** Runs the build tool, and fails if the build does. */
  run(args: string[], cwd: string): Promise<void>;
  warn?(diagnostic: Diagnostic): void;
}

const gradleSettings = ['settings.gradle', 'settings.gradle.kts'];
export const gradleBuildFiles = ['build.gradle', 'build.gradle.kts'];

/** The build whose project is the folder `root`. Of two, it is Maven's unless `name` says otherwise. */
export function findBuildTool(root: string, name?: BuildTool['name']): BuildTool | undefined {
  if (name !== 'gradle' && has(root, ['pom.xml'])) {
    const top = mavenTop(root);
    return { name: 'maven', top, command: wrapper(root, top, 'mvnw', '.cmd') ?? 'mvn' };
  }
  if (name === 'maven') return undefined;
  const settings = ancestors(root).find((folder) => has(folder, gradleSettings));
  // A subproject needs no build file of its own.
  if (!has(root, [...gradleBuildFiles, ...gradleSettings]) && !(settings && has(root, ['src/main']))) return undefined;
  const top = settings ?? root;
  return { name: 'gradle', top, command: wrapper(root, top, 'gradlew', '.bat') ?? 'gradle' };
}

/** Whether the project in `root` has modules of its own. */
export function hasModules(tool: BuildTool, root: string): boolean {
  if (tool.name === 'maven') return reactorOf(root).size > 1;
  const settings = gradleSettings.map((name) => path.join(root, name)).find(fs.existsSync);
  return settings !== undefined && /\binclude(Flat)?\b/.test(fs.readFileSync(settings, 'latin1'));
}

function mavenTop(root: string): string {
  const pom = readPom(path.join(root, 'pom.xml'));
  const parent = pom && parentFile(pom);
  const candidates = [...(parent ? [path.dirname(parent)] : []), ...ancestors(root).slice(1)];
  return candidates.reduce((top, folder) => (reactorOf(folder).has(top) ? folder : top), root);
}

function wrapper(root: string, top: string, name: string, windowsSuffix: string): string | undefined {
  const script = process.platform === 'win32' ? name + windowsSuffix : name;
  return [top, root].map((folder) => path.join(folder, script)).find(fs.existsSync);
}

function ancestors(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

function has(folder: string, names: string[]): boolean {
  return names.some((name) => fs.existsSync(path.join(folder, name)));
}
