import type { Classpath } from '@spring-dump/core/classpath';
import { type Change, compareModels } from '@spring-dump/core/compare';
import type { DumpOptions } from '@spring-dump/core/dump';
import { type Component, type Model, tagName } from '@spring-dump/core/model';
import { groupBy, type Location } from '@spring-dump/core/util';
import type { Rule } from '../config/schema.js';
import { hideSecrets } from '../secrets/hide.js';
import { type ContextResult, isEditable, type JudgedChange } from './result.js';
import { judgeBy } from './rules.js';
import { blockKey, type Layout, layOut, unifiedDiff } from './unified-diff.js';

export interface Version {
  model: Model;
  /** The dump that the model was read from. */
  dumpFile?: string;
}

/** Compares two versions of a context and gives each change its level and its place. */
export function judge(
  name: string,
  old: Version,
  current: Version,
  options: DumpOptions & { rules?: Rule[]; classpath?: Classpath },
): ContextResult {
  const models = hideSecrets([old.model, current.model], options.classpath);
  const before = { ...old, model: models[0] };
  const after = { ...current, model: models[1] };
  const file = after.dumpFile ?? before.dumpFile;
  const found = compareModels(before.model, after.model, options);
  if (found.length === 0) return { name, status: 'passed', file, changes: [], diff: [] };
  const [was, is] = [layOut(before.model, options), layOut(after.model, options)];
  const levelOf = judgeBy(options.rules ?? [], name);
  const inDump = (
    change: Change,
    side: 'before' | 'after',
    { dumpFile }: Version,
    layout: Layout,
  ): Location | undefined => {
    const line = layout.get(blockKey(change, side))?.line;
    return dumpFile && line ? { file: dumpFile, line } : undefined;
  };
  const changes = found.map(underItsTag(after.model)).map((change): JudgedChange => {
    const dumped =
      inDump(change, 'after', after, is) ??
      inDump(change, 'before', before, was) ??
      (file ? { file, line: 1 } : undefined);
    const source = change.origin.location ?? dumped;
    const anchor = source && isEditable(source) ? source : (importOf(change, after.model) ?? dumped);
    return { ...change, ...levelOf(change), source, anchor };
  });
  return {
    name,
    status: changes.some(({ level }) => level === 'fail') ? 'failed' : 'passed',
    file,
    changes,
    diff: unifiedDiff(
      changes.filter(({ level }) => level !== 'ignore'),
      was,
      is,
    ),
  };
}

/**
 * A snapshot has no lines, but a helper bean with a fixed name comes from any tag of its kind. So where it is gone and
 * one such tag is left, that tag no longer registers it.
 */
function underItsTag({ components }: Model): (change: Change) => Change {
  let tags: Map<string, Component[]> | undefined;
  return (change) => {
    const { tag, location } = change.origin;
    if (!tag || location || change.role !== 'infrastructure' || change.bean.includes('#')) return change;
    tags ??= groupBy(components, ({ namespace, name }) => tagName(namespace, name));
    const [only, other] = tags.get(tag) ?? [];
    if (!only || other) return change;
    return { ...change, origin: { ...change.origin, location: only.location, component: components.indexOf(only) } };
  };
}

/** The last `<import>` outside a jar on the way to a bean. */
function importOf({ origin }: Change, { components, loads }: Model): Location | undefined {
  let from = loads[components[origin.component ?? -1]?.load ?? -1]?.importedFrom;
  while (from?.location.file.includes('!/')) from = loads[from.load]?.importedFrom;
  return from?.location;
}
