export { BeanIndex } from './bean-index.js';
export type { Condition, ConditionOutcome, Conditions, ProfileDocument } from './conditions.js';
export {
  type ConstructorArg,
  type Definition,
  inventedMarker,
  type KeptAttribute,
  type KeptElement,
  type Meta,
  maskedMarker,
  type Role,
  type Value,
} from './definition.js';
export { settleInnerNames } from './inner-names.js';
export { type Found, findBean, type Lineage, type Merged, type MergeFault, mergeBean } from './merge.js';
export {
  type Alias,
  type Bean,
  type BeanOrder,
  type Component,
  type Load,
  type Model,
  type Origin,
  runsProcessors,
  type Stage,
  stages,
} from './model.js';
export { normalise, unwritable } from './normalise.js';
export { type Reference, referencesOf } from './references.js';
export { type ContextRequest, type Declined, foreseesStart, type Outcome } from './request.js';
export type { Doubt, Foresight, StartFault } from './start-fault.js';
export { beansNamespace, tagName } from './tag-name.js';
export { childValues, valuesOf, walkValues } from './walk.js';
export {
  type Binding,
  type Injection,
  type InjectionStatus,
  isAdvised,
  type MethodAdvice,
  receivedBy,
  type Unmatched,
  type Wiring,
} from './wiring.js';
