/** A statement of a Gradle script. Offsets are into the script's text. */
export interface Statement {
  start: number;
  end: number;
  /** Its text, with comments and the insides of strings blanked. */
  code: string;
  /** For `name { … }`: the name, and the offsets of the braces. */
  block?: { name: string; open: number; close: number };
}

/** As much of a Groovy or Kotlin script as is needed to add to it. Both views keep every offset of `text`. */
export interface Script {
  text: string;
  kotlin: boolean;
  withoutComments: string;
  /** The insides of strings are blanked too. */
  code: string;
}

/** The text was read as Latin-1, in which a byte-order mark is three characters. */
export const byteOrderMark = '\xef\xbb\xbf';

export function readScript(text: string, kotlin: boolean): Script {
  let [withoutComments, code] = ['', ''];
  const first = text.startsWith(byteOrderMark) ? byteOrderMark.length : 0;
  for (let at = 0; at < text.length; ) {
    const isShebang = at === first && text.startsWith('#!', at);
    const comment = at < first ? first : isShebang ? endOfLine(text, at) : endOfComment(text, at, kotlin);
    const string = comment ? undefined : endOfString(text, at, kotlin);
    const part = text.slice(at, comment ?? string ?? at + 1);
    withoutComments += comment ? part.replace(/[^\r\n]/g, ' ') : part;
    code += comment ? part.replace(/[^\r\n]/g, ' ') : string ? '"'.repeat(part.length) : part;
    at += part.length;
  }
  return { text, kotlin, withoutComments, code };
}

/** The statements between two offsets. Undefined if their brackets do not pair up. */
export function statementsOf({ code }: Script, from = 0, to = code.length): Statement[] | undefined {
  const statements: Statement[] = [];
  let [start, depth] = [from, 0];
  for (let at = from; at <= to && depth >= 0; at++) {
    const next = at < to ? (code[at] as string) : ';';
    if ('({['.includes(next)) depth++;
    if (')}]'.includes(next)) depth--;
    const goesOn = () => /^\s*[{.]/.test(code.slice(at, to));
    if (depth > 0 || !(next === ';' || (next === '\n' && !goesOn()))) continue;
    const part = code.slice(start, at);
    if (part.trim() !== '') statements.push(statement(part.trim(), start + part.search(/\S/)));
    start = at + 1;
  }
  return depth === 0 ? statements : undefined;
}

function statement(code: string, start: number): Statement {
  const end = start + code.length;
  const name = /^(\w+)\s*\{[\s\S]*\}$/.exec(code)?.[1];
  return { start, end, code, block: name ? { name, open: start + code.indexOf('{'), close: end - 1 } : undefined };
}

function endOfLine(text: string, at: number): number {
  const length = text.slice(at).search(/[\r\n]/);
  return length < 0 ? text.length : at + length;
}

/** Kotlin's block comments nest, and Groovy's do not. */
function endOfComment(text: string, at: number, kotlin: boolean): number | undefined {
  if (text.startsWith('//', at)) return endOfLine(text, at);
  if (!text.startsWith('/*', at)) return undefined;
  for (let next = at + 2; next < text.length; ) {
    if (text.startsWith('*/', next)) return next + 2;
    next = (kotlin && text.startsWith('/*', next) && endOfComment(text, next, kotlin)) || next + 1;
  }
  return text.length;
}

function endOfString(text: string, at: number, kotlin: boolean): number | undefined {
  const quote = quoteAt(text, at, kotlin);
  if (!quote) return undefined;
  const hasEscapes = !(kotlin && quote === '"""');
  for (let next = at + quote.length; next < text.length; ) {
    // A raw string of Kotlin may end in more quotes than close it.
    if (text.startsWith(quote, next) && (hasEscapes || text[next + 3] !== '"')) return next + quote.length;
    if (hasEscapes && text[next] === '\\') next += 2;
    else if (quote.startsWith('"') && text.startsWith('${', next)) next = endOfBraces(text, next + 1, kotlin);
    else next++;
  }
  return text.length;
}

/** In Groovy, a slash starts a string wherever it cannot divide. */
function quoteAt(text: string, at: number, kotlin: boolean): string | undefined {
  const quotes = kotlin ? ['"""', '"', "'", '`'] : ['"""', "'''", '"', "'"];
  const isSlashy = !kotlin && text[at] === '/' && /[=~(,:[]\s*$/.test(text.slice(Math.max(0, at - 80), at));
  return isSlashy ? '/' : quotes.find((quote) => text.startsWith(quote, at));
}

function endOfBraces(text: string, open: number, kotlin: boolean): number {
  let next = open + 1;
  while (next < text.length && text[next] !== '}') {
    next = text[next] === '{' ? endOfBraces(text, next, kotlin) : (endOfString(text, next, kotlin) ?? next + 1);
  }
  return next + 1;
}
