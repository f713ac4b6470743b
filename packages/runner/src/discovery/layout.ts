import path from 'node:path';
import type { Classpath } from '@spring-dump/core/classpath/types';

/** Where a project keeps its files. All paths are absolute. */
export interface Layout {
  root: string;
  resourceFolders: string[];
  webappFolder: string;
  classpath?: Classpath;
}

/** A context as a config file has it. */
export interface DiscoveredContext {
  files: string[];
  classes?: string[];
  profiles?: string[];
  properties?: Record<string, string>;
  parent?: string;
}

export function relativeTo(folder: string, file: string): string {
  return path.relative(folder, file).split(path.sep).join('/');
}
