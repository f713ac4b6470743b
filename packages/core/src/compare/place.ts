import type { Value } from '../model/definition.js';
import type { ChangeKind, Step } from './change.js';

/** Where in a bean two things are being compared. */
export interface Place {
  path: string;
  steps: Step[];
  /** The kind of any change found here, which the outermost step decides. Absent at the bean itself. */
  change?: ChangeKind;
  properties: string[];
  /** The scope of the containing bean, before and after. */
  scopes?: [string, string];
}

export const top: Place = { path: '', steps: [], properties: [] };

export function property(place: Place, name: string): Place {
  return member(place, name, { kind: 'property', name });
}

/** `position` counts all the arguments of its definition. */
export function argument(place: Place, { index, name }: { index?: number; name?: string }, position: number): Place {
  const step: Step = { kind: 'constructor-arg', index, name, position };
  return member(place, `constructor-arg[${index ?? name ?? position}]`, step);
}

function member(place: Place, text: string, step: Extract<Step, { kind: 'property' | 'constructor-arg' }>): Place {
  return {
    ...place,
    path: place.path ? `${place.path}.${text}` : text,
    steps: [...place.steps, step],
    change: place.change ?? step.kind,
    properties: step.name === undefined ? place.properties : [...place.properties, step.name],
  };
}

/** An attribute: `scope` on the bean itself, and `target@scope` further in. */
export function attribute(place: Place, name: string, change: ChangeKind = 'attribute'): Place {
  return {
    ...place,
    path: place.path ? `${place.path}@${name}` : name,
    steps: [...place.steps, { kind: 'attribute', name }],
    change: place.change ?? change,
  };
}

/** A member of a list or a map: of the new one, unless it is `gone`. An entry of a map is its key and its value. */
export function item(place: Place, key: string | number, members: Value[][], at: number, gone = false): Place {
  const step: Step = { kind: 'item', key: String(key), members, at, gone };
  return { ...place, path: `${place.path}[${key}]`, steps: [...place.steps, step] };
}

export const quoted = (key: string): string => `'${key.replace(/['\\]/g, '\\$&')}'`;
