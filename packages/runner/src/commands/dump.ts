import { displayPath, printable } from '@spring-dump/core/diagnostic-text';
import { upgradeCommandFor } from '../cli/accept-command.js';
import { type ContextFlags, optionsOf } from '../cli/flags.js';
import { counted } from '../reports/wording.js';
import { dump } from '../snapshots/dump.js';

export async function dumpCommand(flags: ContextFlags, args: string[]): Promise<number> {
  for (const { file, status, beans } of await dump({ upgradeCommand: upgradeCommandFor(args), ...optionsOf(flags) })) {
    const verb = { written: 'Wrote', unchanged: 'Kept', removed: 'Removed' }[status];
    const detail =
      status === 'removed' ? 'obsolete' : counted(beans, 'bean') + (status === 'unchanged' ? ', unchanged' : '');
    process.stdout.write(`${verb} ${printable(displayPath(file, process.cwd()))} (${detail})\n`);
  }
  return 0;
}
