import { SaxesParser } from 'saxes';
import type { KeptAttribute } from '../model/definition.js';
import { fail } from '../util/diagnostic.js';
import { limits } from '../util/limits.js';

export interface SnapshotElement {
  namespace: string;
  name: string;
  attributes: KeptAttribute[];
  children: (SnapshotElement | string)[];
  /** The comments between this element and the one before it. */
  comments: string[];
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

export function parseSnapshot(text: string, file: string): { root: SnapshotElement; instructions: Instruction[] } {
  const instructions: Instruction[] = [];
  const parser = new SaxesParser({ xmlns: true });
  const open: SnapshotElement[] = [];
  let root: SnapshotElement | undefined;
  let comments: string[] = [];
  const addText = (more: string): void => {
    const children = open.at(-1)?.children;
    if (typeof children?.at(-1) === 'string') children[children.length - 1] += more;
    else children?.push(more);
  };
  parser.on('error', (error) => badSnapshot({ file, line: parser.line }, error.message.replace(/^\d+:\d+: |\.$/g, '')));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('comment', (comment) => comments.push(comment));
  parser.on('processinginstruction', (found) => instructions.push({ ...found, file, line: parser.line }));
  parser.on('closetag', () => {
    open.pop();
    if (comments.length > 0) comments = [];
  });
  parser.on('opentag', (tag) => {
    const attributes = Object.values(tag.attributes)
      .filter(({ name, prefix }) => name !== 'xmlns' && prefix !== 'xmlns')
      .map(({ uri, local, value }) => ({ namespace: uri, name: local, value }));
    const element = {
      namespace: tag.uri,
      name: tag.local,
      attributes,
      children: [],
      comments,
      file,
      line: parser.line,
    };
    if (open.length >= maxDepth) badSnapshot(element, `its elements nest more than ${maxDepth} deep`);
    comments = [];
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
  });
  parser.write(text).close();
  return { root: root ?? badSnapshot({ file, line: 1 }, 'it has no root element'), instructions };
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
