// Compares the snapshots in a folder with the contexts of the started application.
import fs from 'node:fs';
import path from 'node:path';
import { readDump } from '../../packages/core/src/dump/read.js';
import { compareDependencies } from './dependencies.js';

const generatedSubclass = /\$\$(EnhancerBy)?(Spring)?CGLIB\$\$\w+$/;

/** Each fact that is compared, as the started bean has it and as the snapshot's bean has it. */
const facts = {
  // Spring swaps a configuration class for a subclass whose name can differ from run to run.
  class: [(bean) => bean.class?.replace(generatedSubclass, ''), ({ definition }) => definition.class],
  // Spring treats no scope as singleton, and a snapshot may write either.
  scope: [(bean) => bean.scope || 'singleton', ({ definition }) => definition.scope || 'singleton'],
  'factory bean': [(bean) => bean.factoryBean, ({ definition }) => definition.factoryBean],
  'factory method': [(bean) => bean.factoryMethod, ({ definition }) => definition.factoryMethod],
  primary: [(bean) => bean.primary, ({ definition }) => definition.primary ?? false],
  lazy: [(bean) => bean.lazy, ({ definition }) => definition.lazyInit ?? false],
  aliases: [(bean) => bean.aliases.toSorted(), ({ name }, model) => aliasesOf(name, model).sort()],
};

/** The models of the snapshots in `folder`, by context. */
export function readSnapshots(folder) {
  const files = fs.existsSync(folder) ? fs.readdirSync(folder).filter((file) => file.endsWith('.xml')) : [];
  const read = (file) => readDump(fs.readFileSync(path.join(folder, file), 'utf8'), file);
  return Object.fromEntries(files.map((file) => [path.basename(file, '.xml'), read(file)]));
}

/**
 * For each context of either side, `{ context, started, snapshot, missing, extra, different }`: two counts, which are
 * undefined where that side lacks the context, two lists of names, and a sentence for each fact that differs.
 * At the wired stage it also has `dependencies`, from `compareDependencies`.
 */
export function compare(contexts, snapshots) {
  return [...new Set([...Object.keys(contexts), ...Object.keys(snapshots)])].map((context) => {
    const started = byName(contexts[context]);
    const dumped = byName(snapshots[context]);
    // An object that a library registers ready-made has no definition once started.
    for (const name of contexts[context]?.singletons ?? []) {
      if (!started.has(name) && dumped.get(name)?.definition.traits?.instance) dumped.delete(name);
    }
    const shared = [...started.keys()].filter((name) => dumped.has(name));
    return {
      context,
      started: contexts[context]?.beans.length,
      snapshot: snapshots[context] && dumped.size,
      missing: [...started.keys()].filter((name) => !dumped.has(name)),
      extra: [...dumped.keys()].filter((name) => !started.has(name)),
      different: shared.flatMap((name) => differences(started.get(name), dumped.get(name), snapshots[context])),
      dependencies: compareDependencies(contexts[context], snapshots[context], Object.values(snapshots)),
    };
  });
}

/** A sentence for each mismatch in one result of `compare`. */
export function mismatches({ context, started, snapshot, missing, extra, different, dependencies }) {
  if (started === undefined) return [`${context}: has a snapshot, but no such context started`];
  if (snapshot === undefined) return [`${context}: started, but has no snapshot`];
  return [
    ...missing.map((name) => `${name} is missing from the snapshot`),
    ...extra.map((name) => `${name} is only in the snapshot`),
    ...different,
    ...(dependencies?.wrong ?? []),
  ].map((sentence) => `${context}: ${sentence}`);
}

const byName = (context) => new Map(context?.beans.map((bean) => [bean.name, bean]));

function differences(started, dumped, model) {
  return Object.entries(facts).flatMap(([fact, [ofStarted, ofSnapshot]]) => {
    const expected = JSON.stringify(ofStarted(started) ?? null);
    const actual = JSON.stringify(ofSnapshot(dumped, model) ?? null);
    return expected === actual ? [] : [`${started.name} has ${fact} ${expected}, but ${actual} in the snapshot`];
  });
}

function aliasesOf(name, model) {
  return model.aliases.filter((one) => one.name === name).flatMap(({ alias }) => [alias, ...aliasesOf(alias, model)]);
}
