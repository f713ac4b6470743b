import fs from 'node:fs';
import path from 'node:path';
import type { Classpath, ClasspathRoot } from '@spring-dump/core/classpath';
import type { Annotation, ClassFile } from '@spring-dump/core/engine';
import { byCodePoint, type Location } from '@spring-dump/core/util';
import { gradleBuildFiles } from './build-tool.js';
import { classesOf } from './classes.js';
import { type Deployment, emptyDeployment, mergeDeployments } from './deployment.js';
import type { Gap } from './gap.js';
import { type Layout, relativeTo } from './layout.js';
import { artifactName } from './names.js';
import { hasContext } from './web-contexts.js';
import { type Descriptor, readDescriptor, readWebXml } from './web-xml.js';

const initializerType = 'org.springframework.web.WebApplicationInitializer';
const listenerType = 'org.springframework.web.context.ContextLoader';
const servletType = 'org.springframework.web.servlet.FrameworkServlet';
export const bootInitializers = ['servlet.support', 'support']
  .map((name) => `org.springframework.boot.web.${name}.SpringBootServletInitializer`)
  .concat('org.springframework.boot.context.web.SpringBootServletInitializer');

/** A web application as a container reads it, before it runs the initializers. */
export interface WebApplication {
  deployment: Deployment;
  initializers: string[];
  /** What it has besides web.xml. */
  sources: Gap[];
}

/** Merges web.xml with the fragments and annotations that count, and finds the initializers. */
export function readWebApplication(layout: Layout): WebApplication {
  const webXml = readWebXml(layout);
  const { classpath } = layout;
  if (!classpath?.hasClass(listenerType)) return { deployment: webXml, initializers: [], sources: [] };
  const classes = classesOf(classpath);
  const own = classpath.roots.filter((root) => isOwn(root, layout));
  if (isLibraryModule(layout) && classes.concreteSubtypes(initializerType, own).length === 0) {
    return { deployment: webXml, initializers: [], sources: [] };
  }
  const fragments = new Map(classpath.roots.map((root) => [root, own.includes(root) ? undefined : readFragment(root)]));
  const roots = classpath.roots.filter(
    (root) => own.includes(root) || (webXml.onlyFragments?.includes(fragments.get(root)?.name ?? '') ?? true),
  );

  const sources: Gap[] = [];
  let deployment: Deployment = emptyDeployment();
  const add = (part: Descriptor, source?: Gap): void => {
    const known = withSubclasses(part, classpath, layout, sources);
    if (source && !shapesContexts(known, layout)) return;
    deployment = mergeDeployments(deployment, known);
    if (source) sources.push(source);
  };
  const further = (cause: string, subject: string, location: Location): Gap => ({
    cause,
    message: `${subject} can add contexts or change them`,
    location,
  });
  add(webXml);
  for (const root of webXml.metadataComplete ? [] : roots) {
    const fragment = fragments.get(root);
    const name = artifactName(root.file);
    if (fragment) add(fragment, further(`fragment:${name}`, `the web-fragment.xml of ${name}`, { file: root.file }));
    if (fragment?.metadataComplete) continue;
    for (const type of [listenerType, servletType].flatMap((base) => classes.concreteSubtypes(base, [root]))) {
      const location = placeOfClass(type.name, layout);
      add(annotated(type, location), further(`annotation:${type.name}`, `the annotation on ${type.name}`, location));
    }
  }

  // It is spring-web's own ServletContainerInitializer that calls them, so an ordering must keep that jar.
  const areCalled = roots.some((root) => root === classes.resource(initializerType)?.root);
  const initializers = (areCalled ? classes.concreteSubtypes(initializerType, roots) : [])
    .map(({ name }) => name)
    .filter((name) => !name.startsWith('org.springframework.boot.'))
    .filter((name) => !bootInitializers.some((base) => classes.isSubtype(name, base)))
    .sort(byCodePoint);
  for (const name of initializers) {
    sources.push(further(`initializer:${name}`, `the initializer ${name}`, placeOfClass(name, layout)));
  }
  return { deployment, initializers, sources };
}

/** The source of a class if it is in the usual place, or else the class file. */
export function placeOfClass(name: string, { root, classpath }: Layout): Location {
  const source = path.join(root, 'src/main/java', `${name.replace(/\$.*/, '').replaceAll('.', '/')}.java`);
  return { file: fs.existsSync(source) ? source : ((classpath && classesOf(classpath).resource(name)?.file) ?? root) };
}

/** Whether a root is in WEB-INF/classes once the war is built, and not in WEB-INF/lib. */
function isOwn(root: ClasspathRoot, layout: Layout): boolean {
  if (root.kind === 'jar' || root.archive || root.file.endsWith('.jar')) return false;
  const way = relativeTo(layout.root, root.file);
  return (
    root === layout.classpath?.roots[0] ||
    root.kind === 'nested' ||
    !/^\.\.\/|^target\/spring-dump\/classes\//.test(way)
  );
}

/** No container starts a module that is built into a jar, whatever its dependencies hold. */
function isLibraryModule({ root, webappFolder }: Layout): boolean {
  if (fs.existsSync(webappFolder)) return false;
  const build = ['pom.xml', ...gradleBuildFiles].map((name) => path.join(root, name)).find(fs.existsSync);
  if (!build) return false;
  const isWar = build.endsWith('.xml') ? /<packaging>\s*(war|\$\{)/ : /\bwar\b/;
  return !isWar.test(fs.readFileSync(build, 'utf8'));
}

function readFragment(root: ClasspathRoot): Descriptor | undefined {
  const resource = root.find('META-INF/web-fragment.xml');
  return resource && readDescriptor(resource, `the web-fragment.xml of ${artifactName(root.file)}`);
}

function shapesContexts({ root, servlets, parameters, envEntries, gaps }: Deployment, layout: Layout): boolean {
  const hasValues = Object.keys({ ...parameters, ...envEntries }).length + gaps.length > 0;
  return (
    hasValues || root !== undefined || servlets.some((servlet) => !servlet.className || hasContext(servlet, layout))
  );
}

/** Marks the listeners and servlets that are Spring's by what they extend, though not by their names. */
function withSubclasses(descriptor: Descriptor, classpath: Classpath, layout: Layout, sources: Gap[]): Deployment {
  const classes = classesOf(classpath);
  const listener = descriptor.listeners?.find(({ className }) => classes.isSubtype(className, listenerType));
  const servlets = descriptor.servlets.map((servlet) => ({
    ...servlet,
    holdsContext: classes.isSubtype(servlet.className, servletType),
  }));
  const hidden = [
    ...(listener && !descriptor.root ? [listener] : []),
    ...servlets.filter((each) => hasContext(each, layout) && !hasContext({ ...each, holdsContext: false }, layout)),
  ];
  for (const { className, location } of hidden) {
    sources.push({ cause: `subclass:${className}`, message: `${className} can add a context`, location });
  }
  return { ...descriptor, root: listener ?? descriptor.root, servlets };
}

/** What `@WebListener` or `@WebServlet` declares. */
function annotated({ name, annotations }: ClassFile, location: Location): Deployment {
  const find = (simpleName: string) =>
    annotations.find(({ type }) => type.endsWith(`.servlet.annotation.${simpleName}`));
  const owner = { className: name, origin: name, location };
  const servlet = find('WebServlet')?.values;
  const parameters = ((servlet?.get('initParams') ?? []) as Annotation[]).map(({ values }) => [
    values.get('name'),
    values.get('value'),
  ]);
  return {
    ...emptyDeployment(),
    root: find('WebListener') && owner,
    servlets: servlet
      ? [
          {
            ...owner,
            name: String(servlet.get('name') || name),
            parameters: Object.fromEntries(parameters),
            holdsContext: true,
          },
        ]
      : [],
  };
}
