import path from 'node:path';
import type { Classpath } from '@spring-dump/core/classpath';
import { builtInHandlers, isStandard } from '@spring-dump/core/engine';
import { beansNamespace } from '@spring-dump/core/model';
import type { Location } from '@spring-dump/core/util';
import { type Attribute, artifactFor, noHandler, similarUris, type XmlElement } from '@spring-dump/core/xml';
import { importChain, jarOf } from '../explain/places.js';
import type { Project } from '../project/project.js';
import type { Symptom } from './finding.js';
import type { ContextFiles } from './read-files.js';

/** A tag or attribute that Spring hands to the handler of its namespace. */
export interface HandlerUse {
  namespace: string;
  /** As written, with its prefix. */
  name: string;
  /** A `decorator` or an `attribute` stands on a `<bean>`. */
  kind: 'tag' | 'decorator' | 'attribute';
  location: Location;
  importedFrom: Location[];
}

const springSchemas = 'http://www.springframework.org/schema/';

/** The first use of each kind for each namespace. What lies directly in a custom tag is that tag's own business. */
export function handlerUses({ files, loads, placeOf }: ContextFiles): HandlerUse[] {
  const uses = new Map<string, HandlerUse>();
  for (const { active, load } of files) {
    const add = (node: Attribute | XmlElement, kind: HandlerUse['kind'], element: XmlElement): void => {
      const { namespace, qualifiedName: name } = node;
      const key = `${kind} ${namespace}`;
      if (uses.has(key) || isStandard(node) || namespace.startsWith('http://www.w3.org/')) return;
      uses.set(key, {
        namespace,
        name,
        kind,
        location: placeOf(element.location),
        importedFrom: importChain(loads, load),
      });
    };
    const visit = (element: XmlElement): void => {
      const { parent } = element;
      if (!parent || isStandard(parent)) add(element, parent?.name === 'bean' ? 'decorator' : 'tag', element);
      if (element.name === 'bean' && isStandard(element)) {
        for (const attribute of element.written) add(attribute, 'attribute', element);
      }
      for (const child of element.children()) visit(child);
    };
    for (const element of active) visit(element);
  }
  return [...uses.values()];
}

export const hasSpring = (classpath: Classpath | undefined): classpath is Classpath =>
  classpath?.springModules().has('spring-beans') === true;

/** The namespaces that something handles, as the engines see it. */
function handledNamespaces({ classpath, config }: Project): string[] {
  const builtIn = hasSpring(classpath) ? [] : builtInHandlers.keys();
  return [beansNamespace, ...Object.keys(config.handlers ?? {}), ...builtIn, ...(classpath?.handlers().keys() ?? [])];
}

export function handlerSymptoms(project: Project, uses: HandlerUse[]): Symptom[] {
  const { classpath, config } = project;
  const handled = handledNamespaces(project);
  const worst = new Map<string, Symptom>();
  for (const use of uses) {
    if (config.handlers?.[use.namespace]) continue;
    const symptom = handled.includes(use.namespace) ? missingClass(use, classpath) : unhandled(use, handled, classpath);
    const earlier = worst.get(use.namespace);
    if (!symptom || (earlier && (!earlier.mild || symptom.mild))) continue;
    worst.set(use.namespace, { ...symptom, location: use.location, importedFrom: use.importedFrom });
  }
  return [...worst.values()];
}

export const written = ({ name, kind }: HandlerUse): string => (kind === 'attribute' ? name : `<${name}>`);

function missingClass(use: HandlerUse, classpath: Classpath | undefined): Symptom | undefined {
  const mapping = classpath?.handlers().get(use.namespace);
  if (!mapping || jarOf(mapping.value, classpath)) return undefined;
  const artifact = artifactFor(use.namespace) ?? 'the jar that holds the class';
  return {
    id: 'missing-handler-class',
    message: `the handler of ${written(use)}, ${mapping.value}, is not on the classpath`,
    related: [{ text: 'named in', location: mappingFile(mapping.root, 'handlers') }],
    remedy: `Add ${artifact} to the project's dependencies, or correct the name in spring.handlers.`,
  };
}

function unhandled(use: HandlerUse, handled: string[], classpath: Classpath | undefined): Symptom | undefined {
  const { namespace, name, kind } = use;
  const misspelt = !artifactFor(namespace) && similarUris(namespace, handled).length > 0;
  // BeanDefinitionParserDelegate passes over a decoration with no handler, unless the namespace looks like Spring's.
  const passedOver = kind !== 'tag' && !namespace.startsWith(springSchemas);
  if (!misspelt && (!classpath || (passedOver && kind === 'attribute'))) return undefined;
  const stockClass = builtInHandlers.get(namespace)?.stockClass;
  const holder = stockClass && jarOf(stockClass, classpath);
  if (holder) {
    return {
      id: 'lost-mapping',
      message: `${path.basename(holder)} holds the handler of ${written(use)}, but no spring.handlers maps ${namespace}`,
      remedy: mergeRemedy,
    };
  }
  return {
    id: 'no-handler',
    message: `nothing on the classpath handles ${written(use)}${passedOver ? ', so Spring passes over it' : ''}`,
    remedy: noHandler(namespace, name, handled).remedy,
    // Without a classpath, a jar may yet map the odd URI.
    mild: passedOver || !classpath,
  };
}

export const mergeRemedy =
  'Join the META-INF/spring.handlers and spring.schemas of all jars: AppendingTransformer in Maven Shade, append() in Gradle Shadow.';

export function mappingFile(root: Classpath['roots'][number], table: 'handlers' | 'schemas'): Location {
  return { file: root.find(`META-INF/spring.${table}`)?.file ?? root.file };
}
