// One result from those of several modules. A context is named `MODULE/NAME` in it.
import type { Examination, NamespaceEntry } from '../doctor/result.js';
import type { Explanation } from '../explain/result.js';
import type { Comparison } from '../judge/result.js';
import { inModule, labelled, qualified } from './names.js';
import type { ModuleResult } from './run.js';

export function mergeComparisons(results: ModuleResult<Comparison>[]): Comparison {
  const incomplete = results.flatMap(({ module, result }) =>
    (result.incomplete ?? []).map((gap) => inModule(module, gap)),
  );
  return {
    passed: results.every(({ result }) => result.passed),
    contexts: results.flatMap(({ module, result }) => renamed(module, result.contexts)),
    ...(incomplete.length > 0 && { incomplete }),
  };
}

/** A module with no context has a say only where none has one. */
export function mergeExaminations(all: ModuleResult<Examination>[]): Examination {
  const examined = all.filter(({ result }) => result.contexts.length > 0);
  const results = examined.length > 0 ? examined : all;
  const namespaces = new Map<string, NamespaceEntry>();
  for (const entry of results.flatMap(({ result }) => result.namespaces)) {
    const key = JSON.stringify([entry.namespace, entry.handler, entry.jar]);
    if (!namespaces.get(key)?.used) namespaces.set(key, entry);
  }
  return {
    status: results.some(({ result }) => result.status === 'failed') ? 'failed' : 'passed',
    contexts: results.flatMap(({ module, result }) => renamed(module, result.contexts)),
    namespaces: [...namespaces.values()],
    findings: results.flatMap(({ module, result }) =>
      result.findings.map((finding) =>
        finding.contexts.length > 0
          ? { ...finding, contexts: finding.contexts.map((name) => qualified(module, name)) }
          : inModule(module, finding),
      ),
    ),
    unchecked: results.flatMap(({ module, result }) => result.unchecked.map((text) => labelled(module, text))),
  };
}

/** Where one module has a bean of the name and another only a condition or a file, the bean is meant. */
export function mergeExplanations(results: ModuleResult<Explanation>[]): Explanation {
  const all = results.map(({ module, result }) => inContextsOf(module, result));
  const beans = all.flatMap((one) => (one.kind === 'bean' ? one.beans : []));
  if (beans.length > 0) return { kind: 'bean', beans };
  const sources = all.flatMap((one) => (one.kind === 'conditions' ? one.sources : []));
  if (sources.length > 0) return { kind: 'conditions', sources };
  const tags = all.flatMap((one) => (one.kind === 'tag' ? one.tags : []));
  if (tags.length > 0) return { kind: 'tag', tags };
  return { kind: 'overview', tags: all.flatMap((one) => (one.kind === 'overview' ? one.tags : [])) };
}

const renamed = <T extends { name: string }>(module: string, contexts: T[]): T[] =>
  contexts.map((context) => ({ ...context, name: qualified(module, context.name) }));

/** Qualifies the key `context` of each entry, and of what an entry lists, such as its referrers. */
function inContextsOf<T extends object>(module: string, data: T): T {
  const entries = Object.entries(data).map(([key, value]) => {
    if (key === 'context' && typeof value === 'string') return [key, qualified(module, value)];
    const isEntry = (item: unknown): item is object => typeof item === 'object' && item !== null && 'context' in item;
    return [
      key,
      Array.isArray(value) ? value.map((item) => (isEntry(item) ? inContextsOf(module, item) : item)) : value,
    ];
  });
  return Object.fromEntries(entries);
}
