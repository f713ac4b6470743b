import path from 'node:path';
import { fileResource, type Resource } from '@spring-dump/core/classpath';
import { decodeLeniently } from '@spring-dump/core/util';
import { type Deployment, emptyDeployment, type Parameters } from './deployment.js';
import { replaceEntities } from './entities.js';
import { type Layout, relativeTo } from './layout.js';
import { childOf, childrenOf, failMalformed, type Outline, readOutline, textOf } from './outline.js';

/** A `web.xml` or a `web-fragment.xml`. */
export interface Descriptor extends Deployment {
  name?: string;
  metadataComplete?: boolean;
  /** The names of the fragments that `<absolute-ordering>` keeps, where it has no `<others/>`. */
  onlyFragments?: string[];
  /** Each listener, of which `root` may be one. */
  listeners?: NonNullable<Deployment['root']>[];
}

export function readWebXml(layout: Layout): Descriptor {
  const resource = fileResource(path.join(layout.webappFolder, 'WEB-INF/web.xml'));
  return resource ? readDescriptor(resource, relativeTo(layout.root, resource.file)) : emptyDeployment();
}

export function readDescriptor(resource: Resource, origin: string): Descriptor {
  const { file } = resource;
  const { text, unread } = replaceEntities(decodeLeniently(resource.read()), file);
  const { root, error } = readOutline(text);
  if (error || !root) failMalformed(file, error);
  const owner = (element: Outline, tag: string) => ({
    className: textOf(element, tag) ?? '',
    origin,
    location: { file, line: element.line },
  });
  const parameters = pairsOf(root, 'context-param', 'param');
  const listeners = childrenOf(root, 'listener').map((listener) => owner(listener, 'listener-class'));
  const servlets = childrenOf(root, 'servlet').map((servlet) => ({
    ...owner(servlet, 'servlet-class'),
    name: textOf(servlet, 'servlet-name') ?? '',
    parameters: pairsOf(servlet, 'init-param', 'param'),
  }));
  const loader = [...listeners, ...servlets].find(({ className }) =>
    /ContextLoader(Listener|Servlet)$/.test(className),
  );
  const ordering = childOf(root, 'absolute-ordering');
  return {
    ...emptyDeployment(),
    name: textOf(root, 'name'),
    metadataComplete: /^\s*(true|1)\s*$/.test(root.attributes['metadata-complete'] ?? ''),
    onlyFragments:
      ordering && !childOf(ordering, 'others')
        ? childrenOf(ordering, 'name').map(({ text }) => text.trim())
        : undefined,
    parameters,
    envEntries: envEntriesOf(root),
    root: loader ?? (parameters.contextConfigLocation === undefined ? undefined : owner(root, 'listener-class')),
    listeners,
    servlets,
    gaps: unread.map((name) => ({
      cause: `entity:${name}`,
      message: `the entity ${name} in ${origin} is not declared, or its file is not on this machine`,
      location: { file },
      remedy: 'Copy its file into the project, and name it by a relative path.',
    })),
  };
}

/** An entry without a value gets one from the container's own configuration. */
function envEntriesOf(root: Outline): Parameters {
  const withValue = { ...root, children: root.children.filter((child) => childOf(child, 'env-entry-value')) };
  const entries = Object.entries(pairsOf(withValue, 'env-entry', 'env-entry'));
  return Object.fromEntries(entries.map(([name, value]) => [name.replace(/^java:comp\/env\//, ''), value]));
}

function pairsOf(element: Outline, tag: string, prefix: string): Parameters {
  return Object.fromEntries(
    childrenOf(element, tag).map((each) => [
      textOf(each, `${prefix}-name`) ?? '',
      textOf(each, `${prefix}-value`) ?? '',
    ]),
  );
}
