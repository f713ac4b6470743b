import { DumpError, messageOf } from '@spring-dump/core/util';
import { EnginesDiffer } from '../expand/engines-differ.js';
import { printDiagnostic } from './output.js';
import { printReports, type Target } from './print-reports.js';

/** Tells the user why a command ended early, and returns the exit code. */
export function reportFailure(error: unknown, targets: Target[] = [{ format: 'text' }]): number {
  if (error instanceof EnginesDiffer) {
    return printReports(error.comparison, targets, {
      legend: 'The engines differ: - is the JVM engine, + the native one.',
    });
  }
  if (error instanceof DumpError) {
    for (const diagnostic of error.diagnostics) printDiagnostic(diagnostic);
    return 2;
  }
  const system = error instanceof Error && 'syscall' in error;
  printDiagnostic({
    id: system ? 'file-error' : 'internal-error',
    severity: 'error',
    message: messageOf(error),
    notes: process.env.SPRING_DUMP_DEBUG && error instanceof Error ? [error.stack ?? ''] : [],
    remedy: system
      ? 'Check the path and its permissions.'
      : 'This is a fault in spring-dump. Set SPRING_DUMP_DEBUG=1 to see where.',
  });
  return 2;
}
