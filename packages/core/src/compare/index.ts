export { shortName } from './brief.js';
export { type Change, type ChangeKind, changeKinds, type Side, type Step } from './change.js';
export { type CompareOptions, compareModels, traceChanges } from './compare.js';
export { describeType } from './describe.js';
export { stemOf } from './made-up-names.js';
export { withoutPackages } from './packages.js';
