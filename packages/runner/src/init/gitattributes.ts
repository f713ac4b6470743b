import fs from 'node:fs';
import path from 'node:path';
import { appendLine } from './edit.js';

const line = '**/spring-dump/*.xml text eol=lf';

/** Keeps git from changing the line ends of snapshots, and returns what to tell the user. */
export function addGitAttribute(root: string): string {
  const file = path.join(root, '.gitattributes');
  const text = fs.existsSync(file) ? fs.readFileSync(file, 'latin1') : '';
  if (/^[^#\s]*spring-dump\/\S*\s.*eol=lf/m.test(text)) return '.gitattributes already covers the snapshots.';
  appendLine(file, line);
  return 'Added the snapshots to .gitattributes.';
}
