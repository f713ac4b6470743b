import type { Location } from '../util/location.js';

export interface Attribute {
  /** Empty for an attribute without a prefix. */
  readonly namespace: string;
  /** The local name. */
  readonly name: string;
  /** The name as written, with its prefix. */
  readonly qualifiedName: string;
  readonly value: string;
}

/** An XML element as Spring's parser hands it over, with the attribute defaults of its schema filled in. */
export interface Element {
  readonly namespace: string;
  /** The local name. */
  readonly name: string;
  /** The name as written, with its prefix. */
  readonly qualifiedName: string;
  readonly location: Location;
  /** The line on which the element closes. */
  readonly endLine: number;
  readonly parent: Element | undefined;
  /** The place among all of the parent's DOM nodes, where text and comments count too. */
  readonly nodeIndex: number;
  /** Sorted by qualified name, as in Spring's DOM, and without namespace declarations. */
  readonly attributes: readonly Attribute[];
  /** The element's own text and CDATA, without that of its children. */
  readonly text: string;
  /** All the text below the element, like the DOM's `textContent`. */
  readonly textContent: string;
  /** The attribute's value, or `''` if it is absent, like the DOM's `getAttribute`. */
  attribute(name: string): string;
  /** The attribute's value if it holds more than white space. */
  optional(name: string): string | undefined;
  has(name: string): boolean;
  /** The child elements with one of these local names, in any namespace and in document order; all if none is given. */
  children(...names: string[]): readonly Element[];
  child(name: string): Element | undefined;
}

/** By the element's local name, or by `parent/name`, which wins and replaces it. */
export type AttributeDefaults = Record<string, Record<string, string>>;
