import path from 'node:path';
import type { Deployment } from './deployment.js';
import { ImportGraph } from './imports.js';
import { type DiscoveredContext, type Layout, layoutOf, type Place } from './layout.js';
import { contextName } from './names.js';
import { findSpringFiles, type SpringFile } from './spring-files.js';
import { type WebContexts, webContexts } from './web-contexts.js';
import { readWebXml } from './web-xml.js';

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
  const webXml = readWebXml(layout);
  const declared = webContexts(webXml, layout, 'as profiles');
  if (!layout.classpath && Object.keys(webXml.envEntries).length > 0) dropUnusedEntries(declared, webXml, layout);
  return discoveryOf(declared, layout);
}

/** Without a classpath only an import can read an `env-entry`. The others must not alter a config's `discovered`. */
function dropUnusedEntries({ contexts }: WebContexts, { envEntries, parameters }: Deployment, layout: Layout): void {
  const imports = findSpringFiles(layout).flatMap((file) => file.imports);
  const texts = [...imports, ...Object.values({ ...envEntries, ...parameters })];
  const isUnused = (name: string) => !name.startsWith('spring.') && !texts.some((text) => text.includes(`\${${name}`));
  for (const { properties = {} } of contexts.values()) {
    for (const [name, value] of Object.entries(envEntries)) {
      if (isUnused(name) && properties[name] === value && !(name in parameters)) delete properties[name];
    }
  }
}

/** The contexts that a web application declares, or else each file that no other imports. */
export function discoveryOf(declared: WebContexts, layout: Layout): Discovery {
  const files = findSpringFiles(layout);
  const contexts = declared.contexts.size > 0 ? declared.contexts : contextsOf(new ImportGraph(files, layout).roots());
  const notes = Array.from(contexts, ([name, context]) => {
    const origin = declared.origins.get(name);
    return `Found context ${name}${origin ? ` in ${origin}` : ''}: ${describe(context)}`;
  });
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

function describe({ files = [], classes = [], profiles, properties, parent }: DiscoveredContext): string {
  const defaults = properties?.['spring.profiles.default'];
  const more = [
    parent && `parent ${parent}`,
    profiles ? `profiles ${profiles.join(', ')}` : defaults && `default profiles ${defaults}`,
  ].filter(Boolean);
  return [...files, ...classes].join(', ') + (more.length > 0 ? ` (${more.join('; ')})` : '');
}
