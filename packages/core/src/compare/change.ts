import type { Role, Value } from '../model/definition.js';
import type { Origin } from '../model/model.js';

export const changeKinds = [
  'added',
  'removed',
  'renamed',
  'class',
  'property',
  'constructor-arg',
  'attribute',
  'alias',
  'order',
  'injection',
  'advice',
] as const;

export type ChangeKind = (typeof changeKinds)[number];

/** An old or a new value, on one line unless it is literal. */
export interface Side {
  text: string;
  /** The text is the value itself, and not a description such as `ref dataSource`. */
  literal?: boolean;
  /** A shorter description for people, where there is one. */
  brief?: string;
}

/** One step of a path. */
export type Step =
  | { kind: 'property'; name: string }
  | { kind: 'constructor-arg'; index?: number; name?: string; position: number }
  | { kind: 'attribute'; name: string }
  /** `members[at]` is the item, or the key and value of an entry. They are the new model's, unless it is `gone`. */
  | { kind: 'item'; key: string; members: Value[][]; at: number; gone: boolean };

/** One difference inside a definition. */
export interface Difference {
  change: ChangeKind;
  /** Such as `url`, `constructor-arg[0]`, `scope` or `filters[2].headers['a']`. Empty for the bean as a whole. */
  path: string;
  /** The names of the properties and constructor arguments along the path. */
  properties: string[];
  before?: Side;
  after?: Side;
  /** Only the order of properties differs, which by default is a warning. */
  propertyOrder?: boolean;
  /** A method with advice came or went, which by default is a warning too. */
  methodOnly?: boolean;
  /** For `injection`: the path is a `<constructor-arg>`, and the sides are the parameters that it goes to. */
  binding?: boolean;
  /** The path, step by step. Only `traceChanges` gives it. */
  steps?: Step[];
  /** All that changed is the package of a class. */
  packageOnly?: boolean;
  /** The path of another difference of the bean whose description covers this one. */
  partOf?: string;
}

export interface Change extends Difference {
  /** The bean's new name, or its old one if it is gone. */
  bean: string;
  /** That name is made up, by Spring or a library. */
  nameless?: boolean;
  /** Its old name, where that was another. */
  oldName?: string;
  /** Its class, own or inherited, after and before. */
  classes: string[];
  role: Role;
  origin: Origin;
  /** Where it came from before, if that was another tag, method or auto-configuration. */
  oldOrigin?: Origin;
  /** The beans that inherit this change from their parent. */
  inheritedBy?: string[];
  /** For a move: the kind of the `BeanOrder` in which the bean moved. */
  among?: string;
}
