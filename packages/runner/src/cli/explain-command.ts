import path from 'node:path';
import { messageOf } from '@spring-dump/core/util';
import { explain } from '../explain/explain.js';
import { jsonWithPlaces } from '../explain/places.js';
import { explanationText } from '../explain/text.js';
import { mergeExplanations } from '../modules/merge.js';
import { holdersOf, isOneOf, nothingHere, overModules } from '../modules/run.js';
import { type ContextFlags, optionsOf } from './flags.js';

const notHere = ['unknown-bean', 'missing-file'];

export async function explainCommand(
  target: string | undefined,
  files: string[],
  flags: ContextFlags & { format?: string },
): Promise<number> {
  const options = { ...optionsOf(flags), files };
  try {
    const explanation = await overModules(options, {
      run: (own) => explain(target, own),
      merge: mergeExplanations,
      choose: (modules) => holdersOf(target?.replace(/(:\d+){1,2}$/, ''), modules),
      absent: notHere,
    });
    process.stdout.write((flags.format === 'json' ? jsonWithPlaces : explanationText)(explanation, process.cwd()));
  } catch (error) {
    const passes =
      flags.ifPresent && (isOneOf(nothingHere, error) || (isOneOf(notHere, error) && (await hasSiblings(flags))));
    if (!passes) throw error;
    options.listener?.note?.(`Nothing to explain here: ${messageOf(error)}.`);
  }
  return 0;
}

/** A plugin asks each module of its build in turn, and most lack the bean. */
async function hasSiblings({ project = '.' }: ContextFlags): Promise<boolean> {
  const { findBuildTool, hasModules } = await import('../discovery/build-tool.js');
  const tool = findBuildTool(path.resolve(project));
  return tool !== undefined && hasModules(tool, tool.top);
}
