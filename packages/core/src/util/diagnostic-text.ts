import path from 'node:path';
import type { Diagnostic } from './diagnostic.js';
import type { Location } from './location.js';

export function formatDiagnostic(diagnostic: Diagnostic, cwd: string): string {
  const { location, severity, id, message, importedFrom = [], notes = [], remedy } = diagnostic;
  const head = `${location ? `${formatLocation(location, cwd)} ` : ''}${severity} ${id}: ${message}`;
  const chain = importedFrom.map(({ file, line }) => `imported from ${formatLocation({ file, line }, cwd)}`);
  const lines = [head, ...chain, ...notes, ...(remedy ? [remedy] : [])].flatMap((text) => text.split(/\r?\n/));
  return lines.map(printable).join('\n  ');
}

export function formatLocation({ file, line, column }: Location, cwd: string): string {
  return [displayPath(file, cwd), line, line && column].filter(Boolean).join(':');
}

/** Relative to `cwd`, with forward slashes. An archive that lies elsewhere goes by its file name. */
export function displayPath(file: string, cwd: string): string {
  const [outer = file, ...inner] = file.split('!/');
  if (!path.isAbsolute(outer)) return file;
  const relative = path.relative(cwd, outer);
  const outside = relative.startsWith(`..${path.sep}`) || path.isAbsolute(relative);
  const shown = outside && inner.length > 0 ? path.basename(outer) : relative || '.';
  return [shown.split(path.sep).join('/'), ...inner].join('!/');
}

/** Spells out control characters, so that users' text cannot steer a terminal or start a line of its own. */
export function printable(text: string): string {
  return text.replace(/[^\t -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g, (char) =>
    char === '\n' ? '\\n' : char === '\r' ? '\\r' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
