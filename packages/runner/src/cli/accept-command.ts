import { printable } from '@spring-dump/core/util';

const reportOnly = ['--format', '--accept-command', '--upgrade-command', '--artifact'];

/** The `dump` command that sees the same contexts as a `check` with these arguments, quoted for a shell. */
export function acceptCommandFor(args: string[], env = process.env): string {
  const kept = args.filter((arg, at) => {
    const isReportFlag = reportOnly.includes(arg.split('=')[0] ?? '') || reportOnly.includes(args[at - 1] ?? '');
    return !isReportFlag && arg !== '--verbose' && arg !== '--upgrade';
  });
  return printable([...(env.npm_command ? ['npx'] : []), 'spring-dump', 'dump', ...kept.map(quote)].join(' '));
}

export const upgradeCommandFor = (args: string[]): string => `${acceptCommandFor(args)} --upgrade`;

function quote(arg: string): string {
  if (/^[\w@%+=:,./-]+$/.test(arg)) return arg;
  return process.platform === 'win32' ? `"${arg.replaceAll('"', '""')}"` : `'${arg.replaceAll("'", "'\\''")}'`;
}
