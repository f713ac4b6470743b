import path from 'node:path';
import type { Classpath, Mapping } from '@spring-dump/core/classpath';
import { builtInHandlers } from '@spring-dump/core/engine';
import { beansNamespace } from '@spring-dump/core/model';
import { sortedBy } from '@spring-dump/core/util';
import { resolveSystemId } from '@spring-dump/core/xml';
import { jarOf } from '../explain/places.js';
import type { Project } from '../project/project.js';
import type { Symptom } from './finding.js';
import { hasSpring, mappingFile } from './namespaces.js';
import type { ContextFiles } from './read-files.js';
import type { NamespaceEntry } from './result.js';
import type { NeededSchema } from './schemas.js';

/** Each namespace that the files use or that has a handler. */
export function listNamespaces(project: Project, read: ContextFiles[], needed: NeededSchema[]): NamespaceEntry[] {
  const { classpath, config } = project;
  const documents = read.flatMap(({ files }) => files.map(({ document }) => document));
  const used = new Set(documents.flatMap(({ namespaces }) => [...namespaces.keys()]));
  if (used.delete('')) used.add(beansNamespace);
  const all = new Set([...used, ...(classpath?.handlers().keys() ?? []), ...Object.keys(config.handlers ?? {})]);
  const own = [...all].filter((namespace) => !namespace.startsWith('http://www.w3.org/'));
  return sortedBy(own, (namespace) => namespace).map((namespace) => {
    const schemas = new Map<string, string | undefined>();
    for (const { hints } of used.has(namespace) ? documents : []) {
      const hint = hints.get(namespace);
      if (hint) schemas.set(hint.location, undefined);
    }
    for (const { systemId, schema, included } of needed.filter((use) => use.namespace === namespace)) {
      if (!included) schemas.set(systemId, schema?.resource.file);
    }
    const usual = schemas.size === 0 ? usualSchema(namespace, classpath) : undefined;
    if (usual) schemas.set(usual, resolveSystemId(usual, project.root, project)?.file);
    return {
      namespace,
      used: used.has(namespace),
      ...handlerOf(namespace, project),
      schemas: [...schemas].map(([location, file]) => ({ location, file })),
    };
  });
}

function handlerOf(namespace: string, { classpath, config, base }: Project): Pick<NamespaceEntry, 'handler' | 'jar'> {
  const configured = config.handlers?.[namespace];
  if (configured) {
    const files = typeof configured === 'string' ? [configured] : Object.values(configured);
    return { handler: [...new Set(files)].map((file) => path.relative(base, path.resolve(base, file))).join(', ') };
  }
  const handler =
    namespace === beansNamespace
      ? 'org.springframework.beans.factory.xml.BeanDefinitionParserDelegate'
      : (classpath?.handlers().get(namespace)?.value.trim() ??
        (hasSpring(classpath) ? undefined : builtInHandlers.get(namespace)?.stockClass));
  return { handler, jar: handler && jarOf(handler, classpath) };
}

/** By convention a schema lies directly below its namespace, or is named after it. The shortest name has no version. */
function usualSchema(namespace: string, classpath: Classpath | undefined): string | undefined {
  const fits = (location: string): boolean =>
    location.startsWith(namespace) && /^(\/[^/]+|\.xsd)$/.test(location.slice(namespace.length));
  return [...(classpath?.schemas().keys() ?? [])].filter(fits).sort((a, b) => a.length - b.length)[0];
}

/** Conflicts over any namespace, and over the schema locations that are in use. */
export function conflictingMappings(classpath: Classpath, needed: NeededSchema[]): Symptom[] {
  const locations = new Set(needed.flatMap(({ systemId }) => schemaKey(systemId, classpath) ?? []));
  return [
    ...[...classpath.handlers()].flatMap(([namespace, mapping]) => conflict(namespace, mapping, 'handlers')),
    ...[...locations].flatMap((key) => conflict(key, classpath.schemas().get(key) as Mapping, 'schemas')),
  ];
}

/** The entry of `spring.schemas` that PluggableSchemaResolver takes for a location. */
export function schemaKey(systemId: string, classpath: Classpath): string | undefined {
  return [systemId, systemId.replace(/^https:/, 'http:')].find((key) => classpath.schemas().has(key));
}

function conflict(key: string, { value, root, shadowed }: Mapping, table: 'handlers' | 'schemas'): Symptom[] {
  const bare = (text: string): string => text.trim().replace(/^\//, '');
  const losers = shadowed.filter((other) => bare(other.value) !== bare(value));
  if (losers.length === 0) return [];
  return [
    {
      id: 'conflicting-mapping',
      message: `${key} is mapped to different ${table}`,
      related: [
        { text: `wins: ${value}, in`, location: mappingFile(root, table) },
        ...losers.map((loser) => ({ text: `loses: ${loser.value}, in`, location: mappingFile(loser.root, table) })),
      ],
      remedy: 'The last on the classpath wins, so another order gives other beans. Keep only one of the mappings.',
    },
  ];
}
