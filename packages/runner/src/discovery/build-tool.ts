import fs from 'node:fs';
import path from 'node:path';
import { childOf, decodeXml, readOutline } from './outline.js';

export interface BuildTool {
  name: 'maven' | 'gradle';
  /** The folder of the outermost build that the project is a module of. */
  top: string;
  /** The build's wrapper script, or else the command on PATH. */
  command: string;
}

const gradleSettings = ['settings.gradle', 'settings.gradle.kts'];
export const gradleBuildFiles = ['build.gradle', 'build.gradle.kts'];

/** The Maven or Gradle build whose project is the folder `root`. */
export function findBuildTool(root: string): BuildTool | undefined {
  if (has(root, ['pom.xml'])) {
    const top = mavenTop(root);
    return { name: 'maven', top, command: wrapper(root, top, 'mvnw', '.cmd') ?? 'mvn' };
  }
  const settings = ancestors(root).find((folder) => has(folder, gradleSettings));
  // A subproject needs no build file of its own.
  if (!has(root, [...gradleBuildFiles, ...gradleSettings]) && !(settings && has(root, ['src/main']))) return undefined;
  const top = settings ?? root;
  return { name: 'gradle', top, command: wrapper(root, top, 'gradlew', '.bat') ?? 'gradle' };
}

function mavenTop(root: string): string {
  let top = root;
  for (const folder of ancestors(root).slice(1)) {
    if (has(folder, ['pom.xml']) && reactorOf(folder).has(top)) top = folder;
  }
  return top;
}

/** The folders of a POM and of its modules at any depth. Modules that only a profile adds are left out. */
export function reactorOf(top: string): Set<string> {
  const folders = new Set([top]);
  for (const folder of folders) {
    if (!has(folder, ['pom.xml'])) continue;
    const { root } = readOutline(decodeXml(fs.readFileSync(path.join(folder, 'pom.xml'))));
    const modules = [...(childOf(root, 'modules')?.children ?? []), ...(childOf(root, 'subprojects')?.children ?? [])];
    for (const { text } of modules) folders.add(path.resolve(folder, text.trim().replace(/(^|\/)pom\.xml$/, '')));
  }
  return folders;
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
