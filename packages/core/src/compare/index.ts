export { type Change, type ChangeKind, changeKinds, type Side } from './change.js';
export { type CompareOptions, compareModels } from './compare.js';
export { describeType } from './describe.js';
export { stemOf } from './names.js';
