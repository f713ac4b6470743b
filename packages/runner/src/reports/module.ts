import fs from 'node:fs';
import path from 'node:path';
import { displayPath } from '@spring-dump/core/util';
import type { ContextResult } from '../judge/result.js';
import { contains } from '../project/settings.js';
import type { ReportOptions } from './options.js';

const marks = /^(pom\.xml|build\.gradle(\.kts)?|\.spring-dumprc.*|spring-dump\.config\..*)$/;

/**
 * The path of the module that these contexts belong to, which is empty for the top one. It follows from where their snapshots
 * are, so it is the same wherever the command runs. Without one such place it is the current folder's.
 */
export function moduleOf(contexts: ContextResult[], { cwd, repository, top = repository }: ReportOptions): string {
  const [first = cwd, other] = new Set(contexts.flatMap(({ file }) => (file ? path.dirname(file) : [])));
  let folder = other ? cwd : first;
  if (folder !== cwd && path.basename(folder) === 'spring-dump') folder = path.dirname(folder);
  else
    while (folder !== cwd && folder !== top && contains(top, folder) && !isModule(folder))
      folder = path.dirname(folder);
  return folder !== top && contains(top, folder) ? displayPath(folder, top) : '';
}

const isModule = (folder: string): boolean =>
  fs.existsSync(folder) && fs.readdirSync(folder).some((name) => marks.test(name));
