// Adds lines to a Gradle script, with the script's own line ends and indentation. A tab in `lines` is one level.
import { lineEndOf } from './edit.js';
import { byteOrderMark, type Script, type Statement } from './gradle-syntax.js';

type Block = NonNullable<Statement['block']>;

export function blockLines(name: string, lines: string[]): string[] {
  return [`${name} {`, ...lines.map((line) => `\t${line}`), '}'];
}

/** Puts the lines first in a block. */
export function insertInto(script: Script, { open, close }: Block, lines: string[]): string {
  const { text, code } = script;
  const outer = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', open) + 1))?.[0] ?? '';
  const inner = /\n([ \t]*)\S/.exec(code.slice(open, close))?.[1] ?? outer + unitOf(script);
  const added = format(script, lines, inner);
  const rest = /^[ \t]*(\/\/.*)?\r?\n/.exec(text.slice(open + 1))?.[0];
  if (rest !== undefined) return splice(text, open + 1 + rest.length, added);
  const content = text.slice(open + 1).replace(/^[ \t]+/, '');
  return text.slice(0, open + 1) + lineEndOf(text) + added + (content.startsWith('}') ? outer : inner) + content;
}

/** Puts the lines before a statement and the comment that belongs to it, or with no statement at the end. */
export function insertBefore(script: Script, statement: Statement | undefined, lines: string[]): string {
  const { text } = script;
  const eol = lineEndOf(text);
  if (!statement) {
    const gap = text.trim() === '' || /\n\s*\n$/.test(text) ? '' : text.endsWith('\n') ? eol : eol + eol;
    return text + gap + format(script, lines, '');
  }
  const at = startOfComment(script, statement.start);
  const isLineStart = at === 0 || text[at - 1] === '\n' || text.slice(0, at) === byteOrderMark;
  return splice(text, at, (isLineStart ? '' : eol) + format(script, lines, '') + eol);
}

/** Moves up over `//` lines, but not to the top of the file, where they may be its licence. */
function startOfComment({ text }: Script, offset: number): number {
  const lineStart = text.lastIndexOf('\n', offset) + 1;
  if (text.slice(lineStart, offset).trim() !== '') return offset;
  const attached = /(?<=^|\n)(?:[ \t]*\/\/.*\r?\n)*$/.exec(text.slice(0, lineStart))?.[0] ?? '';
  return attached.includes('*/') || attached.length === lineStart ? lineStart : lineStart - attached.length;
}

function unitOf({ code }: Script): string {
  return /\{\s*\n([ \t]+)[^\s}]/.exec(code)?.[1] ?? '    ';
}

function format(script: Script, lines: string[], indent: string): string {
  return lines.map((line) => indent + line.replaceAll('\t', unitOf(script)) + lineEndOf(script.text)).join('');
}

function splice(text: string, at: number, added: string): string {
  return text.slice(0, at) + added + text.slice(at);
}
