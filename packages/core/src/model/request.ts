import type { Diagnostic } from '../util/diagnostic.js';
import type { Model, Stage } from './model.js';

/** One context, as either engine takes it. */
export interface ContextRequest {
  name: string;
  /** In order: absolute paths of files, and `classpath:` or `classpath*:` locations, which may hold Ant patterns. */
  files: string[];
  /** The project's folder. Entities are read only from below it and from the classpath; `file:x` is relative to it. */
  root: string;
  /** The folder that holds `WEB-INF`, where the build names one. */
  webapp?: string;
  /** `@Configuration` classes, registered after the files. JVM engine only. */
  classes?: string[];
  /** The main class of a Spring Boot application, in place of files and classes. JVM engine only. */
  application?: string;
  /** The application is deployed to a servlet container, which calls its initializer and not its `main`. */
  war?: boolean;
  profiles?: string[];
  /** The only source of values for the placeholders that Spring resolves while it parses. */
  properties?: Record<string, string>;
  /** `false` accepts a file that breaks its schema. The schema's attribute defaults apply either way. */
  validate?: boolean;
  /** `processed` and `wired` are for the JVM engine only. */
  stage?: Stage;
  placeholders?: 'keep' | 'resolve';
  /** Globs on the bean names and classes of post-processors that the processed stage does not run. */
  skipProcessors?: string[];
  /** `false` refuses each attempt of the project's code to connect. Otherwise each attempt is only named. */
  network?: boolean;
  /** The JVM engine also notes the definitions that lose unseen and, for `start` at the wired stage, what would stop it. */
  foresee?: 'losers' | 'start';
  /** The parent context, whose properties and profiles a child's environment inherits. */
  parent?: ContextRequest;
}

/** What an engine made of one context. The model has been through `normalise`. */
export type Outcome =
  | { status: 'expanded'; model: Model; warnings: Diagnostic[] }
  | { status: 'failed'; diagnostics: Diagnostic[] };

/** The TypeScript engine may not give the answer of Spring, and says why. */
export interface Declined {
  status: 'declined';
  reason: Diagnostic;
}

export const foreseesStart = ({ foresee, stage }: ContextRequest): boolean => foresee === 'start' && stage === 'wired';
