import fs from 'node:fs';
import { type Diagnostic, formatDiagnostic, printable } from '@spring-dump/core/util';
import type { Listener } from '../project/options.js';
import { painter, wantsColour } from '../reports/colour.js';

export function printDiagnostic(diagnostic: Diagnostic): void {
  // The plugins name a file, so that they can log warnings as the build tool's own.
  const warnings = process.env.SPRING_DUMP_WARNINGS;
  if (warnings && diagnostic.severity === 'warning') {
    fs.appendFileSync(warnings, `${formatDiagnostic(diagnostic, process.cwd())}\n`);
    return;
  }
  const label = `${diagnostic.severity} ${diagnostic.id}:`;
  const painted = painter(wantsColour(process.stderr))(diagnostic.severity === 'error' ? 'red' : 'yellow', label);
  process.stderr.write(`${formatDiagnostic(diagnostic, process.cwd()).replace(label, painted)}\n`);
}

export function consoleListener(verbose = false): Listener {
  const note = (text: string): void => {
    process.stderr.write(`${text.split('\n').map(printable).join('\n')}\n`);
  };
  return { warning: printDiagnostic, note, detail: verbose ? note : undefined };
}
