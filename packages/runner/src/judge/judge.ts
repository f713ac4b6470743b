import type { Classpath } from '@spring-dump/core/classpath';
import { type Change, traceChanges } from '@spring-dump/core/compare';
import type { DumpOptions } from '@spring-dump/core/dump';
import { type Component, type Model, tagName } from '@spring-dump/core/model';
import { groupBy, type Location } from '@spring-dump/core/util';
import type { SourceTags } from '@spring-dump/core/xml';
import type { Rule } from '../config/schema.js';
import { hideSecrets } from '../secrets/hide.js';
import { noteMigrations } from './migration.js';
import { Ownership } from './ownership.js';
import { Placement } from './placement.js';
import { type ContextResult, isEditable, type JudgedChange } from './result.js';
import { judgeBy } from './rules.js';
import { blockKey, type Layout, layOut, unifiedDiff } from './unified-diff.js';
import { Written } from './written.js';

export interface Version {
  model: Model;
  /** The dump that the model was read from. */
  dumpFile?: string;
  /** The files that it was expanded from. */
  sources?: SourceTags;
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
  const written = new Written(after.model, after.sources);
  const found = traceChanges(before.model, after.model, {
    order: options.order,
    isWritten: (bean, text) => written.holds(bean, text),
  }).map(underItsTag(after.model));
  if (found.length === 0) return { name, status: 'passed', file, changes: [], diff: [] };
  const [was, is] = [layOut(before.model, options), layOut(after.model, options)];
  const levelOf = judgeBy(options.rules ?? [], name, written.names);
  const placement = new Placement(before.model, after.model, written, found);
  const ownership = new Ownership(after.model, options.classpath, after.sources?.imports);
  const inDump = (
    change: Change,
    side: 'before' | 'after',
    { dumpFile }: Version,
    layout: Layout,
  ): Location | undefined => {
    const line = layout.get(blockKey(change, side))?.line;
    return dumpFile && line ? { file: dumpFile, line } : undefined;
  };
  const changes = found.map((traced): JudgedChange => {
    const { steps: _, ...change } = { ...traced, from: ownership.of(traced) };
    const { location, ...wording } = placement.of(traced);
    const dumped =
      inDump(change, 'after', after, is) ??
      inDump(change, 'before', before, was) ??
      (file ? { file, line: 1 } : undefined);
    const source = location ?? dumped;
    const anchor = source && isEditable(source) ? source : (importOf(change, after.model) ?? dumped);
    return { ...change, ...wording, ...levelOf(change), source, anchor };
  });
  noteMigrations(changes, before.model, after.model);
  return {
    name,
    status: changes.some(({ level }) => level === 'fail') ? 'failed' : 'passed',
    file,
    changes,
    diff: unifiedDiff(
      changes
        .filter(({ level }) => level !== 'ignore')
        .sort((a, b) => Number(a.packageOnly ?? 0) - Number(b.packageOnly ?? 0)),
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
