import { locate, type Resource } from '@spring-dump/core/classpath';
import { beansNamespace, type ContextRequest } from '@spring-dump/core/model';
import { decodeLeniently, fillPlaceholders } from '@spring-dump/core/util';
import { relativeTo } from '../discovery/layout.js';
import { type Outline, readOutline } from '../discovery/outline.js';
import type { Project } from '../project/project.js';
import { digest, UnknownInputs } from './digest.js';

/** A line for a context's settings, and one for each file that it may read, with a digest of each. */
export function contextInputs(request: ContextRequest, { root, classpath }: Project): string[] {
  const { files, root: _, webapp: __, parent, ...settings } = request;
  const properties = propertiesOf(request);
  const find = (location: string, from?: Resource): Resource[] =>
    locate(fillPlaceholders(location, properties).trim(), { classpath, root, relativeTo: from });
  const lineFor = (resource: Resource): string =>
    `  ${resource.path ?? relativeTo(root, resource.file)} ${digest(resource.read())}`;

  const lines = [`context ${request.name} ${digest(JSON.stringify([settings, parent?.name]))}`];
  const queue = files.flatMap((location) => find(location));
  const seen = new Set<string>();
  for (const resource of queue) {
    lines.push(lineFor(resource));
    // A relative import can depend on how its file was reached, so the same file by another way is read again.
    const way = `${resource.file} ${resource.path} ${resource.anyRoot}`;
    if (seen.has(way)) continue;
    seen.add(way);
    const elements = elementsOf(resource);
    queue.push(...elements.flatMap(importOf).flatMap((location) => find(location, resource)));
    for (const location of new Set(elements.flatMap(possiblePaths))) {
      lines.push(...[...find(location), ...find(location, resource)].map(lineFor));
    }
  }
  return lines;
}

function propertiesOf({ parent, properties }: ContextRequest): Record<string, string> {
  return { ...(parent && propertiesOf(parent)), ...properties };
}

const externalEntity = /<!ENTITY\s+(%\s*)?\S+\s+(SYSTEM|PUBLIC)/;
const entityWithMarkup = /<!ENTITY[^>]*[<&]/;
const localDtd = /<!DOCTYPE\s+\S+\s+(SYSTEM|PUBLIC\s+"[^"]*")\s+["'](?!http)/;

/** Every element of a file, whatever its profile, outermost first. */
function elementsOf(resource: Resource): Outline[] {
  const text = decodeLeniently(resource.read());
  const { root, error } = readOutline(text);
  if (error || !root) throw new UnknownInputs(`${resource.file} is malformed`);
  if ([externalEntity, entityWithMarkup, localDtd].some((pattern) => pattern.test(text))) {
    throw new UnknownInputs(`${resource.file} has an entity or a DTD of its own`);
  }
  const elements = [root];
  for (const { children } of elements) for (const child of children) elements.push(child);
  return elements;
}

const isCustom = ({ namespace }: Outline): boolean => namespace !== '' && namespace !== beansNamespace;

function importOf(element: Outline): string[] {
  const { resource } = element.attributes;
  return !isCustom(element) && element.name === 'import' && resource ? [resource] : [];
}

/** The words that may name a file: in a schema location, and anywhere in a custom tag, whose handler may open it. */
function possiblePaths(element: Outline): string[] {
  const texts = isCustom(element)
    ? [...Object.values(element.attributes), element.text]
    : Object.entries(element.attributes).flatMap(([name, value]) => (name.endsWith(':schemaLocation') ? [value] : []));
  return texts.flatMap((text) => [text.trim(), ...text.split(/[\s,;]+/)]).filter(mayBePath);
}

const localFileUrl = /^file:(?!\/\/[^/])/;
/** Path characters and placeholders, ending in an extension, a last segment or a placeholder. */
const plainPath = /^(?:[\w./\\ -]|\$\{[^}]*\})*(?:[./]\w+|\$\{[^}]*\})$/;

/** What is on the classpath needs no look, and a pattern without a scheme is more likely a URL's or a pointcut's. */
const mayBePath = (word: string): boolean => localFileUrl.test(word) || plainPath.test(word.slice(0, 300));
