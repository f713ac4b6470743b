import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { locate, parseClasspath, type Resource } from '@spring-dump/core/classpath';
import type { ContextRequest } from '@spring-dump/core/model';
import { byCodePoint, messageOf } from '@spring-dump/core/util';
import { layoutOf, relativeTo } from '../discovery/layout.js';
import { decodeXml, type Outline, readOutline } from '../discovery/outline.js';
import { fillPlaceholders } from '../discovery/placeholders.js';
import { findSpringFiles } from '../discovery/spring-files.js';
import { placeOf } from '../project/find-contexts.js';
import type { Options } from '../project/options.js';
import { resolvePath } from '../project/paths.js';
import { openProject, type Project } from '../project/project.js';
import { loadSettings } from '../project/settings.js';

/**
 * Lines that change whenever the result of `check` can, given the same classpath, and that hold no absolute path.
 * Where it is not known what the check will read, they differ each time.
 */
export async function fingerprint(options: Options): Promise<string[]> {
  try {
    const project = await openProject(await loadSettings(options));
    refuseLinkedJars(project);
    return [
      `java ${javaVersion(options.java)}`,
      `config ${digest(JSON.stringify(project.config))}`,
      ...project.contexts.flatMap(({ request }) => contextLines(request, project)),
      ...springFileLines(project),
      ...handlerLines(project),
      ...snapshotLines(project),
    ];
  } catch (error) {
    // The check itself reports what is wrong with the project.
    return [`The check always runs: ${messageOf(error)}`, randomUUID()];
  }
}

function refuseLinkedJars({ classpath, options, cwd }: Project): void {
  if (typeof options.classpath !== 'string') return;
  const given = new Set(parseClasspath(options.classpath, cwd));
  const linked = classpath?.roots.find(({ file }) => !given.has(file.split('!/')[0] ?? file));
  if (linked) throw new Error(`a manifest adds ${linked.file} to the classpath`);
}

function javaVersion(java: string | undefined): string {
  if (java === undefined) return 'unknown';
  // Java 8's home is the jre folder inside the JDK.
  const release = ['../../release', '../../../release'].map((way) => path.resolve(java, way)).find(fs.existsSync);
  return (release && /^JAVA_VERSION="((?:1\.)?\d+)/m.exec(fs.readFileSync(release, 'utf8'))?.[1]) || 'unknown';
}

function contextLines(request: ContextRequest, { root, classpath }: Project): string[] {
  if (request.stage === 'processed') throw new Error(`post-processors can read any file, in context ${request.name}`);
  const { files, root: _, webapp: __, parent, ...settings } = request;
  const properties = propertiesOf(request);
  const lines = [`context ${request.name} ${digest(JSON.stringify([settings, parent?.name]))}`];
  const line = (resource: Resource) =>
    `  ${resource.path ?? relativeTo(root, resource.file)} ${digest(resource.read())}`;
  const find = (location: string, from?: Resource) =>
    locate(fillPlaceholders(location, properties).trim(), { classpath, root, relativeTo: from });

  const queue = files.flatMap((location) => find(location));
  const seen = new Set<string>();
  for (const resource of queue) {
    lines.push(line(resource));
    // A relative import can depend on how its file was reached, so the same file by another way is read again.
    const key = `${resource.file} ${resource.path} ${resource.anyRoot}`;
    if (seen.has(key)) continue;
    seen.add(key);
    const { imports, paths } = mentionsIn(resource);
    queue.push(...imports.flatMap((location) => find(location, resource)));
    lines.push(...[...paths].flatMap((location) => [...find(location), ...find(location, resource)]).map(line));
  }
  return lines;
}

function propertiesOf({ parent, properties }: ContextRequest): Record<string, string> {
  return { ...(parent && propertiesOf(parent)), ...properties };
}

/** A file's imports under every profile, and the words of its schema locations and custom tags that may name files. */
function mentionsIn(resource: Resource): { imports: string[]; paths: Set<string> } {
  const text = decodeXml(resource.read());
  const { root, error } = readOutline(text);
  if (error || !root) throw new Error(`${resource.file} is malformed`);
  if (
    /<!ENTITY\s+(%\s*)?\S+\s+(SYSTEM|PUBLIC)|<!ENTITY[^>]*[<&]|<!DOCTYPE\s+\S+\s+(SYSTEM|PUBLIC\s+"[^"]*")\s+["'](?!http)/.test(
      text,
    )
  ) {
    throw new Error(`${resource.file} has an entity or a DTD of its own`);
  }
  const imports: string[] = [];
  const paths = new Set<string>();
  const elements: Outline[] = [root];
  for (const { name, namespace, attributes, children, text: content } of elements) {
    for (const child of children) elements.push(child);
    const isCustom = namespace !== '' && !namespace.endsWith('/schema/beans');
    if (!isCustom && name === 'import' && attributes.resource) imports.push(attributes.resource);
    const values = Object.entries(attributes).filter(([key]) => isCustom || key.endsWith(':schemaLocation'));
    for (const value of [...values.map(([, each]) => each), isCustom ? content : '']) {
      for (const word of [value.trim(), ...value.split(/[\s,;]+/)]) if (mayBePath(word)) paths.add(word);
    }
  }
  return { imports, paths };
}

/** What is on the classpath needs no look, and a pattern without a scheme is more likely a URL's or a pointcut's. */
function mayBePath(word: string): boolean {
  return (
    /^file:(?!\/\/[^/])/.test(word) || /^(?:[\w./\\ -]|\$\{[^}]*\})*(?:[./]\w+|\$\{[^}]*\})$/.test(word.slice(0, 300))
  );
}

/** A file that no context loads gives the warning `incomplete`, which the config can make a failure. */
function springFileLines(project: Project): string[] {
  const files = findSpringFiles(layoutOf(placeOf(project, project.classpath)));
  return files.map(({ file }) => `file ${relativeTo(project.root, file)}`);
}

function handlerLines({ config, base, root }: Project): string[] {
  const named = Object.values(config.handlers ?? {}).flatMap((each) =>
    typeof each === 'string' ? each : Object.values(each),
  );
  const files = new Set(named.map((file) => resolvePath(base, file)));
  const lines: string[] = [];
  for (const file of files) {
    const text = fs.readFileSync(file, 'utf8');
    if (
      /\{%-?\s*(include|render|layout)\b|<import\b|\bprocess\b|\b(import|require|fetch)\s*\((?!\s*['"]\.)/.test(text)
    ) {
      throw new Error(`the handler ${file} may read more than its tag`);
    }
    for (const [, name = ''] of text.matchAll(/\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g)) {
      if (name.startsWith('.')) files.add(path.resolve(path.dirname(file), name));
      else if (name !== 'spring-dump') throw new Error(`the handler ${file} imports ${name}`);
    }
    lines.push(`handler ${relativeTo(root, file)} ${digest(text)}`);
  }
  return lines;
}

function snapshotLines({ snapshotFolder }: Project): string[] {
  const names = fs.existsSync(snapshotFolder) ? fs.readdirSync(snapshotFolder) : [];
  return names
    .filter((name) => name.endsWith('.xml'))
    .sort(byCodePoint)
    .map((name) => `snapshot ${name} ${digest(fs.readFileSync(path.join(snapshotFolder, name)))}`);
}

function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}
