export { antPattern, isPattern, splitPattern } from './ant-pattern.js';
export { jarRoot, openArchive } from './archive-roots.js';
export { fileBytes, statOf } from './bytes.js';
export { expandWildcard, parseClasspath } from './entries.js';
export { fileResource, folderRoot } from './folder-root.js';
export { locate } from './locate.js';
export { openClasspath } from './open.js';
export type { Classpath, ClasspathRoot, Mapping, Resource, SpringCopy } from './types.js';
