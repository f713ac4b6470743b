// What the POMs of a build say of each other, read without Maven.
import fs from 'node:fs';
import path from 'node:path';
import { decodeLeniently } from '@spring-dump/core/util';
import { childOf, childrenOf, type Outline, readOutline, textOf } from './outline.js';

export interface Pom {
  file: string;
  /** Absent if the file holds no element. */
  project?: Outline;
}

/** The POM in `top` and those of its modules at any depth, with the modules that a profile adds. */
export function reactorPoms(top: string): Pom[] {
  const files = new Set([path.join(top, 'pom.xml')]);
  const poms: Pom[] = [];
  for (const file of files) {
    const pom = readPom(file);
    if (!pom) continue;
    poms.push(pom);
    for (const name of moduleNames(pom)) files.add(pomFile(path.dirname(file), name));
  }
  return poms;
}

/** The folders of those POMs. */
export function reactorOf(top: string): Set<string> {
  return new Set([top, ...reactorPoms(top).map(({ file }) => path.dirname(file))]);
}

export function readPom(file: string): Pom | undefined {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
  return { file, project: readOutline(decodeLeniently(fs.readFileSync(file))).root };
}

/** The file at which Maven first looks for a POM's parent. */
export function parentFile({ file, project }: Pom): string | undefined {
  const parent = childOf(project, 'parent');
  const way = parent && (textOf(parent, 'relativePath') ?? '..');
  return way ? pomFile(path.dirname(file), way) : undefined;
}

/** The POM of `reactor` from which this one inherits. A module may also have none, or one from a repository. */
export function parentIn(reactor: Pom[], pom: Pom): Pom | undefined {
  const parent = childOf(pom.project, 'parent');
  // Model 4.1.0 needs no coordinates.
  if (!textOf(parent, 'artifactId')) return reactor.find(({ file }) => file === parentFile(pom));
  return reactor.find(
    ({ project }) =>
      textOf(project, 'artifactId') === textOf(parent, 'artifactId') &&
      ['groupId', 'version'].every((name) =>
        mayBeEqual(textOf(project, name) ?? textOf(childOf(project, 'parent'), name), textOf(parent, name)),
      ),
  );
}

const mayBeEqual = (one?: string, other?: string): boolean =>
  !one || !other || one === other || /\$\{|^[[(]/.test(one) || /\$\{|^[[(]/.test(other);

function moduleNames({ file, project }: Pom): string[] {
  const sections = [project, ...childrenOf(childOf(project, 'profiles'), 'profile')];
  const lists = sections.flatMap((section) => childOf(section, 'modules') ?? childOf(section, 'subprojects') ?? []);
  const isNewModel = textOf(project, 'modelVersion') === '4.1.0' || project?.namespace.endsWith('/4.1.0');
  // That model takes every subfolder with a POM, where none is listed.
  if (lists.length === 0 && isNewModel && textOf(project, 'packaging') === 'pom') {
    const entries = fs.readdirSync(path.dirname(file), { withFileTypes: true });
    return entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  }
  return lists.flatMap(({ children }) => children.map(({ text }) => text.trim()));
}

function pomFile(from: string, fileOrFolder: string): string {
  const named = path.resolve(from, fileOrFolder.replaceAll('\\', '/'));
  return fs.statSync(named, { throwIfNoEntry: false })?.isFile() ? named : path.join(named, 'pom.xml');
}
