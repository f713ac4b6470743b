import type { Step } from '@spring-dump/core/compare';
import { beansNamespace } from '@spring-dump/core/model';
import { append } from '@spring-dump/core/util';
import type { XmlElement } from '@spring-dump/core/xml';
import { classOf, isCommonplace, simpleName, textsOf } from './texts.js';

type Item = Extract<Step, { kind: 'item' }>;

export const isPlain = ({ namespace }: XmlElement): boolean => namespace === beansNamespace || namespace === '';

const knownParts = new WeakMap<XmlElement, XmlElement[]>();

/** The children that stand for values. A long list is asked for these once for each of its changes. */
function parts(outer: XmlElement | undefined): XmlElement[] {
  if (!outer) return [];
  const found =
    knownParts.get(outer) ?? outer.children().filter(({ name }) => !['description', 'meta', 'key'].includes(name));
  knownParts.set(outer, found);
  return found;
}

/** The element that plain `<beans>` XML has for a step, where the structure alone tells. */
export function plainChild(element: XmlElement, step: Step): XmlElement | undefined {
  const isHolder = isPlain(element) && ['property', 'constructor-arg', 'entry'].includes(element.name);
  const inner = isHolder ? parts(element)[0] : element;
  const isCollection = ['list', 'set', 'array', 'map'].includes(inner?.name ?? '');
  if (isCollection && (step.kind === 'property' || step.kind === 'constructor-arg')) return undefined;
  const named = (name: string): XmlElement[] => parts(inner).filter((child) => child.name === name && isPlain(child));
  switch (step.kind) {
    case 'property':
      return named('property').find((child) => child.find('name') === step.name);
    case 'constructor-arg': {
      const args = named('constructor-arg');
      if (step.index !== undefined) return args.find((child) => child.find('index') === String(step.index));
      if (step.name !== undefined) return args.find((child) => child.find('name') === step.name);
      const rest = args.filter((child) => !child.has('index'));
      return rest[step.position - (args.length - rest.length)];
    }
    case 'item': {
      return isCollection && !step.gone && parts(inner).length === step.members.length
        ? parts(inner)[step.at]
        : undefined;
    }
    case 'attribute':
      return isHolder && inner && isPlain(inner) ? inner : undefined;
  }
}

/** The texts that a handler may have taken from one value. */
export function piecesOf(value: string): string[] {
  const whole = value.trim();
  return [...new Set([whole, whole.replace(/^#/, ''), ...whole.split(/\s*,\s*/)])].filter(Boolean);
}

/** The element below `outer` that holds most of an item's texts. A handler leaves no other trace of what it read. */
export function likeliestSource(
  outer: XmlElement,
  { members, at }: Pick<Item, 'members' | 'at'>,
): XmlElement | undefined {
  const texts = textsOf(members[at] ?? []);
  const scores = new Map<XmlElement, number>();
  for (const text of texts) {
    const holders = new Set<XmlElement>();
    for (const owner of isCommonplace(text) ? [] : ownersOf(text, outer))
      for (let one = owner; one !== outer && !holders.has(one); one = one.parent as XmlElement) holders.add(one);
    for (const holder of holders) scores.set(holder, (scores.get(holder) ?? 0) + 1);
  }
  // As SplitDefinition is for <split>.
  const kind = simpleName(classOf(members[at]?.at(-1)) ?? '').toLowerCase();
  const isOfKind = ({ name }: XmlElement): boolean => kind.startsWith(name.replaceAll('-', '').toLowerCase());
  const best = least(
    least([...scores.keys()], (one) => -(scores.get(one) ?? 0) - Number(isOfKind(one)) / 2),
    sizeOf,
  );
  if (best.length <= 1) return best[0];
  const same = JSON.stringify(members[at]);
  const twins = [...members.keys()].filter((other) => JSON.stringify(members[other]) === same);
  return twins.length === best.length ? best.sort((a, b) => a.start - b.start)[twins.indexOf(at)] : undefined;
}

export function least<Item>(items: Item[], measure: (item: Item) => number): Item[] {
  const measures = items.map(measure);
  const lowest = measures.reduce((a, b) => Math.min(a, b), Infinity);
  return items.filter((_, at) => measures[at] === lowest);
}

const subtreeOf = (element: XmlElement): XmlElement[] => [element, ...element.children().flatMap(subtreeOf)];

const sizeOf = (element: XmlElement): number =>
  subtreeOf(element).reduce((sum, one) => sum + 1 + one.written.length, 0);

const owners = new WeakMap<XmlElement, Map<string, XmlElement[]>>();

/** A text that more elements hold points at none of them. */
const maxOwners = 100;

/** The elements of a tree that hold a text. */
export function ownersOf(text: string, root: XmlElement): XmlElement[] {
  const found = ownersIn(root).get(text) ?? [];
  return found.length > maxOwners ? [] : found;
}

/** The elements of a tree by the texts in their attributes and content. */
function ownersIn(root: XmlElement): Map<string, XmlElement[]> {
  let index = owners.get(root);
  if (index) return index;
  index = new Map();
  for (const element of subtreeOf(root)) {
    const values = [element.text, ...element.written.map(({ value }) => value)];
    for (const text of new Set(values.flatMap(piecesOf))) append(index, text, element);
  }
  owners.set(root, index);
  return index;
}
