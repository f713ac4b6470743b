import type { Change, Side, Step } from '@spring-dump/core/compare';
import type { Bean } from '@spring-dump/core/model';
import type { XmlElement } from '@spring-dump/core/xml';
import { shortPath } from './short-path.js';
import { isPlain, least, likeliestSource, ownersOf, piecesOf, plainChild } from './source-tree.js';
import { identifiers, isCommonplace } from './texts.js';

export interface Nested {
  element: XmlElement;
  /** For a custom tag, what changed in its words: `<intercept-url pattern="/admin/**"> access`. */
  words?: string;
}

interface Found {
  element: XmlElement;
  attribute?: string;
}

/**
 * Follows a change's path from the element that made its bean to the one that changed. `mayShow` says whether a text of
 * the file may be in a report.
 */
export function nestedElement(start: XmlElement, change: Change, mayShow: (text: string) => boolean): Nested {
  const steps = change.steps ?? [];
  const identityOf = (element: XmlElement): string | undefined => {
    const name = identifiers.find((one) => mayShow(element.attribute(one)));
    return name && ` ${name}="${element.attribute(name)}"`;
  };
  let [likely, sure, rest] = [start, start, steps];
  for (const [at, step] of steps.entries()) {
    const exact = plainChild(likely, step);
    const next = exact ?? (step.kind === 'item' && !step.gone ? likeliestSource(likely, step) : undefined);
    if (!next) continue;
    likely = next;
    // An item may only have borrowed a text from the element, unless that has a name or is all that changed.
    const isWhole = at === steps.length - 1 && next.written.every(({ value }) => isAccountedFor(value, mayShow));
    if (exact || identityOf(next) || isWhole) [sure, rest] = [next, steps.slice(at + 1)];
  }
  const isPlainPlace = isPlain(likely) && likely.children().every(isPlain);
  const found = isPlainPlace ? undefined : holderOf(change, likely, sure, start);
  const { element, attribute } = found ?? { element: sure };
  if (isPlain(element) || (element === start && !found)) return { element };
  // Only a property of the attribute's very name shows that the user added it, and not a new version of the library.
  const last = steps.at(-1);
  if (
    attribute &&
    !change.before &&
    (last?.kind !== 'property' || wordsOf(attribute).join() !== wordsOf(last.name).join())
  )
    return { element };
  const tag = (one: XmlElement): string => `<${one.qualifiedName}${identityOf(one) ?? ''}>`;
  let named = element === start ? undefined : element.parent;
  while (named && named !== start && !identityOf(named)) named = named.parent;
  const within = named && named !== start && !identityOf(element) ? [tag(named)] : [];
  return {
    element,
    words: [...within, tag(element), found ? attribute : shortPath(rest, true).replace(/^key$/, '')]
      .filter(Boolean)
      .join(' '),
  };
}

/** The child of a tag that a bean was made from, for the handlers that do not say. All of its attributes are in the bean. */
export function elementOfBean(start: XmlElement, { name, definition }: Bean, holds: (text: string) => boolean): Nested {
  const likely = likeliestSource(start, { members: [[{ kind: 'bean', name, definition }]], at: 0 });
  const isWhole = ({ written }: XmlElement): boolean =>
    written.some(({ value }) => !isCommonplace(value)) && written.every(({ value }) => isAccountedFor(value, holds));
  // A tag's own bean has its name, or holds all of its children.
  const isOwn = ['id', 'name'].some((attribute) => start.attribute(attribute) === name);
  const neighbour = likely?.parent?.content.find(
    (node): node is XmlElement => typeof node !== 'string' && node !== likely && node.name === likely.name,
  );
  return { element: likely && neighbour && isWhole(likely) && !isWhole(neighbour) && !isOwn ? likely : start };
}

const isAccountedFor = (value: string, isKnown: (text: string) => boolean): boolean =>
  isCommonplace(value) || piecesOf(value).some(isKnown);

/** The attribute or content that holds the new value, in the first of `roots` that has only one such. */
function holderOf({ before, after, steps = [] }: Change, ...roots: [XmlElement, ...XmlElement[]]): Found | undefined {
  const text = after && literalOf(after);
  if (text === undefined) return undefined;
  const named = steps.findLast((step): step is Step & { name: string } => step.kind !== 'item');
  const wanted = wordsOf(named?.kind === 'attribute' ? '' : (named?.name ?? ''));
  const likeness = ({ element, attribute = element.name }: Found): number =>
    wordsOf(attribute).filter((word) => wanted.includes(word)).length;
  // A value that is new, or as common as `true`, may be the library's own doing.
  const needsLikeness = !before || isCommonplace(text);
  for (const root of new Set(roots)) {
    const holders = ownersOf(text.trim(), root).flatMap((element): Found[] => [
      ...element.written
        .filter(({ value }) => piecesOf(value).includes(text.trim()))
        .map(({ qualifiedName }) => ({ element, attribute: qualifiedName })),
      ...(element.text.trim() === text.trim() ? [{ element }] : []),
    ]);
    const alike = least(holders, (one) => -likeness(one)).filter((one) => !needsLikeness || likeness(one) > 0);
    const [only, other] = least(alike, ({ element }) => Number(element !== root));
    if (only && !other) return only;
  }
  // The value may be masked, or converted by the handler.
  const [element] = roots;
  const namesake = element.written.find(({ name }) => wanted.length > 0 && wordsOf(name).join() === wanted.join());
  return before && namesake ? { element, attribute: namesake.qualifiedName } : undefined;
}

/** The text or the bean name that a side stands for, if it is one. */
function literalOf({ text, literal }: Side): string | undefined {
  if (literal) return text;
  const [, typed, reference] = /^(?:("(?:[^"\\]|\\.)*") \([\w.$]+\)|(?:id)?ref (\S+))$/.exec(text) ?? [];
  return typed ? JSON.parse(typed) : reference;
}

const wordsOf = (name: string): string[] =>
  name
    .split(/[-:]|(?<=[a-z])(?=[A-Z])/)
    .map((word) => word.toLowerCase().replace(/s$/, ''))
    .filter((word) => word && word !== 'ref');
