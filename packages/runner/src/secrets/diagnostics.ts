import fs from 'node:fs';
import {
  type Diagnostic,
  decodeLeniently,
  hideInText,
  isSecretName,
  type Location,
  limits,
  secretsIn,
} from '@spring-dump/core/util';

type Worded = Pick<Diagnostic, 'message' | 'notes' | 'remedy' | 'location'>;

/** A parser, a handler or an exception may quote a value. This hides those that are secrets by their look or in the file. */
export function withoutSecrets<Report extends Worded>(report: Report): Report {
  const { message, notes, remedy, location } = report;
  const secrets = location ? secretsAt(location) : [];
  const hide = (text: string): string => hideInText(secrets.reduce(without, text));
  return {
    ...report,
    message: hide(message),
    ...(notes && { notes: notes.map(hide) }),
    ...(remedy && { remedy: hideInText(remedy) }),
  };
}

interface Secret {
  text: string;
  /** It is in or just after the tag of the diagnostic. */
  here: boolean;
}

function without(text: string, secret: Secret): string {
  const isWord = /^[a-z]*$/i.test(secret.text) || secret.text.length < 6;
  // A word that is a password elsewhere in the file is more likely meant as a word. A parser may quote only a piece.
  const unquoted = isWord ? text : text.replaceAll(secret.text, '[secret]');
  if (!secret.here) return unquoted;
  return unquoted.replace(/(?<=(?<!\w)['"[])[^'"[\]]+(?=['"\]])|(?<=&)[^\s&;]+/g, (quoted) => {
    const isPiece = quoted === secret.text || (quoted.length > 2 && secret.text.includes(quoted));
    return isPiece && !isSecretName(quoted) ? '[secret]' : quoted;
  });
}

const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** A start tag may run over several lines. */
const linesOfTag = 8;

let lastRead: { source: string; secrets: { text: string; line: number }[] } | undefined;

function secretsAt({ file, line }: Location): Secret[] {
  const source = readSource(file);
  if (lastRead?.source !== source) {
    let [counted, at] = [0, 1];
    const secrets = secretsIn(source).map(({ start, end }) => {
      at += source.slice(counted, start).split('\n').length - 1;
      counted = start;
      const text = source.slice(start, end).replace(/&(\w+);/g, (written, name: string) => entities[name] ?? written);
      return { text, line: at };
    });
    lastRead = { source, secrets };
  }
  return lastRead.secrets.map((one) => ({
    ...one,
    here: one.line >= (line ?? 1) && one.line <= (line ?? 1) + linesOfTag,
  }));
}

function readSource(file: string): string {
  try {
    return !file.endsWith('.class') && fs.statSync(file).size <= limits.fileSize
      ? decodeLeniently(fs.readFileSync(file))
      : '';
  } catch {
    // An entry of a jar, or a file that is gone.
    return '';
  }
}
