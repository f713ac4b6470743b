import type { Classpath } from '../../classpath/types.js';
import type { Autowire, CollectionValue, MapValue, PropsValue, Value } from '../../model/definition.js';
import type { Attribute, AttributeDefaults, Element } from '../../xml/element-api.js';
import type { SpringLine } from '../spring/lines.js';
import type { BeanBuilder } from './builder.js';

/** What one namespace's tags do. The keys of each table are local names; `*` takes any name that has no entry. */
export interface NamespaceHandler {
  /** Runs once for each context, before the handler's first tag. Tables that it returns add to those below. */
  init?(environment: Environment): HandlerTables | Nothing;
  /** For elements at the top level or in the place of a value. */
  parsers?: Record<string, Parser>;
  /** For elements directly inside a `<bean>`. */
  decorators?: Record<string, BeanDecorator<Element>>;
  /** For attributes on a `<bean>`. */
  attributeDecorators?: Record<string, BeanDecorator<Attribute>>;
  /** The schema's attribute defaults, which apply where the schema is not on the classpath. */
  defaults?: AttributeDefaults | ((line: SpringLine) => AttributeDefaults);
}

export type HandlerTables = Pick<NamespaceHandler, 'parsers' | 'decorators' | 'attributeDecorators'>;

// biome-ignore lint/suspicious/noConfusingVoidType: a function without a return statement has to fit.
export type Nothing = undefined | void;

/** Registers what the element stands for. Where the element is a value, the bean returned becomes the inner bean. */
export type Parser = (element: Element, context: ParserContext) => BeanBuilder | Nothing;

/** Edits the bean, or returns another to take its place. */
export type BeanDecorator<Node> = (
  node: Node,
  holder: Holder,
  context: ParserContext,
) => Holder | BeanBuilder | Nothing;

/** A definition with its names. */
export interface Holder {
  name: string;
  aliases?: string[];
  bean: BeanBuilder;
}

/** What stays the same throughout one context. */
export interface Environment {
  readonly spring: SpringLine;
  /** Absent when the user gave none. */
  readonly classpath: Classpath | undefined;
  /** The project's folder. */
  readonly root: string;
  readonly registry: Registry;
  /** False for every class where there is no classpath. */
  hasClass(name: string): boolean;
  /** Fills in `${…}` from the context's properties. One without a value stays, or is an error if `required`. */
  resolvePlaceholders(text: string, options?: { required?: boolean }): string;
  /** Whether any of the profile expressions, such as `a & !b`, matches. */
  acceptsProfiles(expressions: readonly string[]): boolean;
}

export interface ParserContext extends Environment {
  /** The bean whose value this element is. Absent at the top level. */
  readonly containing: BeanBuilder | undefined;
  /** The `default-*` attributes in force. */
  readonly defaults: DocumentDefaults;
  readonly standard: StandardParser;
  /** Makes a child element a component inside the current one, and gives it the beans that `body` registers. */
  composite<T>(element: Element, body: () => T): T;
  /** Fails the context, pointing at `element` or else at the handler's tag. */
  error(message: string, element?: Element, remedy?: string): never;
  warn(id: string, message: string, element?: Element, remedy?: string): void;
  /** Gives up because only running Java can tell the answer. `auto` then takes the JVM engine. */
  decline(reason: string, element?: Element): never;
  /** Without a classpath, leaves the tag in the dump as written, with a warning. With one, declines. Call it first. */
  keep(reason?: string): never;
}

export interface DocumentDefaults {
  lazyInit: boolean;
  merge: boolean;
  autowire: Autowire;
  /** The patterns of `default-autowire-candidates`, as written. */
  autowireCandidates?: string;
  initMethod?: string;
  destroyMethod?: string;
}

export interface Registry {
  /** Whether a definition has this name. Aliases do not count. */
  has(name: string): boolean;
  /** The registered definition, open to changes. */
  get(name: string): BeanBuilder | undefined;
  /** In the order of registration. */
  names(): string[];
  /** Registers a definition, overriding any of the same name. */
  register(name: string, bean: BeanBuilder, aliases?: readonly string[]): void;
  /** Registers a definition under a generated name, and returns that. */
  registerGenerated(bean: BeanBuilder): string;
  /** The first free name of the form `class#0`. */
  generateName(bean: BeanBuilder): string;
  remove(name: string): void;
  alias(name: string, alias: string): void;
  removeAlias(alias: string): void;
  isAlias(name: string): boolean;
  /** The name at the end of a chain of aliases, or the name itself if it is no alias. */
  canonicalName(name: string): string;
}

/** The parser of the `beans` namespace, for custom elements that hold its attributes and children. */
export interface StandardParser {
  /** Reads an element as `<bean>`, without registering or decorating it. With `containing` it is an inner bean. */
  bean(element: Element, containing?: BeanBuilder): Holder;
  /** Applies the element's custom attributes and children, such as `p:` and `<aop:scoped-proxy>`. */
  decorate(element: Element, holder: Holder, containing?: BeanBuilder): Holder;
  /** Reads `scope`, `abstract`, `lazy-init`, `init-method` and the like, with the document's defaults. */
  attributes(element: Element, bean: BeanBuilder): BeanBuilder;
  /** Reads the `<property>` children. */
  properties(element: Element, bean: BeanBuilder): BeanBuilder;
  /** Reads the `<constructor-arg>` children. */
  constructorArgs(element: Element, bean: BeanBuilder): BeanBuilder;
  /** Reads the `<qualifier>` children. */
  qualifiers(element: Element, bean: BeanBuilder): BeanBuilder;
  /** Reads an element that is a value: `<bean>`, `<ref>`, `<value>`, `<list>`, a custom tag and so on. */
  value(element: Element, containing?: BeanBuilder): Value;
  /** Reads an element that holds a value as `<property>` does: in `value`, in `ref` or as its one child. */
  heldValue(element: Element, containing?: BeanBuilder): Value;
  list(element: Element, containing?: BeanBuilder): CollectionValue;
  set(element: Element, containing?: BeanBuilder): CollectionValue;
  map(element: Element, containing?: BeanBuilder): MapValue;
  props(element: Element): PropsValue;
  /**
   * Reads `xml` as the content of a `<beans>` that stands in the place of the handler's tag, with the prefixes in force
   * there. `<?element 0?>` stands for `elements[0]`. A nested tag must give one bean, which is returned.
   */
  beans(xml: string, elements?: readonly Element[]): BeanBuilder | undefined;
}
