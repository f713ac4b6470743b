import type { Classpath } from '@spring-dump/core/classpath';
import { type Bean, BeanIndex, type BeanOrder, type Model } from '@spring-dump/core/model';
import { append, groupBy, sortedBy } from '@spring-dump/core/util';
import { BeanTypes, factoryProcessor, registryProcessor } from './bean-types.js';

const spring = 'org.springframework.';

/** The types and annotations whose beans Spring collects, and applies one after another. */
const kinds = new Map([
  [registryProcessor, 'registry-post-processors'],
  [factoryProcessor, 'factory-post-processors'],
  [`${spring}beans.factory.config.BeanPostProcessor`, 'bean-post-processors'],
  [`${spring}aop.Advisor`, 'advisors'],
  ['org.aspectj.lang.annotation.Aspect', 'aspects'],
  [`${spring}web.servlet.handler.MappedInterceptor`, 'interceptors'],
  [`${spring}integration.channel.interceptor.GlobalChannelInterceptorWrapper`, 'channel-interceptors'],
  [`${spring}integration.config.GlobalChannelInterceptor`, 'channel-interceptors'],
  [`${spring}web.servlet.HandlerMapping`, 'handler-mappings'],
  [`${spring}web.servlet.HandlerExceptionResolver`, 'exception-resolvers'],
  [`${spring}web.servlet.ViewResolver`, 'view-resolvers'],
  [`${spring}web.bind.annotation.ControllerAdvice`, 'controller-advice'],
  [`${spring}web.server.WebFilter`, 'web-filters'],
  [`${spring}ws.server.EndpointMapping`, 'endpoint-mappings'],
  [`${spring}ws.server.SmartEndpointInterceptor`, 'endpoint-interceptors'],
]);

/** Libraries name so the interfaces whose beans they collect and call in turn, such as WebMvcConfigurer. */
const callbackInterface = /[.$](\w+(?:Configurer|Customizer))$/;

/** Each of these has an order of its own in its code. */
const annotationProcessor = /^org\.springframework\.context\.(annotation|event)\.internal/;

const stockConfigurer = /^org\.springframework\..*(Placeholder|PropertyOverride)Configurer$/;

const lowestPrecedence = String(2 ** 31 - 1);

interface Member {
  name: string;
  /** Beans with different values are sorted by them. Undefined where only the bean's code knows it. */
  order: string | undefined;
}

interface Sorting {
  kinds: { kind: string; tier: string }[];
  /** The order of a bean of this type whose definition sets none. */
  order: string | undefined;
}

/** The beans whose order of registration decides how they are applied, since nothing else sorts them. */
export function beanOrders(model: Model, classpath: Classpath | undefined): BeanOrder[] {
  const [index, types] = [new BeanIndex(model), new BeanTypes(classpath)];
  // Before 4.3, ConfigurationClassParser takes @Bean methods in the order of reflection, which varies between runs.
  const methodsVary = /^(3|4\.[0-2])\./.test(classpath?.springModules().get('spring-context') ?? '');
  const sortings = new Map<string, Sorting>();
  const tiers = new Map<string, Member[]>();
  for (const bean of model.beans) {
    const { name, definition, origin } = bean;
    const type = definition.abstract ? undefined : types.typeOf(definition, index);
    if (!type || annotationProcessor.test(name) || (methodsVary && origin.addedBy?.startsWith('@Bean'))) continue;
    const sorting = sortings.get(type) ?? sortingOf(type, types);
    sortings.set(type, sorting);
    for (const { kind, tier } of sorting.kinds) {
      const order = statedOrder(bean, index) ?? (definition.factoryMethod ? undefined : sorting.order);
      append(tiers, `${kind} ${tier}`, { name, order });
    }
  }
  return sortedBy([...tiers], ([key]) => key).flatMap(([key, members]) =>
    ties(members).map((beans) => ({ kind: key.split(' ')[0] as string, beans })),
  );
}

/** The lists of beans that may have one order. A bean whose order is not known is in each of them. */
function ties(members: Member[]): string[][] {
  const known = [...groupBy(members, ({ order }) => order).keys()].filter((order) => order !== undefined).sort();
  const lists = (known.length > 0 ? known : ['']).map((value) =>
    members.filter(({ order = value }) => order === value).map(({ name }) => name),
  );
  return lists.filter((names) => names.length > 1);
}

function statedOrder({ definition }: Bean, index: BeanIndex): string | undefined {
  const lineage = [definition, ...index.parentsOf(definition).map((parent) => parent.definition)];
  const value = lineage.flatMap(({ properties }) => properties).find(({ name }) => name === 'order')?.value;
  return value?.kind === 'text' && /^-?\d+$/.test(value.text.trim()) ? String(Number(value.text)) : undefined;
}

function sortingOf(type: string, types: BeanTypes): Sorting {
  const file = types.file(type);
  if (!file && stockConfigurer.test(type)) {
    return { kinds: [{ kind: 'factory-post-processors', tier: '1' }], order: lowestPrecedence };
  }
  const ancestry = types.ancestry(type);
  const annotations = types.withMeta(file?.annotations ?? []);
  const found = new Set([...ancestry, ...annotations.map((one) => one.type)].flatMap((name) => kinds.get(name) ?? []));
  if (ancestry.has(registryProcessor)) found.delete('factory-post-processors');
  for (const name of ancestry) {
    const callback = callbackInterface.exec(name)?.[1];
    if (callback && types.file(name)?.isInterface) found.add(`${callback}s`);
  }
  const isOrdered = ancestry.has(`${spring}core.Ordered`);
  // PostProcessorRegistrationDelegate goes by these interfaces first, and passes over @Order on the rest.
  const tier = ancestry.has(`${spring}core.PriorityOrdered`) ? '1' : isOrdered ? '2' : '3';
  const isProcessor = (kind: string): boolean => kind.endsWith('post-processors');
  const annotated = [...found].some(isProcessor)
    ? undefined
    : annotations.find((one) => one.type === `${spring}core.annotation.Order`)?.values.get('value');
  const isSettable =
    found.size > 0 && types.filesOf(type).some(({ methods }) => methods.some((m) => m.name === 'setOrder'));
  return {
    kinds: [...found].map((kind) => ({ kind, tier: isProcessor(kind) ? tier : '' })),
    order: isOrdered ? (isSettable ? lowestPrecedence : undefined) : String(annotated ?? lowestPrecedence),
  };
}
