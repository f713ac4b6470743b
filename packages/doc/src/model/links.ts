import {
  type ConstructorArg,
  type Definition,
  type Reference,
  receivedBy,
  referencesOf,
  type Value,
  type Wiring,
} from '@spring-dump/core/model';
import type { DocBean, DocContext, DocFile, Link } from './types.js';

export const argumentLabel = ({ name, index }: ConstructorArg, position: number): string =>
  name ?? `constructor-arg[${index ?? position}]`;

/** Each reference of a definition once, with the name of the property, argument or attribute that holds it. */
export function referencesIn(definition: Definition): (Reference & { label: string })[] {
  const within = (label: string, value: Value): (Reference & { label: string })[] =>
    referencesOf({ constructorArgs: [{ value }], properties: [] }).map((reference) => ({ ...reference, label }));
  const all = [
    ...referencesOf({ ...definition, constructorArgs: [], properties: [] }).map((one) => ({ ...one, label: one.via })),
    ...definition.constructorArgs.flatMap((arg, at) => within(argumentLabel(arg, at), arg.value)),
    ...definition.properties.flatMap(({ name, value }) => within(name, value)),
  ];
  return [...new Map(all.map((one) => [JSON.stringify(one), one])).values()];
}

/** A bean's references by name, and then the beans that are injected into it. */
export function dependenciesOf(
  definition: Definition,
  { injections = [] }: Wiring = {},
): (Reference & { label: string })[] {
  const injected = injections.flatMap((one) =>
    receivedBy(one).map((name) => ({ name, via: 'ref' as const, label: one.point })),
  );
  return [...referencesIn(definition), ...injected];
}

export function addLink(link: Link): void {
  link.from.links.push(link);
  link.to.referrers.push(link);
}

/** The parent beans, nearest first, across contexts. */
export function parentsOf(bean: DocBean): DocBean[] {
  const parentOf = ({ links, status }: DocBean): DocBean | undefined =>
    links.find(({ label, via, removed }) => via === 'parent' && label === via && (!removed || status === 'removed'))
      ?.to;
  return chain(bean, parentOf).slice(1);
}

/** The bean that stands for this one in lists and graphs. */
export const shownAs = (bean: DocBean): DocBean => chain(bean, (one) => one.mergedInto).at(-1) ?? bean;

/** A bean and the targets that are merged into it. */
export const partsOf = (bean: DocBean): DocBean[] => chain(bean, (one) => one.target?.bean);

/** For a merged proxy, the class of its target. */
export function shownClass(bean: DocBean): string | undefined {
  const last = partsOf(bean).at(-1) ?? bean;
  return last.target?.class ?? last.class;
}

export const statusOf = (bean: DocBean): DocBean['status'] =>
  bean.status ?? (partsOf(bean).some((part) => part.status) ? 'changed' : undefined);

/** The links that leave a bean and its merged targets. */
export function linksOf(bean: DocBean): Link[] {
  const parts = partsOf(bean);
  return parts.flatMap(({ links }) => links).filter(({ from, to }) => from === to || !parts.includes(to));
}

/** The links that come to a bean and its merged targets from other beans. */
export function referrersOf(bean: DocBean): Link[] {
  const parts = partsOf(bean);
  return parts
    .flatMap(({ referrers }) => referrers)
    .filter(({ from, to }) => !parts.includes(from) && from.target?.bean !== to);
}

export const isInfrastructure = (bean: DocBean): boolean => bean.role === 'infrastructure';

export const listedIn = ({ beans }: DocContext): DocBean[] => beans.filter((bean) => !bean.mergedInto);

export const beansOfFile = ({ tags }: DocFile): DocBean[] => [
  ...new Set(tags.flatMap(({ beans }) => beans).map(shownAs)),
];

function chain(first: DocBean, next: (bean: DocBean) => DocBean | undefined): DocBean[] {
  const beans = new Set([first]);
  for (const bean of beans) beans.add(next(bean) ?? bean);
  return [...beans];
}
