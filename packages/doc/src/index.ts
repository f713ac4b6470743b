export { type Earlier, markChanges } from './decorators/changes.js';
export { colourBeans } from './decorators/colours.js';
export { linkJavadoc } from './decorators/javadoc.js';
export { mergeProxies } from './decorators/merge-proxies.js';
export type { GraphChoice } from './graph/choice.js';
export type { ContextInput } from './model/input.js';
export { siteOf } from './model/site.js';
export type {
  Compiler,
  Decorator,
  DocBean,
  DocContext,
  DocFile,
  DocTag,
  Link,
  OutputFile,
  Progress,
  SearchEntry,
  Site,
  SourceElement,
  Transformer,
} from './model/types.js';
