import { groupBy, printable } from '@spring-dump/core/util';
import {
  beansOfFile,
  isInfrastructure,
  linksOf,
  listedIn,
  referrersOf,
  shownAs,
  shownClass,
  statusOf,
} from '../model/links.js';
import type { DocBean, DocContext, DocFile, Link } from '../model/types.js';
import { counted, shortName, simpleClass } from '../model/words.js';
import { type Graph, type GraphEdge, type GraphNode, isColour } from './graph.js';

export interface View {
  infrastructure: boolean;
  /** The address of a page, where nodes link. */
  href?: (page: string) => string;
}

/** Above this many beans, a context is drawn as its files. */
export const mostBeans = 60;

/** A change is never hidden. */
const shows =
  (view: View) =>
  (bean: DocBean): boolean =>
    view.infrastructure || !isInfrastructure(bean) || Boolean(statusOf(bean));

export const isLarge = (contexts: DocContext[], view: View): boolean =>
  contexts.flatMap(listedIn).filter(shows(view)).length > mostBeans;

/** The beans that no auto-configuration made, and those of auto-configurations that they use. */
export function ownBeansGraph(context: DocContext, view: View): Graph {
  const beans = listedIn(context)
    .filter((bean) => !bean.autoConfiguration)
    .filter(shows(view));
  return graphOf(`The application's own beans in ${context.name}`, beans, beans.flatMap(linksOf), view, {});
}

/** Every bean of the contexts, in a box for each file, and the beans of other contexts that they refer to. */
export function beansGraph(contexts: DocContext[], view: View): Graph {
  const beans = contexts.flatMap(listedIn).filter(shows(view));
  const groupOf = ({ context, tag, autoConfiguration }: DocBean): string | undefined =>
    [contexts.length > 1 && context.name, optional(autoConfiguration, simpleClass) ?? tag?.file.label]
      .filter(Boolean)
      .join(': ') || undefined;
  const grouped = new Set(beans.flatMap((bean) => groupOf(bean) ?? [])).size > 1;
  const title = `The beans of ${contexts.map(({ name }) => name).join(', ')}`;
  return graphOf(title, beans, beans.flatMap(linksOf), view, { groupOf: grouped ? groupOf : undefined });
}

/** The beans of a file, and those elsewhere that they refer to. */
export function fileGraph(file: DocFile, view: View): Graph {
  const beans = beansOfFile(file).filter(shows(view));
  return graphOf(`The beans of ${file.label}`, beans, beans.flatMap(linksOf), view, {});
}

/** A bean, the beans that it refers to, and those that refer to it. */
export function neighbourhood(bean: DocBean, view: View): Graph {
  const links = [...linksOf(bean), ...referrersOf(bean)];
  const near = links.flatMap(({ from, to }) => [from, to].map(shownAs));
  const beans = [...new Set([bean, ...near.filter((one) => one.tag?.file === bean.tag?.file).filter(shows(view))])];
  return graphOf(`The neighbours of ${bean.name}`, beans, links, view, { focus: bean });
}

function graphOf(
  title: string,
  inside: DocBean[],
  links: Link[],
  view: View,
  { focus, groupOf }: { focus?: DocBean; groupOf?: (bean: DocBean) => string | undefined },
): Graph {
  const indexes = new Map(inside.map((bean, at) => [bean, at]));
  const indexOf = (bean: DocBean): number => indexes.get(bean) ?? indexes.set(bean, indexes.size).size - 1;
  // A target that two proxies share belongs to both, so its links leave from whichever is drawn.
  const owners = groupBy(
    inside.flatMap((bean) => linksOf(bean).map((link) => ({ link, bean }))),
    ({ link }) => link,
  );
  const ends = [...new Set(links)].flatMap((link) => {
    const froms = owners.get(link)?.map(({ bean }) => bean) ?? [shownAs(link.from)];
    const to = focus && link.to === focus.target?.bean ? focus : shownAs(link.to);
    return froms.map((from) => ({ link, from, to }));
  });
  const drawn = ends.filter(({ from, to }) => [from, to].every((bean) => bean === focus || shows(view)(bean)));
  const bundles = groupBy(drawn, ({ link, from, to }) => `${indexOf(from)} ${indexOf(to)} ${kindOf(link)}`);
  const edges = [...bundles.values()].map((bundle): GraphEdge => {
    const { link, from, to } = bundle[0] as (typeof bundle)[number];
    const labels = printable([...new Set(bundle.map((one) => one.link.label))].join(', '));
    const edge = { from: indexOf(from), to: indexOf(to), kind: kindOf(link), tooltip: labels };
    return focus ? { ...edge, label: shortName(labels, 28) } : edge;
  });
  const home = inside[0]?.context;
  const nodes = [...indexes].map(([bean, at]): GraphNode => {
    const node = beanNode(bean, view);
    if (bean === focus) node.looks.push('focus');
    if (at < inside.length) return { ...node, group: optional(groupOf?.(bean), printable) };
    const source = optional(bean.autoConfiguration, simpleClass) ?? bean.tag?.file.label;
    const place = [bean.context !== home && bean.context.name, source].filter(Boolean).join(': ');
    return place ? { ...node, detail: shortName(printable(`in ${place}`)), looks: [...node.looks, 'outside'] } : node;
  });
  return { title: printable(title), nodes, edges };
}

function beanNode(bean: DocBean, view: View): GraphNode {
  const className = shownClass(bean);
  const { abstract, factoryMethod } = bean.definition;
  const type = optional(className, simpleClass) ?? optional(factoryMethod, (method) => `${method}()`);
  const label = shortName(printable(bean.name));
  const repeats = type !== undefined && label.replace(/#\d+$/, '') === type;
  const about = repeats ? optional(bean.writtenTag ?? bean.madeBy, (tag) => `<${tag}>`) : type;
  return {
    label,
    detail: shortName(printable([abstract && 'abstract', bean.target && 'proxied', about].filter(Boolean).join(' '))),
    tooltip: printable([bean.name, className !== bean.name && className].filter(Boolean).join(' · ')),
    href: view.href?.(bean.page),
    colour: bean.colour && isColour(bean.colour) ? bean.colour : undefined,
    status: statusOf(bean),
    looks: [...(abstract ? ['abstract' as const] : []), ...(isInfrastructure(bean) ? ['infrastructure' as const] : [])],
  };
}

/** The files of the contexts, with an edge where one imports another or refers to its beans. */
export function filesGraph(contexts: DocContext[], view: View): Graph {
  const inside = contexts.flatMap(({ files }) => files);
  const indexes = new Map(inside.map((file, at) => [file, at]));
  const indexOf = (file: DocFile): number => indexes.get(file) ?? indexes.set(file, indexes.size).size - 1;
  const edges = inside.flatMap((file, from): GraphEdge[] => {
    const links = beansOfFile(file).filter(shows(view)).flatMap(linksOf);
    const targets = links
      .filter(({ removed }) => !removed)
      .map(({ to }) => shownAs(to))
      .filter(shows(view));
    const used = groupBy(targets, ({ tag }) => tag?.file);
    return [...new Set([...file.imports, ...used.keys()])].flatMap((other): GraphEdge[] => {
      if (!other || other === file) return [];
      const count = used.get(other)?.length;
      const tooltip = [file.imports.includes(other) && 'import', count && counted(count, 'reference')].filter(Boolean);
      return [{ from, to: indexOf(other), kind: count ? 'ref' : 'import', tooltip: tooltip.join(', ') }];
    });
  });
  const nodes = [...indexes].map(([file, at]): GraphNode => {
    const beans = beansOfFile(file).filter(shows(view));
    const changed = beans.filter(statusOf).length;
    const elsewhere = contexts.length > 1 || at >= inside.length ? ` in ${file.context.name}` : '';
    return {
      label: shortName(printable(file.label), 48),
      detail: printable(counted(beans.length, 'bean') + elsewhere + (changed ? `, ${changed} with changes` : '')),
      tooltip: printable(file.name),
      href: view.href?.(file.page),
      status: changed ? 'changed' : undefined,
      looks: at < inside.length ? ['file'] : ['file', 'outside'],
    };
  });
  return { title: printable(`The files of ${contexts.map(({ name }) => name).join(', ')}`), nodes, edges };
}

function kindOf({ via, label, removed }: Link): GraphEdge['kind'] {
  if (removed) return 'removed';
  return via === label && (via === 'parent' || via === 'depends-on') ? via : 'ref';
}

const optional = (text: string | undefined, change: (text: string) => string): string | undefined =>
  text === undefined ? undefined : change(text);
