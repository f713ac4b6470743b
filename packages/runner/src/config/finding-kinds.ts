import type { Level } from './choices.js';

/** By default, what stops the application fails, and what lets it start but may surprise warns. */
export const findingKinds = {
  'no-handler': { level: 'fail', about: 'A namespace in use has no handler.' },
  'missing-handler-class': { level: 'fail', about: "A namespace's handler class is not on the classpath." },
  'remote-schema': { level: 'fail', about: 'Spring would fetch a schema or DTD from the network.' },
  'conflicting-mapping': { level: 'warn', about: 'Jars map one namespace or schema location differently.' },
  'lost-mapping': { level: 'fail', about: 'Packaging lost a handler or schema mapping that a context needs.' },
  'overridden-bean': { level: 'warn', about: 'A definition or alias silently replaces a bean.' },
  'wildcard-override': { level: 'warn', about: "The order of a wildcard's matches decides which definition wins." },
  'duplicate-import': { level: 'warn', about: 'A context reads a file more than once.' },
  'missing-bean': { level: 'fail', about: 'A reference, parent or depends-on names no bean.' },
  'unconfirmed-bean': { level: 'ignore', about: 'A name is no bean yet, but code that has not run may add it.' },
  'abstract-reference': { level: 'fail', about: 'A reference names an abstract bean.' },
  'bad-parent': { level: 'fail', about: 'A bean cannot be merged with its parent.' },
  'constructor-cycle': { level: 'fail', about: 'Beans need each other before any of them can exist.' },
  'missing-class': { level: 'fail', about: "A bean's class is not on the classpath." },
  'overlapping-scan': { level: 'warn', about: 'A context scans for the same components as its parent.' },
  incomplete: { level: 'warn', about: 'The application has beans or contexts that the snapshots lack.' },
  'expansion-failed': { level: 'fail', about: 'A context cannot be expanded, for a reason that no other id has.' },
} as const satisfies Record<string, { level: Level; about: string }>;

export type FindingId = keyof typeof findingKinds;
