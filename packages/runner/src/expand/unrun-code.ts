import type { Classpath } from '@spring-dump/core/classpath';
import { type Bean, BeanIndex, type ContextRequest, type Model, runsProcessors } from '@spring-dump/core/model';
import { globMatcher, groupBy } from '@spring-dump/core/util';
import { BeanTypes, factoryProcessor, isSpringClass, registryProcessor } from './bean-types.js';
import { componentAnnotation, configurationOf, configurationProcessor } from './configuration-classes.js';

/** A bean whose code can add, change or remove definitions, and has not run. */
export interface UnrunCode {
  /** A `duplicate` is a scanned component that is also declared, which Spring 6.2 and later may drop. */
  kind: 'processor' | 'configuration' | 'condition' | 'duplicate';
  type: string;
  bean: Bean;
}

/** Post-processors that leave the definitions as a dump shows them. */
const inert = new RegExp(
  `^org\\.springframework\\..*\\.(${[
    '\\w*Placeholder(Configurer|ConfigurerSupport)|Custom(Scope|Editor|Autowire)Configurer',
    'AspectJWeavingEnabler|DeprecatedBeanWarner|EventListenerMethodProcessor|ConfigurationClassPostProcessor',
  ].join('|')})$`,
);

const conditional = 'org.springframework.context.annotation.Conditional';

/** What the class files show to be missing from a context at its stage. One entry for each class. */
export function unrunCode(model: Model, request: ContextRequest, classpath: Classpath | undefined): UnrunCode[] {
  const isProcessed = runsProcessors(request.stage);
  if (!classpath || (isProcessed && !request.skipProcessors?.length)) return [];
  const [index, types] = [new BeanIndex(model), new BeanTypes(classpath)];
  const hasRun = (bean: Bean, type: string): boolean => isProcessed && !isSkipped(bean, type, request, index);
  const byType = groupBy(
    model.beans.filter(({ definition }) => !definition.abstract),
    ({ definition }) => types.typeOf(definition, index),
  );
  const reader = byType.get(configurationProcessor)?.[0];
  const configurationIsUnread =
    reader !== undefined && !hasRun(reader, configurationProcessor) && (isProcessed || !request.classes?.length);
  return [...byType].flatMap(([type, beans]): UnrunCode[] => {
    if (type === undefined) return [];
    const processor = isProcessor(type, types) ? beans.find((bean) => !hasRun(bean, type)) : undefined;
    if (processor) return [{ kind: 'processor', type, bean: processor }];
    const plain = beans.filter(({ definition }) => definition.factoryMethod === undefined);
    return configurationIsUnread && plain.length > 0 ? unreadClass(type, plain, types) : [];
  });
}

/** Whether Spring may inject into, advise or drop a bean, going by its class. Plain XML gives no such sign. */
export function mayShowMore({ beans }: Model, classpath: Classpath | undefined): boolean {
  const classes = new Set(beans.flatMap(({ definition }) => definition.class ?? []));
  const readsClasses = (type: string): boolean =>
    /(AnnotationBean|ConfigurationClass|MethodValidation)PostProcessor$|AutoProxyCreator$/.test(type);
  if (![...classes].some(readsClasses) && !beans.some(({ definition }) => definition.autowire)) return false;
  const types = new BeanTypes(classpath);
  return [...classes].some((type) => !isSpringClass(type) && types.file(type));
}

function isProcessor(type: string, types: BeanTypes): boolean {
  const ancestry = types.ancestry(type);
  if (!ancestry.has(factoryProcessor) || inert.test(type)) return false;
  if (ancestry.has(registryProcessor)) return true;
  // A subclass of a placeholder configurer only finds its values in another way.
  return ![...ancestry].some((name) => inert.test(name));
}

function unreadClass(type: string, beans: Bean[], types: BeanTypes): UnrunCode[] {
  const { beanMethods, imports } = configurationOf(type, types);
  if (imports || beanMethods.length > 0) return [{ kind: 'configuration', type, bean: beans[0] as Bean }];
  const isScanned = ({ origin }: Bean): boolean => origin.tag === 'context:component-scan';
  const [scanned, declared] = [beans.find(isScanned), beans.find((bean) => !isScanned(bean))];
  if (!declared || !carries(type, componentAnnotation, types)) return [];
  if (scanned) return [{ kind: 'duplicate', type, bean: scanned }];
  return carries(type, conditional, types) ? [{ kind: 'condition', type, bean: declared }] : [];
}

const carries = (type: string, annotation: string, types: BeanTypes): boolean =>
  types.withMeta(types.file(type)?.annotations ?? []).some((one) => one.type === annotation);

function isSkipped(bean: Bean, type: string, { skipProcessors = [] }: ContextRequest, index: BeanIndex): boolean {
  const aliases = index.model.aliases.filter(({ name }) => index.resolve(name) === bean).map(({ alias }) => alias);
  const names = [bean.name, type, type.slice(type.lastIndexOf('.') + 1), ...aliases];
  return skipProcessors.some((glob) => names.some(globMatcher(glob)));
}
