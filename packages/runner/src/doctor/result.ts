import type { Finding } from './finding.js';

export interface NamespaceEntry {
  namespace: string;
  /** Whether an element or attribute of the contexts' files is in it. */
  used: boolean;
  /** A class, or the files that the config's `handlers` name. */
  handler?: string;
  /** The jar or folder that holds the class. */
  jar?: string;
  /** The locations that the files name, or else the usual one, each with the file that it leads to. */
  schemas: { location: string; file?: string }[];
}

export interface ExaminedContext {
  name: string;
  /** `partial` lacks what some tags stand for. Of one that `failed`, only the files were checked. */
  status: 'expanded' | 'partial' | 'failed';
  files: number;
  beans: number;
}

export interface Examination {
  /** `failed` if any finding has the level `fail`. */
  status: 'passed' | 'failed';
  contexts: ExaminedContext[];
  namespaces: NamespaceEntry[];
  /** Those at the level `ignore` too. */
  findings: Finding[];
  /** What could not be checked, and why. */
  unchecked: string[];
}
