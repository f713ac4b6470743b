export { unsupportedBoot } from './boot.js';
export { cacheFolder, keyOf } from './cache.js';
export type { RecordedContext, RecordedEnvironment, RecordedPart, Recording } from './initializers.js';
export { type JvmRead, watchJvms } from './reads.js';
