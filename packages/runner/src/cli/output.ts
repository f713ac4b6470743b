import fs from 'node:fs';
import { type Diagnostic, formatDiagnostic, hideInText, printable } from '@spring-dump/core/util';
import type { Listener } from '../project/options.js';
import { painter, wantsColour } from '../reports/colour.js';
import { withoutSecrets } from '../secrets/diagnostics.js';

/** The plugins name a file, so that they can log warnings as the build tool's own. */
const warningsFile = (): string | undefined => process.env.SPRING_DUMP_WARNINGS || undefined;

export function printDiagnostic(diagnostic: Diagnostic): void {
  const text = formatDiagnostic(withoutSecrets(diagnostic), process.cwd());
  const file = diagnostic.severity === 'warning' && warningsFile();
  if (file) {
    fs.appendFileSync(file, `${text}\n`);
    return;
  }
  const label = `${diagnostic.severity} ${diagnostic.id}:`;
  const painted = painter(wantsColour(process.stderr))(diagnostic.severity === 'error' ? 'red' : 'yellow', label);
  process.stderr.write(`${text.replace(label, painted)}\n`);
}

/** Prints a command's result. One that passes with warnings is itself a warning to a build tool. */
export function printResult(text: string, onlyWarns: boolean): void {
  const file = onlyWarns && warningsFile();
  if (file) fs.appendFileSync(file, text);
  else process.stdout.write(text);
}

/** Whether the reader of standard output sees the warnings too: in a build's log, a terminal, or one file for both. */
export function warningsAreBeside(): boolean {
  if (warningsFile()) return true;
  const [out, err] = [fs.fstatSync(1), fs.fstatSync(2)];
  return out.ino !== 0 && out.ino === err.ino && out.dev === err.dev;
}

/** Says each warning once, though several contexts, or several steps of a command, may come upon it. */
export function consoleListener(verbose = false): Listener {
  const note = (text: string): void => {
    process.stderr.write(`${hideInText(text).split('\n').map(printable).join('\n')}\n`);
  };
  const said = new Set<string>();
  const warning = (diagnostic: Diagnostic): void => {
    const key = JSON.stringify([diagnostic.id, diagnostic.location, diagnostic.message]);
    if (!said.has(key)) printDiagnostic(diagnostic);
    said.add(key);
  };
  return { warning, note, detail: verbose ? note : undefined };
}
