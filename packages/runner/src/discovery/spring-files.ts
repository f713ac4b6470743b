import fs from 'node:fs';
import path from 'node:path';
import { byCodePoint, decodeLeniently } from '@spring-dump/core/util';
import glob from 'fast-glob';
import { holdsProject, type Layout, relativeTo } from './layout.js';
import { failMalformed, type Outline, readOutline } from './outline.js';

const springSchemas = 'http://www.springframework.org/schema/';
const beansNamespace = `${springSchemas}beans`;

export interface SpringFile {
  file: string;
  /** Its path below its resource folder, or below the webapp folder. */
  path: string;
  isResource: boolean;
  /** As a config would name it. */
  location: string;
  imports: string[];
  /** The names in its `<beans profile>` attributes. */
  profiles: string[];
}

/** The Spring XML files in the resource folders and under WEB-INF, in an order that is the same everywhere. */
export function findSpringFiles(layout: Layout): SpringFile[] {
  const found = new Map<string, SpringFile>();
  const add = (folder: string, name: string, isResource: boolean) => {
    const file = path.join(folder, name);
    if (found.has(file)) return;
    const copy = isResource ? layout.classpath?.find(name) : undefined;
    const built = copy?.root?.kind === 'folder' ? copy : undefined;
    if (isResource && !built && holdsProject(folder, layout.root)) return;
    const root = springRoot(decodeLeniently(built ? built.read() : fs.readFileSync(file)), file, layout);
    if (!root) return;
    const location = built ? `classpath:${name}` : relativeTo(layout.root, file);
    found.set(file, { file, path: name, isResource, location, ...factsOf(root) });
  };
  for (const folder of layout.resourceFolders) for (const name of xmlFiles(folder, '**')) add(folder, name, true);
  for (const name of xmlFiles(layout.webappFolder, 'WEB-INF/**')) add(layout.webappFolder, name, false);
  return [...found.values()];
}

function xmlFiles(folder: string, below: string): string[] {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return glob.sync(`${below}/*.[xX][mM][lL]`, { cwd: folder, ignore: ['**/node_modules/**'] }).sort(byCodePoint);
}

function springRoot(text: string, file: string, layout: Layout): Outline | undefined {
  const mayBeSpring = (root: Outline) => isSpring(root, layout) || (root.name === 'beans' && root.namespace === '');
  const { root, error } = readOutline(text, mayBeSpring);
  if (error && (root ? mayBeSpring(root) : /<([\w.-]+:)?beans\b|springframework\.org/.test(text))) {
    failMalformed(file, error);
  }
  if (!root || !mayBeSpring(root)) return undefined;
  // CDI's beans.xml may have no namespace either, but it has neither Spring's DTD nor Spring's elements.
  const usesDtd = /<!DOCTYPE[^>]*spring-beans/.test(text);
  const hasBeans = root.children.some(({ name }) => ['bean', 'import', 'alias'].includes(name));
  return isSpring(root, layout) || usesDtd || hasBeans ? root : undefined;
}

/** A custom tag can be the root, but Web Flow's flows and the like are in namespaces that have no handler. */
function isSpring(root: Outline, layout: Layout): boolean {
  if (root.namespace === beansNamespace) return true;
  if (root.name === 'beans' && root.namespace.includes('springframework')) return true;
  const mentionsSpring = Object.values(root.attributes).some((value) => value.includes(springSchemas));
  return mentionsSpring && layout.classpath?.handlers().has(root.namespace) === true;
}

function factsOf(root: Outline): Pick<SpringFile, 'imports' | 'profiles'> {
  const imports: string[] = [];
  const profiles: string[] = [];
  const blocks = [root];
  for (const block of blocks) {
    profiles.push(...(block.attributes.profile?.match(/[^\s,;!&|()]+/g) ?? []));
    for (const child of block.children) {
      if (child.namespace !== '' && child.namespace !== beansNamespace) continue;
      if (child.name === 'beans') blocks.push(child);
      if (child.name === 'import' && child.attributes.resource) imports.push(child.attributes.resource);
    }
  }
  return { imports, profiles };
}
