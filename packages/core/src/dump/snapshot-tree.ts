import type { KeptAttribute } from '../model/definition.js';
import { DumpError, fail } from '../util/diagnostic.js';
import { append } from '../util/group.js';
import { limits } from '../util/limits.js';
import type { XmlElement } from '../xml/element.js';
import { parseXml } from '../xml/parse.js';
import { fileSource } from '../xml/source.js';

export interface SnapshotElement {
  namespace: string;
  name: string;
  attributes: KeptAttribute[];
  children: (SnapshotElement | string)[];
  /** The comments between this element and the one before it. */
  comments: string[];
  /** The processing instructions directly inside it. */
  instructions: Instruction[];
  file: string;
  line: number;
}

/** Expanding a tag can nest beans deeper than its file did. */
const maxDepth = limits.nesting * 4;

export interface Instruction {
  target: string;
  body: string;
  file: string;
  line: number;
}

export function parseSnapshot(text: string, file: string): SnapshotElement {
  const instructions = new Map<XmlElement | undefined, Instruction[]>();
  const comments = new Map<XmlElement, string[]>();
  const convert = (element: XmlElement): SnapshotElement => {
    const children: SnapshotElement['children'] = [];
    for (const node of element.content) {
      if (typeof node !== 'string') children.push(convert(node));
      else if (typeof children.at(-1) === 'string') children[children.length - 1] += node;
      else if (node !== '') children.push(node);
    }
    const attributes = element.written.map(({ namespace, name, value }) => ({ namespace, name, value }));
    const { namespace, name, location } = element;
    return {
      namespace,
      name,
      attributes,
      children,
      comments: comments.get(element) ?? [],
      instructions: instructions.get(element) ?? [],
      file,
      line: location.line ?? 1,
    };
  };
  try {
    const { root } = parseXml(fileSource(text, file), {
      maxDepth,
      onElement: (element, before) => before.length > 0 && comments.set(element, before),
      onInstruction: (found, { line = 1 }, parent) => append(instructions, parent, { ...found, file, line }),
    });
    return convert(root);
  } catch (error) {
    if (!(error instanceof DumpError)) throw error;
    const isCut = !/<\/beans>\s*$/.test(text) && error.diagnostics[0]?.id === 'malformed-xml';
    const line = isCut ? text.split('\n').length : (error.diagnostics[0]?.location?.line ?? 1);
    return badSnapshot({ file, line }, error.message);
  }
}

export function badSnapshot({ file, line }: { file: string; line: number }, cause: string): never {
  return fail('bad-snapshot', `the snapshot cannot be read: ${cause}`, {
    location: { file, line },
    remedy: 'Restore it from version control, or write it again with "spring-dump dump".',
  });
}

/** The plain attributes of an element. One that a dump never has is an error, since ignoring it could hide a change. */
export function attributesOf<Name extends string>(
  element: SnapshotElement,
  known: readonly Name[],
): Partial<Record<Name, string>> {
  const found: Partial<Record<Name, string>> = {};
  for (const { namespace, name, value } of element.attributes) {
    if (namespace !== '') continue;
    if (!known.includes(name as Name)) badSnapshot(element, `<${element.name}> has the unknown attribute "${name}"`);
    found[name as Name] = value;
  }
  return found;
}

export function required(element: SnapshotElement, name: string, value: string | undefined): string {
  return value ?? badSnapshot(element, `<${element.name}> lacks "${name}"`);
}

export function elementsOf(element: SnapshotElement, only?: string): SnapshotElement[] {
  return element.children.filter((child): child is SnapshotElement => {
    if (typeof child !== 'string') return only === undefined || child.name === only || unexpected(child);
    if (child.trim() !== '') badSnapshot(element, `<${element.name}> holds stray text`);
    return false;
  });
}

export function textOf(element: SnapshotElement): string {
  return element.children.map((child) => (typeof child === 'string' ? child : unexpected(child))).join('');
}

export function unexpected(element: SnapshotElement): never {
  return badSnapshot(element, `<${element.name}> does not belong here`);
}
