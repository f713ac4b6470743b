// The TypeScript engine, which the runner loads only when it runs.
export { expandNative } from './reader/expand.js';
export { Kept } from './reader/kept.js';
export { loadHandlers } from './user-handlers/load.js';
