import fs from 'node:fs';
import { isPattern, locate } from '@spring-dump/core/classpath';
import { type Diagnostic, DumpError } from '@spring-dump/core/util';
import { locateKey } from '../config/config-text.js';
import type { ContextConfig } from '../config/schema.js';
import { expandGlob, resolvePath } from './paths.js';
import type { Project } from './project.js';
import { contains, type Settings } from './settings.js';
import { formatOf } from './snapshot-files.js';

/** A context's files and locations, with its globs replaced by their matches, and the glob of each match. */
export async function contextFiles(
  name: string,
  own: ContextConfig,
  base: string,
  project: Omit<Project, 'contexts'>,
): Promise<{ files: string[]; globs: Map<string, string> }> {
  const { config, options, classpath, root, listener } = project;
  const configFile = config.contexts?.[name] === own && project.configFile;
  // Spring passes over a pattern of web.xml's that matches nothing. In a list that was written by hand it is a slip.
  const mayBeEmpty = !options.files?.length && (!configFile || config.discovered !== undefined);
  const globs = new Map<string, string>();
  const files: string[] = [];
  const unmatched: Diagnostic[] = [];
  const optional = new Set<Diagnostic>();
  for (const [index, entry] of (own.files ?? []).entries()) {
    const missing = (message: string, remedy: string): Diagnostic => {
      const location = configFile ? locateKey(configFile, ['contexts', name, 'files', index]) : undefined;
      return { id: 'missing-file', severity: 'error', message, location, remedy };
    };
    if (/^(classpath\*?|file|https?):/.test(entry)) {
      const isSearch = entry.startsWith('classpath*:') || isPattern(entry);
      if (mayBeEmpty && classpath && isSearch && locate(entry, { classpath, root }).length === 0) {
        const problem = missing(`no file matches ${entry}`, 'Mend the location, or the classpath.');
        unmatched.push(problem);
        // This prefix is how an application asks for files that may be there, such as those of plug-ins.
        if (entry.startsWith('classpath*:')) optional.add(problem);
      } else files.push(entry);
      continue;
    }
    const globbed = await expandGlob(entry, base);
    const matches = (globbed ?? [resolvePath(base, entry)]).filter(
      (file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile() && !(globbed && isSnapshot(file, project)),
    );
    if (matches.length === 0) {
      const problem = missing(
        globbed ? `no file matches ${entry}` : `there is no file ${entry}`,
        `Mend the path. It is relative to ${configFile ? "the config's" : 'the current'} folder.`,
      );
      if (!(globbed && mayBeEmpty)) throw new DumpError([problem]);
      unmatched.push(problem);
    }
    for (const file of matches) {
      files.push(file);
      if (globbed) globs.set(file, entry);
    }
  }
  if (unmatched.length > 0 && files.length === 0) throw new DumpError(unmatched);
  for (const problem of unmatched) {
    if (optional.has(problem)) listener.detail?.(`${name}: ${problem.message}`);
    else listener.warning?.({ ...problem, severity: 'warning' });
  }
  return { files, globs };
}

/** A wide glob such as `**` must not read the snapshots back in. */
function isSnapshot(file: string, { snapshotFolder }: Settings): boolean {
  return contains(snapshotFolder, file) && formatOf(file) !== undefined;
}
