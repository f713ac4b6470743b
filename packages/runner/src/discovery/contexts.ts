import fs from 'node:fs';
import path from 'node:path';
import { ImportGraph } from './imports.js';
import { type DiscoveredContext, layoutOf, type Place, relativeTo } from './layout.js';
import { contextName } from './names.js';
import { findSpringFiles, type SpringFile } from './spring-files.js';
import { webContexts } from './web-xml.js';

export interface Discovery {
  contexts: Record<string, DiscoveredContext>;
  /** What was found. One sentence each. */
  notes: string[];
  /** The project's Spring XML files. */
  files: string[];
  /** What the contexts need at the end of the classpath: the classes and libraries of war overlays. */
  classpath?: string[];
}

/** Finds the contexts of a project that lists none: those of web.xml, or else each file that no other imports. */
export function discoverContexts(project: Place): Discovery {
  const layout = layoutOf(project);
  const webXml = path.join(layout.webappFolder, 'WEB-INF/web.xml');
  const declared = fs.existsSync(webXml) ? webContexts(webXml, layout) : new Map<string, DiscoveredContext>();
  const files = findSpringFiles(layout);
  const contexts = declared.size > 0 ? declared : contextsOf(new ImportGraph(files, layout).roots());
  const origin = declared.size > 0 ? ` in ${relativeTo(layout.root, webXml)}` : '';
  const notes = Array.from(contexts, ([name, context]) => `Found context ${name}${origin}: ${describe(context)}`);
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
