import {
  type BeanBuilder,
  bean,
  classesOf,
  type Element,
  type Input,
  object,
  type Parser,
  type ParserContext,
  ref,
  type Value,
} from '../../handler-api/index.js';

/** A bean of a class below `org.springframework`. */
export const spring = (className: string): BeanBuilder => bean(`org.springframework.${className}`);

export const infrastructure = (className: string): BeanBuilder => spring(className).infrastructure();

/** The one instance of an aspect that AspectJ weaves in. */
export const wovenAspect = (className: string): BeanBuilder => spring(className).with({ factoryMethod: 'aspectOf' });

/** The attribute's value if it is there, even if it is empty. */
export const attributeIfPresent = (element: Element | undefined, name: string): string | undefined =>
  element?.has(name) ? element.attribute(name) : undefined;

/** The attribute's value, which must be more than white space. */
export function required(element: Element, name: string, context: ParserContext): string {
  const problem = `<${element.qualifiedName}> has no value for '${name}'`;
  return element.optional(name) ?? context.error(problem, element, 'Give the attribute a value.');
}

/** The value of an attribute that may be absent, but not empty. */
export function nonEmptyAttribute(
  element: Element | undefined,
  name: string,
  context: ParserContext,
): string | undefined {
  return element?.has(name) ? required(element, name, context) : undefined;
}

/** A reference by an attribute that may be absent, but not empty. */
export const nonEmptyReference = (
  element: Element | undefined,
  name: string,
  context: ParserContext,
): Value | undefined => ref(nonEmptyAttribute(element, name, context));

/** What the table has for the attribute's value; undefined if the attribute has none. */
export function choice<T>(element: Element, name: string, table: Record<string, T>, context: ParserContext) {
  const value = element.attribute(name) || undefined;
  if (value === undefined || Object.hasOwn(table, value)) return value === undefined ? undefined : table[value];
  return context.error(`'${value}' is no value for '${name}'`, element, `Use one of ${Object.keys(table).join(', ')}.`);
}

/** Registers a definition unless one has its name. */
export function registerOnce(context: ParserContext, name: string, built: BeanBuilder): void {
  if (!context.registry.has(name)) context.registry.register(name, built);
}

/** Registers a definition that a second use of the tag must not replace. */
export function registerSole(context: ParserContext, name: string, built: BeanBuilder): void {
  if (context.registry.has(name))
    context.error(`the context already has ${name}`, undefined, 'Use this tag only once.');
  context.registry.register(name, built);
}

/** Registers a definition under the element's `id`, or else under a generated name. */
export function registerById(context: ParserContext, element: Element, built: BeanBuilder): void {
  context.registry.register(element.optional('id') ?? context.registry.generateName(built), built.source(element));
}

/** Spring's parsers link against other modules of Spring. How they break without one is for the JVM to tell. */
export function requiringModules(modules: string[], parsers: Record<string, Parser>): Record<string, Parser> {
  const guarded =
    (parse: Parser): Parser =>
    (element, context) => {
      const present = context.classpath?.springModules();
      const missing = present?.has('spring-beans') && modules.find((name) => !present.has(name));
      if (missing)
        context.decline(`<${element.qualifiedName}> loads classes of ${missing}, which is not on the classpath`);
      return parse(element, context);
    };
  return Object.fromEntries(Object.entries(parsers).map(([name, parse]) => [name, guarded(parse)]));
}

/** Whether Spring finds a library by one of its classes. A class that lacks a supertype is left to the JVM to judge. */
export function hasLibrary(context: ParserContext, className: string): boolean {
  if (!context.classpath?.hasClass(className)) return false;
  const loadable = classesOf(context.classpath).isLoadable(className);
  return loadable || context.decline(`Spring looks for ${className}, which lacks a supertype on this classpath`);
}

/** A live object of a class below `org.springframework`. As in the JVM engine, a flag that is off is left out. */
export function live(className: string, fields: Record<string, Input | undefined>): Value {
  return object(
    `org.springframework.${className}`,
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== false)),
  );
}
