export type { Change, ChangeKind, Side } from '@spring-dump/core/compare/change';
export { type CompareOptions, compareModels } from '@spring-dump/core/compare/compare';
export { type Diagnostic, DumpError } from '@spring-dump/core/diagnostic';
export { formatDiagnostic } from '@spring-dump/core/diagnostic-text';
export type { Style } from '@spring-dump/core/dump/format';
export { readDump } from '@spring-dump/core/dump/read';
export { type DumpOptions, writeDump } from '@spring-dump/core/dump/write';
export * from '@spring-dump/core/handler-api/index';
export type { Alias, Bean, Component, Load, Location, Model, Origin } from '@spring-dump/core/model/model';
export type { GraphChoice } from '@spring-dump/doc/graph/choice';
export type {
  Compiler,
  Decorator,
  DocBean,
  DocContext,
  DocFile,
  DocTag,
  Link,
  OutputFile,
  SearchEntry,
  Site,
  SourceElement,
  Transformer,
} from '@spring-dump/doc/types';
export { check } from './check/check.js';
export { diffFiles, diffSince } from './check/diff.js';
export type { Comparison, ContextResult, JudgedChange } from './check/result.js';
export type { Engine, Level, Stage } from './config/choices.js';
export type { Gap } from './discovery/gap.js';
export { type Documentation, doc, graph } from './doc/doc.js';
export type { DocOptions, GraphOptions, Shaping, SiteOptions } from './doc/options.js';
export { type DoctorOptions, doctor } from './doctor/doctor.js';
export type { Finding, FindingId } from './doctor/finding.js';
export type { Examination, ExaminedContext, NamespaceEntry } from './doctor/result.js';
export { EnginesDiffer } from './expand/engines-differ.js';
export { type Expansion, expand } from './expand/expand.js';
export { explain } from './explain/explain.js';
export type {
  BeanExplanation,
  Explanation,
  HiddenBeans,
  Provenance,
  RegisteredDefinition,
  TagExplanation,
  TagTree,
} from './explain/result.js';
export type { Listener, Options } from './project/options.js';
export type { ReportFormat, ReportOptions } from './reports/options.js';
export { report } from './reports/report.js';
export { type DumpedSnapshot, dump } from './snapshots/dump.js';
