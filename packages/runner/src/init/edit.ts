import fs from 'node:fs';
import { relativeTo } from '../discovery/layout.js';

/** What `init` knows when it adds the plugin to a build. All paths are absolute. */
export interface Wiring {
  /** The folder of the outermost build. */
  top: string;
  /** The folder that `init` works in. */
  root: string;
  /** The Maven repository that holds the plugin. */
  repository: string;
  /** It is the folder of `--vendor`, so a build that takes the plugin from elsewhere is pointed at it. */
  vendored: boolean;
}

/** What becomes of a build file. */
export type Edit =
  | { status: 'present' }
  /** `updated`: it had the plugin, in another version or from another place. */
  | { status: 'edited'; text: string; updated?: boolean }
  /** The file is left alone, and the user is shown the lines to add. */
  | { status: 'unsure'; reason: string };

/** Applies an edit, and returns what to tell the user. `lines` are the additions, for where it cannot be made. */
export function editBuildFile(
  { root, file, repository, lines }: { root: string; file: string; repository: string; lines: string[] },
  edit: (text: string) => Edit,
): string[] {
  const name = relativeTo(root, file);
  // Latin-1 gives back every byte as it was, whatever the file's encoding.
  const outcome = edit(fs.existsSync(file) ? fs.readFileSync(file, 'latin1') : '');
  switch (outcome.status) {
    case 'present':
      return [`${name} already has the plugin.`];
    case 'unsure':
      return [`${name} was left as it is, since ${outcome.reason}. It needs these lines:`, '', ...lines, ''];
    case 'edited':
      fs.writeFileSync(file, outcome.text, 'latin1');
      return [
        `${outcome.updated ? 'Updated the plugin in' : 'Added the plugin to'} ${name}. The build takes it from ${repository}.`,
      ];
  }
}

export function lineEndOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

/** Keeps the file's line ends. */
export function appendLine(file: string, line: string): void {
  const text = fs.existsSync(file) ? fs.readFileSync(file, 'latin1') : '';
  const eol = lineEndOf(text);
  fs.appendFileSync(file, (text === '' || text.endsWith('\n') ? '' : eol) + line + eol);
}
