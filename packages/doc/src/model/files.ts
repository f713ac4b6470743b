import { type Component, type KeptElement, type Origin, tagName } from '@spring-dump/core/model';
import { append, displayPath, type Location } from '@spring-dump/core/util';
import type { SourceTags, XmlElement } from '@spring-dump/core/xml';
import type { ContextInput } from './input.js';
import { pageNames, shortLabels } from './page-names.js';
import { Redactor } from './redact.js';
import type { DocBean, DocContext, DocFile, DocTag, SourceElement } from './types.js';

/** A top-level tag, with what the model knows of it. A file that is read twice still has each tag once. */
interface Written {
  location: Location;
  namespace: string;
  name: string;
  /** Stands in where the file does not show the tag. */
  fallback: SourceElement;
  /** The definitions and kept elements that it became, left out or not. */
  made: unknown[];
  kept?: boolean;
}

/** Gives a context its files and their tags, and ties each bean to its tag. */
export function addFiles(context: DocContext, input: ContextInput, sources: SourceTags, root: string): void {
  const { unfilteredModel } = input;
  const { components } = unfilteredModel;
  const lineage = (at: number | undefined): Component[] => {
    const component = components[at ?? -1];
    return component ? [component, ...lineage(component.parent)] : [];
  };
  const topOf = ({ component }: Origin): Component | undefined => lineage(component).at(-1);
  const shownBeans = new Map(context.beans.map((bean) => [bean.name, bean]));
  const written = writtenTags(input);
  const shows = new Map<string, { component: Component; shown: boolean }>();
  for (const bean of unfilteredModel.beans) {
    for (const { definition, origin } of [bean, ...(bean.overrode ?? [])]) {
      for (const component of lineage(origin.component)) {
        const key = keyOf(component);
        shows.set(key, { component, shown: shows.get(key)?.shown || shownBeans.has(bean.name) });
        if (component.parent === undefined) written.get(key)?.made.push(bean.name, definition);
      }
    }
  }
  const leftOut = new Set<XmlElement>();
  for (const [key, { component, shown }] of shows) {
    if (shown) continue;
    written.delete(key);
    const element = sources.find(component.location, component.name);
    if (element) leftOut.add(element);
  }
  const files = filesOf(context, input, [...written.values()], root);
  const redactor = new Redactor(input);
  const tags = new Map<string, DocTag>();
  for (const [key, { location, namespace, name, fallback, made, kept = false }] of written) {
    const element = sources.find(location, name);
    const file = files.get(location.file) as DocFile;
    const source = element ? redactor.copy(element, made, leftOut) : fallback;
    const tag = { name: tagName(namespace, name), file, line: location.line, source, beans: [], overridden: [], kept };
    tags.set(key, tag);
    file.tags.push(tag);
  }
  const tagOf = (origin: Origin): DocTag | undefined => {
    const top = topOf(origin);
    return top && tags.get(keyOf(top));
  };
  for (const { name, origin, overrode = [] } of input.model.beans) {
    const bean = shownBeans.get(name) as DocBean;
    const own = components[origin.component ?? -1];
    const maker = lineage(origin.component).find((one) => tagName(one.namespace, one.name) === origin.tag);
    bean.writtenTag = maker && sources.find(maker.location, maker.name)?.qualifiedName;
    bean.tag = tagOf(origin);
    bean.tag?.beans.push(bean);
    bean.line = own?.location.file === topOf(origin)?.location.file ? own?.location.line : bean.tag?.line;
    bean.description ??= own?.description;
    bean.overrode = overrode.map((earlier) => ({ definition: earlier.definition, tag: tagOf(earlier.origin) }));
    for (const tag of new Set(bean.overrode.map((earlier) => earlier.tag)))
      if (tag !== bean.tag) tag?.overridden.push(bean);
  }
  for (const file of files.values()) file.tags.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  context.files = [...files.values()];
}

const keyOf = ({ location: { file, line, column }, name }: { location: Location; name: string }): string =>
  `${line}:${column} ${name} ${file}`;

function writtenTags({ unfilteredModel }: ContextInput): Map<string, Written> {
  const written = new Map<string, Written>();
  const add = (tag: Written): unknown => written.set(keyOf(tag), tag);
  for (const { location, namespace, name, parent, attributes = {} } of unfilteredModel.components) {
    const fallback = { name: tagName(namespace, name), attributes: Object.entries(attributes), children: [] };
    if (parent === undefined) add({ location, namespace, name, fallback, made: [] });
  }
  for (const { element, location } of unfilteredModel.unexpanded) {
    const { namespace, name } = element;
    if (location) add({ location, namespace, name, fallback: sourceOfKept(element), made: [element], kept: true });
  }
  return written;
}

export function sourceOfKept({ namespace, name, attributes, children }: KeptElement): SourceElement {
  return {
    name: tagName(namespace, name),
    attributes: attributes.map((attribute) => [tagName(attribute.namespace, attribute.name), attribute.value]),
    children: children.map((child) => (typeof child === 'string' ? child : sourceOfKept(child))),
  };
}

function filesOf(
  context: DocContext,
  { unfilteredModel }: ContextInput,
  tags: Written[],
  root: string,
): Map<string, DocFile> {
  const paths = new Set([...unfilteredModel.loads, ...tags.map(({ location }) => location)].map(({ file }) => file));
  const names = new Map<string, string>();
  const used = new Set<string>();
  for (const path of paths) {
    // Two archives outside the project can have one name.
    let name = displayPath(path, root);
    for (let count = 2; used.has(name); count++) name = `${displayPath(path, root)} (${count})`;
    names.set(path, name);
    used.add(name);
  }
  const labelOf = shortLabels([...used]);
  const pageOf = pageNames([...used].map(labelOf));
  const files = new Map<string, DocFile>();
  for (const [path, name] of names) {
    const label = labelOf(name);
    files.set(path, {
      name,
      label,
      page: `${context.folder}/files/${pageOf(label)}.html`,
      context,
      imports: [],
      tags: [],
    });
  }
  const imports = new Map<DocFile | undefined, DocFile[]>();
  for (const { file, importedFrom } of unfilteredModel.loads) {
    append(imports, files.get(unfilteredModel.loads[importedFrom?.load ?? -1]?.file ?? ''), files.get(file) as DocFile);
  }
  for (const file of files.values()) file.imports = [...new Set(imports.get(file))];
  return files;
}
