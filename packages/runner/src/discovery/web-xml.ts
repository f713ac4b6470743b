import fs from 'node:fs';
import path from 'node:path';
import { fail } from '@spring-dump/core/diagnostic';
import { type DiscoveredContext, type Layout, relativeTo } from './layout.js';
import { contextName } from './names.js';
import { childrenOf, decodeXml, failMalformed, type Outline, readOutline, textOf } from './outline.js';
import { fillPlaceholders } from './placeholders.js';

type Parameters = Record<string, string>;

/** Parameters that say how to load a context, and so are not among its properties. */
const loaderParameters = /^(contextConfigLocation|contextClass|namespace|spring\.profiles\.(active|default))$/;

const profileParameters = /^spring\.profiles\.(active|default)$/;

/** The root and servlet contexts that a web.xml declares. */
export function webContexts(file: string, layout: Layout): Map<string, DiscoveredContext> {
  const { root, error } = readOutline(decodeXml(fs.readFileSync(file)));
  if (error || !root) failMalformed(file, error);
  const shared = parametersOf(root, 'context-param');
  const contexts = new Map<string, DiscoveredContext>();
  const add = (name: string, own: Parameters, defaultLocation: string, element: Outline, parent?: string) => {
    // A child takes its parent's profiles, and then does not look for its own (AbstractEnvironment.merge).
    const inherited = Object.entries(parent ? shared : {}).filter(
      ([key, value]) => profileParameters.test(key) && value,
    );
    const all = { ...shared, ...own, ...Object.fromEntries(inherited) };
    const context = contextOf(own, all, defaultLocation, { file, line: element.line }, layout);
    if (context) contexts.set(name, parent ? { ...context, parent } : context);
  };

  if (hasRootContext(root, shared)) add('root', shared, '/WEB-INF/applicationContext.xml', root);
  const parent = contexts.has('root') ? 'root' : undefined;
  for (const servlet of childrenOf(root, 'servlet')) {
    const name = textOf(servlet, 'servlet-name') ?? '';
    const own = parametersOf(servlet, 'init-param');
    const defaultLocation = `/WEB-INF/${own.namespace ?? `${name}-servlet`}.xml`;
    const hasContext =
      /^org\.springframework\..*DispatcherServlet$/.test(textOf(servlet, 'servlet-class') ?? '') ||
      own.contextConfigLocation !== undefined ||
      fs.existsSync(path.join(layout.webappFolder, defaultLocation));
    // With contextAttribute a servlet borrows a context that was made elsewhere (FrameworkServlet).
    if (hasContext && own.contextAttribute === undefined) {
      add(contextName(name, ['root', ...contexts.keys()]), own, defaultLocation, servlet, parent);
    }
  }
  keepDefaultProfilesToRoot(contexts);
  return contexts;
}

/** A child's `profiles` add to its parent's, but a servlet's active profiles replace the root's default ones. */
function keepDefaultProfilesToRoot(contexts: Map<string, DiscoveredContext>): void {
  const { profiles, ...root } = contexts.get('root') ?? { files: [] };
  if (!profiles || [...contexts.values()].every((each) => profiles.every((one) => each.profiles?.includes(one))))
    return;
  contexts.set('root', { ...root, properties: { ...root.properties, 'spring.profiles.default': profiles.join(',') } });
}

function hasRootContext(root: Outline, shared: Parameters): boolean {
  const classes = [
    ...childrenOf(root, 'listener').map((listener) => textOf(listener, 'listener-class')),
    ...childrenOf(root, 'servlet').map((servlet) => textOf(servlet, 'servlet-class')),
  ];
  return (
    shared.contextConfigLocation !== undefined ||
    classes.some((name) => /ContextLoader(Listener|Servlet)$/.test(name ?? ''))
  );
}

function parametersOf(element: Outline, tag: string): Parameters {
  return Object.fromEntries(
    childrenOf(element, tag).map((each) => [textOf(each, 'param-name') ?? '', textOf(each, 'param-value') ?? '']),
  );
}

function contextOf(
  own: Parameters,
  all: Parameters,
  defaultLocation: string,
  location: { file: string; line: number },
  layout: Layout,
): DiscoveredContext | undefined {
  const listIn = (text: string, separator: RegExp) => {
    const filled = fillPlaceholders(text, all);
    const open = /\$\{[^}]*\}/.exec(filled)?.[0];
    if (open) {
      fail('unresolved-placeholder', `web.xml gives no value for ${open}, so its contexts are not known`, {
        location,
        remedy: 'List the contexts, with their files and profiles, in .spring-dumprc.json.',
      });
    }
    return filled.split(separator).filter(Boolean);
  };
  const byClass = /AnnotationConfig/.test(own.contextClass ?? '');
  const sources = listIn(own.contextConfigLocation ?? (byClass ? '' : defaultLocation), /[,;\s]+/);
  if (sources.length === 0) return undefined;
  const profiles = listIn(all['spring.profiles.active'] || all['spring.profiles.default'] || '', /\s*,\s*/);
  const properties = Object.entries(all).filter(([name]) => !loaderParameters.test(name));
  return {
    ...(byClass ? { files: [], classes: sources } : { files: sources.map((each) => configLocation(each, layout)) }),
    ...(profiles.length > 0 && { profiles }),
    ...(properties.length > 0 && { properties: Object.fromEntries(properties) }),
  };
}

function configLocation(written: string, layout: Layout): string {
  if (written.startsWith('file:')) return written;
  const inWebapp = path.join(layout.webappFolder, written);
  const packaged = /^\/?WEB-INF\/classes\/(.*)/.exec(written)?.[1];
  const location = packaged && !fs.existsSync(inWebapp) ? `classpath:${packaged}` : written;
  const resource = /^classpath\*?:\/*(.*)/.exec(location)?.[1];
  if (resource === undefined) return relativeTo(layout.root, inWebapp);
  if (layout.classpath) return location;
  const source = layout.resourceFolders.map((folder) => path.join(folder, resource)).find(fs.existsSync);
  return source ? relativeTo(layout.root, source) : location;
}
