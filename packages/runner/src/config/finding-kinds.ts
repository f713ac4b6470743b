import type { Level } from './choices.js';

/** By default, what stops the application fails, and what lets it start but may surprise warns. */
export const findingKinds = {
  'no-handler': { level: 'fail', about: 'A namespace has no handler.' },
  'missing-handler-class': { level: 'fail', about: "A handler's class is missing." },
  'remote-schema': { level: 'fail', about: 'Spring would download a schema or DTD.' },
  'lost-mapping': { level: 'fail', about: 'Packaging lost a handler or schema mapping.' },
  'missing-bean': { level: 'fail', about: 'A reference, parent or depends-on names no bean.' },
  'abstract-reference': { level: 'fail', about: 'A reference names an abstract bean.' },
  'bad-parent': { level: 'fail', about: 'A bean cannot be merged with its parent.' },
  'missing-class': { level: 'fail', about: 'A bean needs a class that is missing.' },
  'missing-dependency': { level: 'fail', about: 'No bean fits an injection point.' },
  'ambiguous-dependency': { level: 'fail', about: 'Several beans fit an injection point.' },
  'proxy-type': { level: 'fail', about: 'An interface proxy is injected by class.' },
  'inactive-scope': { level: 'fail', about: 'A bean is needed outside its scope.' },
  'constructor-cycle': { level: 'fail', about: 'Beans need each other to be constructed.' },
  'circular-reference': { level: 'fail', about: 'Spring Boot or `@Async` forbids a cycle.' },
  'no-constructor': { level: 'fail', about: 'No constructor or factory method fits.' },
  'missing-setter': { level: 'fail', about: 'A property has no setter.' },
  'missing-method': { level: 'fail', about: 'No init, destroy or lookup method fits.' },
  'bad-value': { level: 'fail', about: 'A literal or bean cannot be converted.' },
  'strict-configurer': { level: 'fail', about: 'A strict configurer precedes the one with the key.' },
  'expansion-failed': { level: 'fail', about: 'A context cannot be expanded.' },
  'conflicting-mapping': { level: 'warn', about: 'Jars map one namespace or schema differently.' },
  'overridden-bean': { level: 'warn', about: 'A definition, scanned class or `@Bean` method silently loses its name.' },
  'wildcard-override': { level: 'warn', about: "A wildcard's order decides which definition wins." },
  'duplicate-import': { level: 'warn', about: 'A context reads a file twice.' },
  'overlapping-scan': { level: 'warn', about: 'A context scans what its parent scans.' },
  'unconfirmed-dependency': { level: 'warn', about: 'Only a bean of unknown type could fit.' },
  'unresolved-placeholder': { level: 'warn', about: 'Only the environment could supply a key.' },
  incomplete: { level: 'warn', about: 'The snapshots lack beans or contexts.' },
  'unconfirmed-bean': { level: 'ignore', about: 'Code that did not run may add a name.' },
} as const satisfies Record<string, { level: Level; about: string }>;

export type FindingId = keyof typeof findingKinds;
