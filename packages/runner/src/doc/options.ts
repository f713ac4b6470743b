import type { Compiler, Decorator, GraphChoice, Progress, Transformer } from '@spring-dump/doc';
import type { Options } from '../project/options.js';

/** The config's `doc` key. */
export interface Shaping {
  title?: string;
  exclude?: (string | { bean?: string; class?: string })[];
  colours?: Record<string, string>;
  mergeProxies?: Record<string, string>;
  javadoc?: Record<string, string>;
}

/** Each key of `Shaping` wins over the config's. */
export interface SiteOptions extends Options, Shaping {
  /** A git ref. What differs from the snapshots at it is marked. */
  since?: string;
  /** They run after the built-in ones. */
  decorators?: Decorator[];
  progress?: Progress;
}

export interface DocOptions extends SiteOptions {
  /** The folder to write to. Without it, the files are only returned. */
  out?: string;
  /** They run after the built-in ones, as do the compilers. */
  transformers?: Transformer[];
  compilers?: Compiler[];
  /** `false` leaves out the built-in transformers and compilers. */
  builtIn?: boolean;
}

export interface GraphOptions extends SiteOptions, GraphChoice {}
