import { fail } from '@spring-dump/core/util';
import type { Comparison } from '../judge/result.js';
import { acceptCommandFor, upgradeCommandFor } from './accept-command.js';
import { reportFailure } from './failure.js';
import { type ContextFlags, optionsOf, type ReportFlags } from './flags.js';
import { printReports, removeReports, targetsOf } from './print-reports.js';

export async function checkCommand(flags: ContextFlags & ReportFlags, args: string[]): Promise<number> {
  const { check } = await import('../check/check.js');
  return reported({ ...flags, acceptCommand: flags.acceptCommand ?? acceptCommandFor(args) }, () =>
    check({ upgradeCommand: upgradeCommandFor(args), ...optionsOf(flags) }),
  );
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
  return reported(flags, () =>
    since === undefined ? diffFiles(...(files as [string, string]), options) : diffSince(since, options),
  );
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
