export { type Change, type ChangeKind, type CompareOptions, compareModels, type Side } from '@spring-dump/core/compare';
export { type DumpOptions, readDump, type Style, writeDump } from '@spring-dump/core/dump';
export * from '@spring-dump/core/handler-api';
export type {
  Alias,
  Bean,
  Binding,
  Component,
  Injection,
  Load,
  MethodAdvice,
  Model,
  Origin,
} from '@spring-dump/core/model';
export { type Diagnostic, DumpError, formatDiagnostic, type Location } from '@spring-dump/core/util';
export type {
  Compiler,
  Decorator,
  DocBean,
  DocContext,
  DocFile,
  DocTag,
  GraphChoice,
  Link,
  OutputFile,
  SearchEntry,
  Site,
  SourceElement,
  Transformer,
} from '@spring-dump/doc';
export { check } from './check/check.js';
export { diffFiles, diffSince } from './check/diff.js';
export type { Engine, Level, Stage } from './config/choices.js';
export type { FindingId } from './config/finding-kinds.js';
export type { Gap } from './discovery/gap.js';
export { type Documentation, doc, graph } from './doc/doc.js';
export type { DocOptions, GraphOptions, Shaping, SiteOptions } from './doc/options.js';
export { type DoctorOptions, doctor } from './doctor/doctor.js';
export type { Finding } from './doctor/finding.js';
export type { Examination, ExaminedContext, NamespaceEntry } from './doctor/result.js';
export { EnginesDiffer } from './expand/engines-differ.js';
export { type Expansion, expand } from './expand/expand.js';
export { explain } from './explain/explain.js';
export type {
  BeanExplanation,
  ConditionExplanation,
  Explanation,
  HiddenBeans,
  Provenance,
  RegisteredDefinition,
  TagExplanation,
  TagTree,
} from './explain/result.js';
export type { Comparison, ContextResult, JudgedChange } from './judge/result.js';
export type { Listener, Options } from './project/options.js';
export type { ReportFormat, ReportOptions } from './reports/options.js';
export { report } from './reports/report.js';
export { type DumpedSnapshot, dump } from './snapshots/dump.js';
