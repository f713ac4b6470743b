import type { Location } from '../util/location.js';
import { hasText } from '../util/strings.js';
import type { Attribute, Element } from './element-api.js';
import type { Source } from './source.js';

export const xsiNamespace = 'http://www.w3.org/2001/XMLSchema-instance';
export const xmlNamespace = 'http://www.w3.org/XML/1998/namespace';

export type Name = Omit<Attribute, 'value'>;

/** Prefix to URI, with `''` for the default namespace. */
export type Prefixes = ReadonlyMap<string, string>;

const none: readonly never[] = [];

/** The one implementation of `Element`. There can be a million of these, so all that can be shared or put off is. */
export class XmlElement implements Element {
  /** A comment or processing instruction is an empty string. */
  content: readonly (XmlElement | string)[] = none;
  /** The schema's defaults for this kind of element, whether or not the file gives those attributes. */
  defaults: readonly Attribute[] = none;
  end = 0;

  constructor(
    private readonly tag: Name & { prefixes: Prefixes; source: Source },
    public written: readonly Attribute[],
    readonly parent: XmlElement | undefined,
    readonly start: number,
  ) {}

  get namespace(): string {
    return this.tag.namespace;
  }

  get name(): string {
    return this.tag.name;
  }

  get qualifiedName(): string {
    return this.tag.qualifiedName;
  }

  get prefixes(): Prefixes {
    return this.tag.prefixes;
  }

  get generated(): boolean {
    return this.tag.source.generated === true;
  }

  get location(): Location {
    return this.tag.source.locate(this.start);
  }

  get endLine(): number {
    return this.tag.source.locate(this.end).line ?? 1;
  }

  get nodeIndex(): number {
    return this.parent?.content.indexOf(this) ?? 0;
  }

  get attributes(): Attribute[] {
    const absent = this.defaults.filter(
      ({ namespace, name }) => !this.written.some((given) => given.name === name && given.namespace === namespace),
    );
    return [...this.written, ...absent].sort((a, b) => (a.qualifiedName < b.qualifiedName ? -1 : 1));
  }

  get text(): string {
    let text = '';
    for (const node of this.content) if (typeof node === 'string') text += node;
    return text;
  }

  get textContent(): string {
    return this.content.map((node) => (typeof node === 'string' ? node : node.textContent)).join('');
  }

  /** The attribute's value, or undefined if it is absent. */
  find(name: string): string | undefined {
    for (const attribute of this.written) if (attribute.qualifiedName === name) return attribute.value;
    for (const attribute of this.defaults) if (attribute.qualifiedName === name) return attribute.value;
    return undefined;
  }

  attribute(name: string): string {
    return this.find(name) ?? '';
  }

  optional(name: string): string | undefined {
    const value = this.find(name);
    return hasText(value) ? value : undefined;
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  children(...names: string[]): XmlElement[] {
    const found: XmlElement[] = [];
    for (const node of this.content) {
      if (typeof node !== 'string' && (names.length === 0 || names.includes(node.name))) found.push(node);
    }
    return found;
  }

  child(name: string): XmlElement | undefined {
    for (const node of this.content) if (typeof node !== 'string' && node.name === name) return node;
    return undefined;
  }
}
