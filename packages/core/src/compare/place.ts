import type { ChangeKind } from './change.js';

/** Where in a bean two things are being compared. */
export interface Place {
  path: string;
  /** The kind of any change found here, which the outermost step decides. Absent at the bean itself. */
  change?: ChangeKind;
  properties: string[];
  /** The scope of the containing bean, before and after. */
  scopes?: [string, string];
}

export const top: Place = { path: '', properties: [] };

export function member(place: Place, step: string, change: ChangeKind, name?: string): Place {
  return {
    ...place,
    path: place.path ? `${place.path}.${step}` : step,
    change: place.change ?? change,
    properties: name === undefined ? place.properties : [...place.properties, name],
  };
}

/** An attribute: `scope` on the bean itself, and `target@scope` further in. */
export function attribute(place: Place, name: string, change: ChangeKind = 'attribute'): Place {
  return { ...place, path: place.path ? `${place.path}@${name}` : name, change: place.change ?? change };
}

export function item(place: Place, key: string | number): Place {
  return { ...place, path: `${place.path}[${key}]` };
}

export const quoted = (key: string): string => `'${key.replace(/['\\]/g, '\\$&')}'`;
