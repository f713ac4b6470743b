import path from 'node:path';
import { fail, sortedBy } from '@spring-dump/core/util';
import { expandContexts } from '../expand/expand-contexts.js';
import { judge, type Version } from '../judge/judge.js';
import { type Comparison, comparisonOf } from '../judge/result.js';
import { readSources } from '../judge/written.js';
import type { Options } from '../project/options.js';
import { openProject, type Project, selectNames } from '../project/project.js';
import { contextSettings, loadSettings } from '../project/settings.js';
import { formatOf, listSnapshots, readSnapshot, snapshotFile } from '../project/snapshot-files.js';
import { emptyModel, modelOfDump } from './old-model.js';
import { versionsAt } from './versions-at.js';

/** Compares two files, each a context file or a dump. Two dumps need no classpath. */
export async function diffFiles(oldFile: string, newFile: string, options: Options = {}): Promise<Comparison> {
  let settings = await loadSettings(options);
  const name = options.contexts?.[0] ?? path.basename(newFile, '.xml');
  const { files: _, parent: __, ...own } = settings.config.contexts?.[name] ?? {};
  const shape = contextSettings(settings, own);
  let classpath: Project['classpath'];
  const version = async (given: string): Promise<Version> => {
    const file = path.resolve(settings.cwd, given);
    if (formatOf(file) !== undefined)
      return { model: modelOfDump(readSnapshot(file) ?? '', file, shape).model, dumpFile: file };
    const project = await openProject({ ...settings, options: { ...settings.options, files: [given] } }, own);
    settings = project;
    classpath = project.classpath;
    const { model } = (await expandContexts(project))[0] as Version;
    return { model, sources: given === newFile ? await readSources(model, project) : undefined };
  };
  const [before, after] = [await version(oldFile), await version(newFile)];
  const result = judge(name, before, after, { order: shape.order, rules: settings.config.rules, classpath });
  return comparisonOf([{ ...result, file: path.resolve(settings.cwd, newFile) }]);
}

/** Compares the snapshots at a git ref with those on disk. Needs no Java and no build. */
export async function diffSince(ref: string, options: Options = {}): Promise<Comparison> {
  const settings = await loadSettings(options);
  const { snapshotFolder, style, config } = settings;
  const old = await versionsAt(ref, settings);
  const names = sortedBy([...new Set([...old.keys(), ...listSnapshots(snapshotFolder)])], (name) => name);
  if (names.length === 0 && !options.ifPresent) {
    fail('no-snapshot', `there is no snapshot here or at ${ref}`, {
      location: { file: snapshotFolder },
      remedy: 'Run this in the folder of the module, or name its config with --config.',
    });
  }
  const results = selectNames(names, settings).map((name) => {
    const file = snapshotFile(snapshotFolder, name);
    const shape = contextSettings(settings, config.contexts?.[name]);
    const text = readSnapshot(file);
    const after = { model: text === undefined ? emptyModel() : modelOfDump(text, file, shape).model, dumpFile: file };
    const before = old.get(name) ?? { model: emptyModel() };
    return judge(name, before, after, { style, order: shape.order, rules: config.rules });
  });
  return comparisonOf(results);
}
