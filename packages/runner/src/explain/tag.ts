import { describeType } from '@spring-dump/core/compare';
import { type Bean, type Component, findBean, tagName } from '@spring-dump/core/model';
import { append, fail, groupBy, type Location } from '@spring-dump/core/util';
import { partsOf } from './parts.js';
import { componentChain, placeKey } from './places.js';
import type { RegisteredDefinition, TagExplanation, TagTree } from './result.js';
import { provenanceOf, type Subject } from './subject.js';

type Line = Location & { line: number };

/** The tags at a line. One that registers nothing itself, being part of another, gives way to that other. */
export function explainTag(at: Line, subjects: Subject[]): TagExplanation[] {
  const tags = subjects.flatMap((subject) => tagsAt(at, subject));
  return tags.length > 0 ? tags : noTag(at, subjects);
}

function tagsAt({ file, line }: Line, subject: Subject): TagExplanation[] {
  const { model } = subject;
  const start = ({ location }: Component): number => location.line ?? 0;
  const around = model.components.filter(
    (one) => one.location.file === file && start(one) <= line && line <= (one.endLine ?? start(one)),
  );
  const latest = Math.max(...around.map(start));
  const nearest = around.filter((one) => start(one) === latest);
  const treeOf = trees(subject);
  const found = new Map<string, TagExplanation>();
  for (const component of nearest.filter((one) => !nearest.includes(model.components[one.parent ?? -1] as Component))) {
    const chain = componentChain(model, model.components.indexOf(component));
    const [shown, ...outer] = chain.slice(chain.findIndex((one) => hasDefinitions(treeOf(one))));
    if (!shown || found.has(placeKey(shown.location))) continue;
    const { importedFrom, handler, jar } = provenanceOf(subject, { component: model.components.indexOf(shown) });
    const within = outer.map((one) => ({
      tag: tagName(one.namespace, one.name),
      ...subject.written.spelling(one),
      location: one.location,
    }));
    found.set(placeKey(shown.location), {
      context: subject.name,
      ...treeOf(shown),
      within,
      importedFrom,
      handler,
      jar,
    });
  }
  return [...found.values()];
}

const hasDefinitions = ({ definitions, children }: TagTree): boolean =>
  definitions.length > 0 || children.some(hasDefinitions);

/** A file that is read twice has two components for each tag, which make one tree. */
function trees(subject: Subject): (component: Component) => TagTree {
  const { components, beans } = subject.model;
  const keyAt = (index: number | undefined): string => placeKey(components[index ?? -1]?.location);
  const children = groupBy(components, ({ parent }) => keyAt(parent));
  const registered = new Map<string, { bean: Bean; entry: Pick<Bean, 'definition' | 'origin'> }[]>();
  for (const bean of beans) {
    const latest = new Map([...(bean.overrode ?? []), bean].map((entry) => [keyAt(entry.origin.component), entry]));
    for (const [key, entry] of latest) append(registered, key, { bean, entry });
  }
  const treeOf = (component: Component): TagTree => {
    const { namespace, name, location, description, attributes } = component;
    const key = placeKey(location);
    const below = new Map((children.get(key) ?? []).map((child) => [placeKey(child.location), child]));
    // What an entity brings in may have the place of the tag around it.
    below.delete(key);
    return {
      tag: tagName(namespace, name),
      ...subject.written.spelling(component),
      location,
      description,
      attributes,
      definitions: (registered.get(key) ?? []).map(({ bean, entry }) => definitionOf(bean, entry, subject)),
      children: [...below.values()].map(treeOf),
    };
  };
  return treeOf;
}

function definitionOf(
  bean: Bean,
  { definition }: Pick<Bean, 'definition'>,
  { lineage }: Subject,
): RegisteredDefinition {
  const { links, innerBeans } = partsOf(definition);
  return {
    name: bean.name,
    type: describeType(definition),
    role: definition.role ?? 'application',
    overridden: definition === bean.definition ? undefined : { location: bean.origin.location },
    innerBeans: innerBeans.map(({ path, name, definition: inner }) => ({ path, name, type: describeType(inner) })),
    references: links.map(({ path, name, via }) => {
      return { path, name, location: findBean(name, lineage, via === 'parent-context' ? 1 : 0)?.bean.origin.location };
    }),
  };
}

function noTag(at: Line, subjects: Subject[]): never {
  const lines = subjects
    .flatMap(({ model }) => model.components)
    .flatMap(({ location: { file, line }, parent }) =>
      file === at.file && line && parent === undefined ? [line] : [],
    );
  const near = [...new Set(lines)].sort((a, b) => Math.abs(a - at.line) - Math.abs(b - at.line)).slice(0, 3);
  return fail('no-tag', 'no tag that registers beans is at this line', {
    location: at,
    notes: near.length > 0 ? [`the nearest start at line ${near.sort((a, b) => a - b).join(', ')}`] : [],
    remedy: 'Name a line of a <bean> or a custom tag. For one inside <beans profile="…">, give --profile.',
  });
}
