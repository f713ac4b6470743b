import type { Step } from '@spring-dump/core/compare';
import { childValues, maskedMarker, type Value } from '@spring-dump/core/model';
import { classOf, identifiers, simpleName, textsOf } from './texts.js';

type Item = Extract<Step, { kind: 'item' }>;

/**
 * A path with each item under its id or pattern, where it has one. `byClass` also names items by their class, for the
 * lists that a handler made, whose positions the user never sees.
 */
export function shortPath(steps: Step[], byClass: boolean): string {
  const texts = steps.map((step, at) => {
    switch (step.kind) {
      case 'property':
        return at > 0 ? `.${step.name}` : step.name;
      case 'constructor-arg':
        return `${at > 0 ? '.' : ''}constructor-arg[${step.index ?? step.name ?? step.position}]`;
      case 'attribute':
        return at > 0 ? `@${step.name}` : step.name;
      default:
        return `[${itemName(step, byClass)}]`;
    }
  });
  return texts.join('');
}

function itemName({ key, members, at }: Item, byClass: boolean): string {
  const [first, value] = members[at] ?? [];
  const className = kindOf(first);
  if (!first || !className) return key;
  if (value) return identityOf(first) ?? firstText(first) ?? simpleName(className);
  const identity = identityOf(first);
  if (identity) return identity;
  const isOnlyOne = byClass && !members.some(([other], position) => position !== at && kindOf(other) === className);
  return isOnlyOne ? simpleName(className) : key;
}

const kindOf = (value: Value | undefined): string | undefined =>
  classOf(value) ?? (value?.kind === 'bean' ? value.definition.factoryBean?.replace(/#\d+$/, '') : undefined);

function identityOf(value: Value): string | undefined {
  if (value.kind === 'bean' && value.name && !value.name.includes('#')) return `id='${value.name}'`;
  const fields = value.kind === 'bean' ? value.definition.properties : value.kind === 'object' ? value.fields : [];
  for (const name of identifiers) {
    const field = fields.find((one) => one.name === name)?.value;
    if (field?.kind === 'text' && field.text && field.text !== maskedMarker) return `${name}='${field.text}'`;
  }
  return undefined;
}

function firstText(key: Value): string | undefined {
  const text = childValues(key).find((value) => value.kind === 'text');
  return text && textsOf([text]).size > 0 ? `'${text.text}'` : undefined;
}
