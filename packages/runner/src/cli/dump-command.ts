import { displayPath, printable } from '@spring-dump/core/util';
import { counted } from '../reports/wording.js';
import { dump } from '../snapshots/dump.js';
import { upgradeCommandFor } from './accept-command.js';
import { type ContextFlags, optionsOf } from './flags.js';

export async function dumpCommand(flags: ContextFlags, args: string[]): Promise<number> {
  const options = { upgradeCommand: upgradeCommandFor(args), ...optionsOf(flags) };
  if (flags.upgrade) await (await import('../init/upgrade-config.js')).upgradeConfig(options);
  for (const { file, status, beans } of await dump(options)) {
    const verb = { written: 'Wrote', unchanged: 'Kept', removed: 'Removed' }[status];
    const detail =
      status === 'removed' ? 'obsolete' : counted(beans, 'bean') + (status === 'unchanged' ? ', unchanged' : '');
    process.stdout.write(`${verb} ${printable(displayPath(file, process.cwd()))} (${detail})\n`);
  }
  return 0;
}
