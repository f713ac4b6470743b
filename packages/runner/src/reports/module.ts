import path from 'node:path';
import { displayPath } from '@spring-dump/core/util';
import type { ContextResult } from '../judge/result.js';
import type { ReportOptions } from './options.js';

/**
 * The path of the module that these contexts belong to, which is empty for the top one. It follows from where their snapshots
 * are, so it is the same wherever the command runs. Without one such place it is the current folder's.
 */
export function moduleOf(contexts: ContextResult[], { cwd, repository, top = repository }: ReportOptions): string {
  const [folder = cwd, other] = new Set(contexts.flatMap(({ file }) => (file ? path.dirname(file) : [])));
  return displayPath(other ? cwd : folder, top).replace(/^\.$|(^|\/)spring-dump$/, '');
}
