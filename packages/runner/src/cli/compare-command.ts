import { fail } from '@spring-dump/core/util';
import type { CacheFlags } from '../build/cache/cached-check.js';
import type { Comparison } from '../judge/result.js';
import { mergeComparisons } from '../modules/merge.js';
import { overModules } from '../modules/run.js';
import type { Options } from '../project/options.js';
import { acceptCommandFor, upgradeCommandFor } from './accept-command.js';
import { reportFailure } from './failure.js';
import { type ContextFlags, optionsOf, type ReportFlags } from './flags.js';
import { printReports, removeReports, targetsOf } from './print-reports.js';

export async function checkCommand(
  { cacheFile, furtherInputs, ...flags }: ContextFlags & ReportFlags & Partial<CacheFlags>,
  args: string[],
): Promise<number> {
  return reported({ ...flags, acceptCommand: flags.acceptCommand ?? acceptCommandFor(args) }, async () => {
    const options = { upgradeCommand: upgradeCommandFor(args), ...optionsOf(flags) };
    const run = async (own: Options, module: string): Promise<Comparison> => {
      if (cacheFile === undefined) return (await import('../check/check.js')).check(own);
      const file = module ? `${cacheFile}.${encodeURIComponent(module)}` : cacheFile;
      return (await import('../build/cache/cached-check.js')).cachedCheck({ ...own, cacheFile: file, furtherInputs });
    };
    return overModules(options, { run, merge: mergeComparisons });
  });
}

export async function diffCommand(
  files: string[],
  flags: ContextFlags & ReportFlags & { since?: string },
): Promise<number> {
  const { diffFiles, diffSince } = await import('../check/diff.js');
  const { since } = flags;
  if (files.length !== (since === undefined ? 2 : 0)) {
    fail('bad-flag', 'diff takes either two files or --since', {
      remedy: 'Run "spring-dump diff OLD NEW" or "spring-dump diff --since REF".',
    });
  }
  const options = optionsOf(flags);
  if (since === undefined) return reported(flags, () => diffFiles(...(files as [string, string]), options));
  const run = (own: Options): Promise<Comparison> => diffSince(since, own);
  return reported(flags, () => overModules(options, { run, merge: mergeComparisons, unbuilt: true }));
}

async function reported({ format, acceptCommand }: ReportFlags, compare: () => Promise<Comparison>): Promise<number> {
  const targets = targetsOf(format);
  removeReports(targets);
  try {
    return printReports(await compare(), targets, { acceptCommand });
  } catch (error) {
    return reportFailure(error, targets);
  }
}
