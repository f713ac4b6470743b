/** Text as written, with the type that Spring converts it to. Live numbers, booleans, enums and classes are typed text. */
export interface TextValue {
  kind: 'text';
  text: string;
  type?: string;
}

export interface RefValue {
  kind: 'ref';
  bean: string;
  /** The reference skips this context and looks in its parent. */
  parent?: boolean;
}

/** An inner bean. A name that holds an identity hash is left out. */
export interface BeanValue {
  kind: 'bean';
  name?: string;
  aliases?: string[];
  definition: Definition;
}

export interface CollectionValue {
  kind: 'list' | 'set' | 'array';
  items: Value[];
  valueType?: string;
  merge?: boolean;
}

export interface MapValue {
  kind: 'map';
  entries: { key: Value; value: Value }[];
  keyType?: string;
  valueType?: string;
  merge?: boolean;
}

export interface PropsValue {
  kind: 'props';
  entries: { key: string; value: string }[];
  merge?: boolean;
}

/** The state of a live Java object that a handler put in a definition. */
export interface ObjectValue {
  kind: 'object';
  class: string;
  fields: { name: string; value: Value }[];
}

/** A custom element that no handler expanded. */
export interface UnexpandedValue {
  kind: 'unexpanded';
  element: KeptElement;
}

export type Value =
  | TextValue
  | RefValue
  | BeanValue
  | CollectionValue
  | MapValue
  | PropsValue
  | ObjectValue
  | UnexpandedValue
  | { kind: 'null' }
  | { kind: 'idref'; bean: string };

/** An element kept as written, without its prefixes, its comments and the white space between its child elements. */
export interface KeptElement {
  namespace: string;
  name: string;
  attributes: KeptAttribute[];
  children: (KeptElement | string)[];
}

export interface KeptAttribute {
  /** Empty for an attribute without a prefix. */
  namespace: string;
  name: string;
  value: string;
}

export interface Meta {
  key: string;
  value: string;
}

export interface Property {
  name: string;
  value: Value;
  /** Spring skips the property if the class has no setter for it. */
  optional?: boolean;
  meta?: Meta[];
}

export interface ConstructorArg {
  index?: number;
  name?: string;
  type?: string;
  value: Value;
}

export interface Qualifier {
  type: string;
  /** Includes the attribute `value`. */
  attributes: Meta[];
}

export type MethodOverride =
  | { kind: 'lookup'; method: string; bean: string }
  | { kind: 'replace'; method: string; replacer: string; argTypes: string[] };

export type Role = 'application' | 'support' | 'infrastructure';

export type Autowire = 'no' | 'byName' | 'byType' | 'constructor' | 'autodetect';

/** A bean definition. An absent field has Spring's default. */
export interface Definition {
  class?: string;
  parent?: string;
  /** Spring's own value: absent where it is empty, and the containing bean's where an inner bean took that. */
  scope?: string;
  abstract?: boolean;
  lazyInit?: boolean;
  autowire?: Autowire;
  autowireCandidate?: boolean;
  primary?: boolean;
  dependsOn?: string[];
  initMethod?: string;
  destroyMethod?: string;
  factoryBean?: string;
  factoryMethod?: string;
  description?: string;
  role?: Role;
  /**
   * The rest of what `<bean>` cannot say, where it is not the default, such as `init-method-optional`, `synthetic`
   * and `fallback`. Each is written as `<meta key="spring-dump:…">`. docs/format.md lists them.
   */
  traits?: Record<string, string>;
  meta?: Meta[];
  qualifiers?: Qualifier[];
  constructorArgs: ConstructorArg[];
  properties: Property[];
  methods?: MethodOverride[];
  /** Decorating elements and attributes that no handler expanded. */
  unexpandedElements?: KeptElement[];
  unexpandedAttributes?: KeptAttribute[];
}

/** Stands for text that a handler makes up afresh in each run. */
export const inventedMarker = 'spring-dump:invented';

/** Stands for a value that the config's `mask` hides. */
export const maskedMarker = 'spring-dump:masked';
