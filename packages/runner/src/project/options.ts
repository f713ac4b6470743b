import type { Style } from '@spring-dump/core/dump';
import type { Diagnostic } from '@spring-dump/core/util';
import type { Engine, Stage } from '../config/choices.js';

/** The command line's flags, as the library takes them. Each wins over the config. Paths are relative to `cwd`. */
export interface Options {
  cwd?: string;
  /** The module's folder. With it, the config is searched for there alone. */
  project?: string;
  config?: string;
  /** The names of the contexts to work on. The default is all. */
  contexts?: string[];
  /** Files that make up one context, in place of the configured ones. */
  files?: string[];
  /** Entries, or one string as `java` takes it, or `@file`. */
  classpath?: string | string[];
  engine?: Engine;
  profiles?: string[];
  properties?: Record<string, string>;
  spring?: string;
  stage?: Stage;
  style?: Style;
  validate?: boolean;
  hideInfrastructure?: boolean;
  keepUnexpanded?: boolean;
  java?: string;
  timeout?: number;
  /** The source folders of the main resources. */
  resources?: string[];
  webapp?: string;
  /** The wars, or their folders, that the build lays under the webapp folder. The first that has a file wins. */
  overlay?: string[];
  /** The file in which the Maven plugin describes the module. It gives the classpath, the folders and the overlays. */
  mavenFacts?: string;
  /** For `dump`: chooses the contexts and their stages anew, as if there were no snapshots. */
  upgrade?: boolean;
  /** How the user runs `dump` with `upgrade`, for the remedies that name it. */
  upgradeCommand?: string;
  /** A project with no context and no snapshot is no error. */
  ifPresent?: boolean;
  listener?: Listener;
}

/** Hears what happens on the way to a result. */
export interface Listener {
  warning?(diagnostic: Diagnostic): void;
  /** What a user should know, such as the contexts that were discovered. */
  note?(text: string): void;
  /** What `--verbose` adds, such as the choice of engine. */
  detail?(text: string): void;
}

export const upgradeCommandOf = (options: Options): string => options.upgradeCommand ?? 'spring-dump dump --upgrade';
