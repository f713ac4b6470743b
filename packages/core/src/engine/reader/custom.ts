import path from 'node:path';
import type { Value } from '../../model/definition.js';
import { tagName } from '../../model/tag-name.js';
import { DumpError, messageOf, Rejection } from '../../util/diagnostic.js';
import { suggest } from '../../util/suggest.js';
import { type XmlElement, xmlNamespace, xsiNamespace } from '../../xml/element.js';
import type { Attribute } from '../../xml/element-api.js';
import { noHandler } from '../../xml/no-handler.js';
import type { BeanBuilder } from '../handler-api/builder.js';
import type { BeanDecorator, Holder, ParserContext } from '../handler-api/types.js';
import type { FoundHandler } from './handler-table.js';
import { Kept, keep, warnKept } from './kept.js';
import { createContext } from './parser-context.js';
import { reject, rethrowAt } from './rejection.js';
import { isStandard, type Scope } from './run.js';

const springSchemas = 'http://www.springframework.org/schema/';
const shorthands = new Set([`${springSchemas}p`, `${springSchemas}c`]);

export function parseTopLevel(element: XmlElement, scope: Scope): void {
  const { registry, handlers, unexpanded, warn } = scope.run;
  const before = registry.registrations;
  const result = parseCustom(element, scope);
  if (result === 'kept') unexpanded.push({ element: keep(element), location: element.location });
  else if (result?.definition && registry.registrations === before && handlers.users.has(element.namespace)) {
    warn({
      id: 'unregistered-bean',
      message: `the parser of <${element.qualifiedName}> returned a bean but registered none, so the dump lacks it`,
      location: element.location,
      remedy: 'Wrap the parser in beanParser(), or call registry.register().',
    });
  }
}

export function parseNested(element: XmlElement, scope: Scope, containing?: BeanBuilder): Value {
  const bean = parseCustom(element, scope, containing);
  if (bean === 'kept') return { kind: 'unexpanded', element: keep(element) };
  if (!bean?.definition) {
    reject(
      element,
      `<${element.qualifiedName}> cannot be used as a value`,
      'Move it to the top level, and refer to its bean.',
    );
  }
  return { kind: 'bean', name: scope.run.registry.innerName(element.qualifiedName), definition: bean.definition };
}

/** Hands the custom attributes of a `<bean>`, and then its custom children, to their handlers. */
export function decorate(element: XmlElement, original: Holder, scope: Scope, containing?: BeanBuilder): Holder {
  let holder = original;
  const isCustom = (node: Attribute): boolean => !isStandard(node) && node.namespace !== xsiNamespace;
  if (element.written.some(isCustom) || element.defaults.some(isCustom)) {
    for (const attribute of element.attributes) {
      if (isCustom(attribute)) holder = decorateWith(attribute, element, holder, scope, containing);
    }
  }
  for (const child of element.content) {
    if (typeof child !== 'string' && !isStandard(child)) holder = decorateWith(child, child, holder, scope, containing);
  }
  return holder;
}

function parseCustom(element: XmlElement, scope: Scope, containing?: BeanBuilder): BeanBuilder | 'kept' | undefined {
  const handler = scope.run.handlers.find(element.namespace, element);
  if (!handler) return unhandled(element, element, scope);
  try {
    return call(element, element, handler, createContext(element, scope, containing), scope, (context) => {
      const parse = entryFor(handler.tables().parsers, element, element, 'at the top level or as a value');
      return parse(element, context) || undefined;
    });
  } catch (error) {
    if (!(error instanceof Kept)) throw error;
    warnKept(element, element, scope.run, error.message);
    return 'kept';
  }
}

function decorateWith(
  node: Attribute | XmlElement,
  element: XmlElement,
  holder: Holder,
  scope: Scope,
  containing?: BeanBuilder,
): Holder {
  const { run } = scope;
  const handler = run.handlers.find(node.namespace, element);
  if (!handler) {
    const { definition } = holder.bean;
    // BeanDefinitionParserDelegate passes over what it has no handler for, unless the namespace looks like Spring's.
    if (run.environment.classpath && !node.namespace.startsWith(springSchemas)) {
      if (node.namespace !== xmlNamespace) warnIgnored(node, element, scope);
    } else if (node.namespace !== xmlNamespace && unhandled(node, element, scope)) {
      if ('value' in node) definition.unexpandedAttributes = [...(definition.unexpandedAttributes ?? []), node];
      else definition.unexpandedElements = [...(definition.unexpandedElements ?? []), keep(node)];
    }
    return holder;
  }
  // The handlers of p: and c: pass over elements.
  if (node === element && shorthands.has(node.namespace)) return holder;
  return call(node, element, handler, createContext(element, scope, containing), scope, (context) => {
    const { decorators, attributeDecorators } = handler.tables();
    const table = ('value' in node ? attributeDecorators : decorators) as Record<string, BeanDecorator<typeof node>>;
    const result = entryFor(
      table,
      node,
      element,
      'value' in node ? 'on a <bean>' : 'directly inside a <bean>',
    )(node, holder, context);
    if (result && 'definition' in result) return { ...holder, bean: result };
    if (result && !result.bean?.definition) throw new Error('it returned something other than a holder');
    return result || holder;
  });
}

/** Runs a handler on a node of `element`, and reports whatever it throws at that element. */
function call<T>(
  node: Attribute | XmlElement,
  element: XmlElement,
  handler: FoundHandler,
  context: ParserContext,
  { run }: Scope,
  body: (context: ParserContext) => T,
): T {
  try {
    const result =
      element.generated || shorthands.has(node.namespace)
        ? body(context)
        : run.trace.within(
            element,
            { tag: tagName(node.namespace, node.name), handler: handler.nameFor(node.name) },
            () => body(context),
          );
    if (!(result instanceof Promise)) return result;
    result.catch(() => undefined);
    throw new Error('it returned a promise, and handlers have to be synchronous');
  } catch (error) {
    if (error instanceof Kept || error instanceof DumpError || error instanceof Rejection) rethrowAt(element, error);
    const message = `the handler of ${written(node)} failed: ${messageOf(error).split('\n')[0]}`;
    const remedy = `Correct the tag, or its handler ${thrownIn(handler.nameFor(node.name), error)}.`;
    return reject(element, message, remedy, 'handler-failed');
  }
}

/** The name of a handler's file, with the line of it that an error came through. */
function thrownIn(file: string, error: unknown): string {
  const [, after = ''] = (error instanceof Error ? (error.stack ?? '') : '').split(file);
  return path.basename(file) + (/^:\d+/.exec(after)?.[0] ?? '');
}

function entryFor<T>(
  table: Record<string, T> = {},
  node: Attribute | XmlElement,
  element: XmlElement,
  where: string,
): T {
  const entry = Object.hasOwn(table, node.name) ? table[node.name] : table['*'];
  if (entry) return entry;
  const names = Object.keys(table).filter((name) => name !== '*');
  const [near] = suggest(node.name, names);
  const choice = names.length > 0 ? `Its handler takes these there: ${names.join(', ')}.` : 'Move or remove it.';
  return reject(
    element,
    `${written(node)} cannot be used ${where}`,
    near ? `Did you mean ${near}?` : choice,
    'handler-failed',
  );
}

/** Fails if there is a classpath. Without one, the node is kept. */
function unhandled(node: Attribute | XmlElement, element: XmlElement, { run }: Scope): 'kept' {
  if (run.environment.classpath) {
    throw new DumpError([noHandler(node.namespace, node.qualifiedName, run.handlers.handled(), element.location)]);
  }
  warnKept(node, element, run);
  return 'kept';
}

function warnIgnored(node: Attribute | XmlElement, element: XmlElement, { run }: Scope): void {
  if ('value' in node) return;
  const diagnostic = noHandler(node.namespace, node.qualifiedName, run.handlers.handled(), element.location);
  run.warn({ ...diagnostic, id: 'ignored-tag', message: `${diagnostic.message}, so Spring passes over it` });
}

const written = (node: Attribute | XmlElement): string =>
  'value' in node ? node.qualifiedName : `<${node.qualifiedName}>`;
