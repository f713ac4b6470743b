import type { Location } from './location.js';

export interface Diagnostic {
  /** Stable and kebab-case, such as `no-handler`. */
  id: string;
  severity: 'error' | 'warning';
  /** One line, starting in lower case. */
  message: string;
  location?: Location;
  /** The `<import>` tags that led to the file, innermost first. */
  importedFrom?: Location[];
  /** Further lines, such as the enclosing beans. */
  notes?: string[];
  /** A sentence that says what to do. */
  remedy?: string;
}

/** A job that could not be done for a reason that the user can mend. The CLI prints it and exits with 2. */
export class DumpError extends Error {
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    super(diagnostics.map((diagnostic) => diagnostic.message).join('\n'));
    this.name = 'DumpError';
    this.diagnostics = diagnostics;
  }
}

export function fail(id: string, message: string, details: Omit<Diagnostic, 'id' | 'severity' | 'message'>): never {
  throw new DumpError([{ id, severity: 'error', message, ...details }]);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Something that Spring refuses, found by code that does not know which tag asked for it. */
export class Rejection extends Error {
  constructor(
    message: string,
    readonly remedy: string,
  ) {
    super(message);
  }
}

/** Ends the run because only the JVM engine can give the answer. */
export class Decline extends DumpError {}

export function decline(reason: string, location?: Location): never {
  const remedy = 'Use the JVM engine, with --engine jvm or auto.';
  throw new Decline([{ id: 'needs-jvm', severity: 'error', message: reason, location, remedy }]);
}
