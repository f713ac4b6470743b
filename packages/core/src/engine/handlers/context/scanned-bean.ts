import { isDeepStrictEqual } from 'node:util';
import { decline } from '../../../util/diagnostic.js';
import {
  type BeanBuilder,
  bean,
  commaList,
  type Definition,
  hasText,
  type ParserContext,
  simpleMatch,
} from '../../handler-api/index.js';
import { enumName, mergedValue, strings } from '../../scan/annotations.js';
import { beanNames } from '../../scan/bean-name.js';
import type { Candidate } from '../../scan/candidates.js';
import { scopedProxy } from '../aop/scoped-proxy.js';

export type ProxyMode = 'no' | 'interfaces' | 'targetClass';

const proxyModes: Record<string, ProxyMode> = { NO: 'no', INTERFACES: 'interfaces', TARGET_CLASS: 'targetClass' };
const roles = ['application', 'support', 'infrastructure'] as const;

/** For each definition that a scan registered, the class file and the definition that it gave, which a proxy hides. */
const scanned = new WeakMap<Definition, { file: string; definition: Definition }>();

/** Registers a scanned class, unless the context already has its bean. */
export function registerScanned(candidate: Candidate, defaultProxy: ProxyMode, context: ParserContext): void {
  const { registry } = context;
  const { file, resource } = candidate;
  const [name = '', other] = beanNames(candidate, context.spring);
  if (other !== undefined) {
    const message = `the annotations of ${file.name} name it both '${name}' and '${other}'`;
    context.error(message, undefined, 'Give the name in one annotation only.');
  }
  const built = definitionOf(candidate, name, context);
  const existing = registry.get(name);
  if (existing) {
    // A bean that was not scanned keeps its name, whatever its class.
    const earlier = scanned.get(existing.definition);
    if (!earlier || earlier.file === resource.file || isDeepStrictEqual(earlier.definition, built.definition)) return;
    if (earlier.definition.class === file.name) decline(`the classpath has ${file.name} twice, with different results`);
    const message = `${file.name} and ${earlier.definition.class} are both scanned as the bean '${name}'`;
    context.error(message, undefined, 'Give one of them another name in its annotation, or exclude it.');
  }
  const source = { file: resource.file, definition: built.definition };
  const scope = annotated(candidate, 'Scope');
  const proxy = scope ? (proxyModes[enumName(scope('proxyMode')) ?? ''] ?? defaultProxy) : 'no';
  const holder = { name, bean: built };
  const registered = proxy === 'no' ? built : scopedProxy(holder, context, proxy === 'targetClass').bean;
  registry.register(name, registered);
  scanned.set(built.definition, source).set(registered.definition, source);
}

function definitionOf(candidate: Candidate, name: string, { defaults }: ParserContext): BeanBuilder {
  const value = (type: string) => annotated(candidate, type)?.('value');
  const { lazyInit, autowire, autowireCandidates } = defaults;
  const [initMethod, destroyMethod] = [defaults.initMethod, defaults.destroyMethod].map((method) =>
    hasText(method) ? method : undefined,
  );
  const role = value('Role') ?? 0;
  const built = bean(candidate.file.name).with({
    scope: String(value('Scope') ?? 'singleton'),
    lazyInit: Boolean(value('Lazy') ?? lazyInit),
    autowire,
    autowireCandidate:
      autowireCandidates === undefined || commaList(autowireCandidates).some((pattern) => simpleMatch(pattern, name)),
    initMethod,
    destroyMethod,
    primary: annotated(candidate, 'Primary') !== undefined,
    dependsOn: strings(value('DependsOn')),
    role: roles[Number(role)] ?? decline(`${candidate.file.name} has the unknown role ${role}`),
    description: value('Description')?.toString(),
  });
  if (initMethod !== undefined) built.trait('init-method-optional');
  if (destroyMethod !== undefined) built.trait('destroy-method-optional');
  if (annotated(candidate, 'Fallback')) built.trait('fallback');
  const proxyable = annotated(candidate, 'Proxyable');
  const proxyType = enumName(proxyable?.('value'));
  if (proxyType === 'TARGET_CLASS') {
    built.meta('org.springframework.aop.framework.autoproxy.AutoProxyUtils.preserveTargetClass', 'true');
  } else if (proxyType === 'INTERFACES' || strings(proxyable?.('interfaces')).length > 0) {
    decline(`@Proxyable on ${candidate.file.name} makes Spring load its interfaces`);
  }
  return built;
}

/** The attributes of the nearest annotation of this type. One that this Spring does not have is never found. */
function annotated({ uses }: Candidate, type: string) {
  const use = uses.find((found) => found.type.name === `org.springframework.context.annotation.${type}`);
  return use && ((attribute: string) => mergedValue(use, attribute));
}
