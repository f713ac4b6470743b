import type { KeptAttribute, KeptElement } from '../model/definition.js';
import { unwritable } from '../model/normalise.js';
import { beansNamespace, prefixFor } from '../model/tag-name.js';
import { fail } from '../util/diagnostic.js';
import { xmlNamespace } from './format.js';

export type Attribute = [name: string, value: string | undefined];

/** Indented lines of XML, which remember the names and namespaces that they use. */
export class XmlOutput {
  /** Each element written, with the attributes that it had. */
  readonly vocabulary = new Map<string, Set<string>>();
  /** Namespace to prefix. */
  readonly prefixes = new Map<string, string>();
  private lines: string[] = [];
  private indent: string;

  constructor(indent = '') {
    this.indent = indent;
  }

  /** What has been written since the last call. */
  take(): string {
    const text = this.lines.join('\n');
    this.lines = [];
    return text;
  }

  line(text: string): void {
    this.lines.push(this.indent + text);
  }

  /** Attributes in `ownLines` get a line each. */
  element(name: string, attributes: Attribute[], children?: () => void, ownLines: Attribute[] = []): void {
    this.line(`<${name}${this.attributes(name, attributes)}`);
    for (const attribute of ownLines) {
      if (attribute[1] !== undefined) this.line(' '.repeat(name.length + 1) + this.attributes(name, [attribute]));
    }
    const last = this.lines.length - 1;
    if (children) {
      const outer = this.indent;
      this.indent += '  ';
      children();
      this.indent = outer;
    }
    const empty = last === this.lines.length - 1;
    this.lines[last] += empty ? '/>' : '>';
    if (!empty) this.line(`</${name}>`);
  }

  textElement(name: string, attributes: Attribute[], text: string): void {
    this.line(`<${name}${this.attributes(name, attributes)}>${escapeText(text)}</${name}>`);
  }

  qualify({ namespace, name }: Omit<KeptAttribute, 'value'>): string {
    if (namespace === '') return name;
    if (namespace === xmlNamespace) return `xml:${name}`;
    let prefix = this.prefixes.get(namespace);
    if (!prefix) {
      const taken = new Set(['xsi', ...this.prefixes.values()]);
      prefix = prefixFor(namespace);
      for (let count = 2; taken.has(prefix); count++) prefix = `${prefixFor(namespace)}${count}`;
      this.prefixes.set(namespace, prefix);
    }
    return `${prefix}:${name}`;
  }

  kept(element: KeptElement, inherited = beansNamespace): void {
    if (element.children.some((child) => typeof child === 'string')) {
      this.line(this.inline(element, inherited));
      return;
    }
    const { name, attributes, namespace } = this.keptTag(element, inherited);
    this.element(name, attributes, () => {
      for (const child of element.children) this.kept(child as KeptElement, namespace);
    });
  }

  /** An element that holds text is not indented inside, since that would add to the text. */
  private inline(element: KeptElement, inherited: string): string {
    const { name, attributes, namespace } = this.keptTag(element, inherited);
    const content = element.children.map((child) =>
      typeof child === 'string' ? escapeText(child) : this.inline(child, namespace),
    );
    return `<${name}${this.attributes(name, attributes)}>${content.join('')}</${name}>`;
  }

  private keptTag(
    element: KeptElement,
    inherited: string,
  ): { name: string; attributes: Attribute[]; namespace: string } {
    const bare = element.namespace === '' || element.namespace === beansNamespace;
    const namespace = bare ? element.namespace : inherited;
    return {
      name: bare ? element.name : this.qualify(element),
      namespace,
      attributes: [
        ['xmlns', namespace === inherited ? undefined : namespace],
        ...element.attributes.map((attribute): Attribute => [this.qualify(attribute), attribute.value]),
      ],
    };
  }

  private attributes(element: string, attributes: Attribute[]): string {
    let used = this.vocabulary.get(element);
    if (!used) {
      used = new Set();
      this.vocabulary.set(element, used);
    }
    let text = '';
    for (const [name, value] of attributes) {
      if (value === undefined) continue;
      used.add(name);
      text += ` ${name}="${escapeAttribute(value)}"`;
    }
    return text;
  }
}

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const harmless = /^[ !#-%'-;=?-~]*$/;

function escapeWith(text: string, special: RegExp): string {
  if (harmless.test(text)) return text;
  if (unwritable.test(text)) {
    fail('unwritable-text', `XML cannot hold a character of the name or key ${JSON.stringify(text)}`, {
      remedy: 'Take the control character out of it.',
    });
  }
  return text.replace(special, (char) => entities[char] ?? `&#${char.charCodeAt(0)};`);
}

/** Besides markup, escapes whatever a parser, an editor or git may take for a line end. */
export const escapeAttribute = (text: string): string => escapeWith(text, /[&<>"\t\n\r\x7f-\x9f\u2028\u2029]/g);

const escapeText = (text: string): string => escapeWith(text, /[&<>\r\x7f-\x9f\u2028\u2029]/g);
