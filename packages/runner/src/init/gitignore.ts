import fs from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { appendLine } from './edit.js';

/** A Java project's `.gitignore` seldom knows of npm's folder. Returns what to tell the user. */
export async function ignoreNodeModules(root: string): Promise<string[]> {
  if (!fs.existsSync(path.join(root, 'node_modules'))) return [];
  // This lists the folder only if git would add all of it, and nothing where there is no git or repository.
  const args = ['ls-files', '--others', '--exclude-standard', '--directory', '--', 'node_modules'];
  const { stdout } = await execa('git', args, { cwd: root, reject: false });
  if (stdout !== 'node_modules/') return [];
  appendLine(path.join(root, '.gitignore'), 'node_modules/');
  return ['Added node_modules to .gitignore.'];
}
