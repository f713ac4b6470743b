import fs from 'node:fs';
import path from 'node:path';
import { statedFormat } from '@spring-dump/core/dump';
import { fail } from '@spring-dump/core/util';
import { execa } from 'execa';

/** The text of each snapshot at a git ref, by context. */
export async function snapshotsAt(ref: string, folder: string): Promise<Map<string, string>> {
  let cwd = folder;
  while (!fs.existsSync(cwd)) cwd = path.dirname(cwd);
  const git = async (...args: string[]): Promise<string> => {
    const options = { cwd, reject: false, stripFinalNewline: false, maxBuffer: 1e9 } as const;
    const { failed, code, stdout, stderr } = await execa('git', ['--literal-pathspecs', ...args], options);
    if (!failed) return stdout;
    if (code === 'ENOENT') fail('no-git', '--since needs git, which is not on PATH', { remedy: 'Install git.' });
    return fail('bad-ref', `git cannot read the snapshots at "${ref}"`, {
      notes: stderr.trim() ? [stderr.trim()] : [],
      remedy: 'Name a branch, tag or commit of this repository. In a shallow clone, fetch it first.',
    });
  };
  const tree = (await git('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{tree}`)).trim();
  const listing = await git(
    'ls-tree',
    '-z',
    tree,
    '--',
    `${path.relative(cwd, folder).replaceAll(path.sep, '/') || '.'}/`,
  );
  const snapshots = new Map<string, string>();
  for (const entry of listing.split('\0')) {
    const [, blob, name] = /^\d+ blob (\w+)\t(?:.*\/)?(.+)\.xml$/s.exec(entry) ?? [];
    if (!blob || !name) continue;
    const text = await git('cat-file', 'blob', blob);
    if (statedFormat(text) !== undefined) snapshots.set(name, text);
  }
  return snapshots;
}
