import { displayPath, printable } from '@spring-dump/core/util';
import { overModules } from '../modules/run.js';
import type { Options } from '../project/options.js';
import { counted } from '../reports/wording.js';
import { dump } from '../snapshots/dump.js';
import { upgradeCommandFor } from './accept-command.js';
import { type ContextFlags, optionsOf } from './flags.js';

export async function dumpCommand(flags: ContextFlags, args: string[]): Promise<number> {
  const options = { upgradeCommand: upgradeCommandFor(args), ...optionsOf(flags) };
  await overModules(options, { run: dumpProject, merge: () => {} });
  return 0;
}

async function dumpProject(options: Options): Promise<void> {
  if (options.upgrade) await (await import('../init/upgrade-config.js')).upgradeConfig(options);
  for (const { file, status, beans } of await dump(options)) {
    const verb = { written: 'Wrote', unchanged: 'Kept', removed: 'Removed' }[status];
    const detail =
      status === 'removed' ? 'obsolete' : counted(beans, 'bean') + (status === 'unchanged' ? ', unchanged' : '');
    process.stdout.write(`${verb} ${printable(displayPath(file, process.cwd()))} (${detail})\n`);
  }
}
