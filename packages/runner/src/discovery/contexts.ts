import fs from 'node:fs';
import path from 'node:path';
import type { Classpath } from '@spring-dump/core/classpath/types';
import { byCodePoint } from '@spring-dump/core/order';
import { ImportGraph } from './imports.js';
import { type DiscoveredContext, type Layout, relativeTo } from './layout.js';
import { contextName } from './names.js';
import { findSpringFiles, type SpringFile } from './spring-files.js';
import { webContexts } from './web-xml.js';

export interface Discovery {
  contexts: Record<string, DiscoveredContext>;
  /** What was found, and what no context covers. One sentence each. */
  notes: string[];
  /** The project's Spring XML files. */
  files: string[];
}

/** Finds the contexts of a project that lists none: those of web.xml, or else each file that no other imports. */
export function discoverContexts(project: {
  root: string;
  resourceFolders: string[];
  webappFolder?: string;
  classpath?: Classpath;
}): Discovery {
  const { root, classpath } = project;
  const resourceFolders = project.resourceFolders.length > 0 ? project.resourceFolders : ['src/main/resources'];
  const layout: Layout = {
    root,
    classpath,
    resourceFolders: resourceFolders.map((folder) => path.resolve(root, folder)),
    webappFolder: path.resolve(root, project.webappFolder ?? 'src/main/webapp'),
  };
  const webXml = path.join(layout.webappFolder, 'WEB-INF/web.xml');
  const declared = fs.existsSync(webXml) ? webContexts(webXml, layout) : new Map<string, DiscoveredContext>();
  const files = findSpringFiles(layout);
  const graph = new ImportGraph(files, layout);
  const contexts = declared.size > 0 ? declared : contextsOf(graph.roots());

  const origin = declared.size > 0 ? ` in ${relativeTo(root, webXml)}` : '';
  const notes: string[] = [];
  const unread = new Set(files);
  for (const [name, context] of contexts) {
    const listed = context.files.flatMap((location) => graph.at(location));
    const reached = graph.reachedFrom(listed, context.properties);
    for (const file of reached) unread.delete(file);
    notes.push(`Found context ${name}${origin}: ${describe(context)}`, ...inactiveProfiles(name, context, reached));
  }
  for (const { file } of unread) notes.push(`No context loads ${relativeTo(root, file)}, so it is not covered.`);
  return { contexts: Object.fromEntries(contexts), notes, files: files.map(({ file }) => file) };
}

/** A context is named after its file, and after the file's folders too where two files have one name. */
function contextsOf(roots: SpringFile[]): Map<string, DiscoveredContext> {
  const stem = (file: SpringFile) => path.posix.basename(file.path).toLowerCase();
  const counts = new Map<string, number>();
  for (const file of roots) counts.set(stem(file), (counts.get(stem(file)) ?? 0) + 1);
  const contexts = new Map<string, DiscoveredContext>();
  for (const file of roots) {
    const wish = counts.get(stem(file)) === 1 ? path.posix.basename(file.path) : file.path;
    contexts.set(contextName(wish.slice(0, -'.xml'.length), contexts.keys()), { files: [file.location] });
  }
  return contexts;
}

function describe({ files, classes = [], profiles, parent }: DiscoveredContext): string {
  const more = [parent && `parent ${parent}`, profiles && `profiles ${profiles.join(', ')}`].filter(Boolean);
  return [...files, ...classes].join(', ') + (more.length > 0 ? ` (${more.join('; ')})` : '');
}

function inactiveProfiles(name: string, context: DiscoveredContext, files: Set<SpringFile>): string[] {
  const active = context.profiles ?? context.properties?.['spring.profiles.default']?.split(',') ?? ['default'];
  const inactive = [...new Set([...files].flatMap((file) => file.profiles))].filter((each) => !active.includes(each));
  if (inactive.length === 0) return [];
  const list = inactive.sort(byCodePoint).join(', ');
  return [`Context ${name} has profiles that are not active: ${list}. To cover one, give it a context in the config.`];
}
