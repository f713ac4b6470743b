import { isSecretName, tellingName } from './secrets.js';
import { type TextPart, xmlParts } from './xml-parts.js';

/** Flags, SQL parameters, locations, and what stands for a value: our own markers, `@filtered@` and `VALUE`. */
const noSecret =
  /^(true|false|null|\?\d*|:\w+|(classpath\*?|file):.*|spring-dump:\w+|\[secret( \d+)?\]|@[\w.-]+@|VALUE\.?|[….*]*)$/s;
/** A `token` may be what a text is split at. */
const separator = /^([^\p{L}\d]|\\[nrt]){1,3}$/u;
/** Spring's placeholders and expressions, and Camel's placeholders. */
const innermostExpression = /[$#]\{[^{}]*\}|(RAW\()?\{\{[\w.-]+\}\}\)?/g;
const fallback = /\$\{[^${}:]+:([^${}]+)\}|\?:\s*'([^']+)'/dg;

/** The secrets in a value whose name is a secret's: all of it, or only the defaults where it is made of placeholders. */
export function secretsOfValue(text: string, names: string[], offset = 0): TextPart[] {
  const value = text.trim();
  if (noSecret.test(value) || separator.test(value)) return [];
  let rest = value;
  for (let depth = 0; depth < 8; depth++) rest = rest.replace(innermostExpression, '');
  if (rest === value || !/^(\{\w+\}|Bearer|Basic)?[\s:,;/._-]*$/.test(rest)) {
    const start = offset + text.indexOf(value);
    return [{ start, end: start + value.length, names }];
  }
  return [...text.matchAll(fallback)].flatMap((match) => {
    const [start, end] = firstGroup(match);
    return secretsOfValue(text.slice(start, end), names, offset + start);
  });
}

/** The start and end of the first group that took part in a match. */
const firstGroup = (match: RegExpExecArray | null): [number, number] =>
  match?.indices?.slice(1).find(Boolean) ?? [0, 0];

/** Secrets that are known by their look. The first group is the secret. */
const shapes: [name: string, shape: RegExp][] = [
  [
    'password',
    /:\/\/(?:\$\{[^{}]*\}|[^\s/:@$[])*:(?!\d+[/?,;]|\$\{[^{}]*\}[/?,;])([^\s"<]{1,200}?)@(?![^\s/?"<,;@]{0,200}@)/dg,
  ],
  ['password', /jdbc:oracle:\w+:[^\s/@]+\/([^\s@]+)@/dg],
  // A user of Spring Security, in a properties text: name=password,ROLE_USER
  ['password', /^[ \t]*[\w.@-]+[ \t]*=[ \t]*(?!ROLE_|IS_AUTH)([^\s,]+),[ \t]*ROLE_/dgm],
  ['password', /(\{(?:noop|bcrypt|pbkdf2|scrypt|argon2|sha256|cipher)\}[^\s,"'<]+|\$2[aby]\$\d\d\$[\w./]{53})/dg],
  ['token', /:\/\/([\w-]{20,})@/dg],
  ['token', /\b(?:Bearer|Basic) ((?=[\w.~+/-]*[\d=]|[a-z]*[A-Z]\w*[A-Z])[\w.~+/-]{8,}=*)/dg],
  [
    'token',
    /(?<![\w-])(eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*|gh[opsu]_\w{30,}|github_pat_\w{30,}|(?:glpat|xox[abp])-[\w-]{16,})/dg,
  ],
  ['token', /[?&;](?:key|sig|signature|auth)=([^\s&;"'<]{12,})/dg],
  ['privateKey', /-----BEGIN [A-Z ]*PRIVATE KEY-----((?:[^-]|-(?!----))+)/dg],
];

/** A name and what parts it from its value: `a=`, `"a": `, `a: ` at the start of a line, `--a `, and `${a:`. */
const heads = [
  /(?<![\w.-])([\w.-]+)["']?[ \t]*=(?!=)[ \t]*/g,
  /["']([\w.-]+)["'][ \t]*:[ \t]*/g,
  /^[ \t]*([\w.-]+)[ \t]*:[ \t]*/gm,
  /(?<!\S)--([\w.-]+) +(?!-)/g,
  /\$\{([\w.-]+):/g,
  // A DOM element or an entry, as a dump describes it on one line.
  /\b(?:name|key)="(?:\{[^"}]*\})?([\w.-]+)", (?:namespaces=\[[^\]]*\], )?(?:text|value)=/g,
];

const quoted = /"((?:[^"\\\n]|\\.)*)"|'([^'\n]*)'|\{(?!\w+\}\w)([^{}\n]*)\}/dy;
const toEndOfLine = /((?:\\\r?\n|(?![;&,] ?[\w. -]{1,40}=|;[ \t]*$|<\/)[^\r\n])*)/dmy;
const toEndOfWord = /((?:[$#]\{[^{}]*\}|(?!,[\w.-]+=|[,)\]]{1,3}(?:\s|$))[^\s;&"'<])*)/dy;
const toEndOfPlaceholder = /([^${}]*)(?=\})/dy;

/** Each name of a secret and each shape has one of these, and most texts have none. */
const hint =
  /pass|pw|pin|secret|token|credential|key|auth|sig|role_|bearer|basic|eyj|gh\w_|_pat_|glpat|xox|@|\{\w+\}|\$2/i;

/** The secrets inside a text: in XML, properties, JSON, a URL, a connection string or a command line. In order. */
export function secretsIn(text: string): TextPart[] {
  if (!hint.test(text)) return [];
  const found = xmlParts(text).flatMap(({ start, end, names }) =>
    isSecretName(tellingName(names) ?? '') ? secretsOfValue(text.slice(start, end), names, start) : [],
  );
  const add = (match: RegExpExecArray | null, name: string): void => {
    const [start, end] = firstGroup(match);
    found.push(...secretsOfValue(text.slice(start, end), [name], start));
  };
  for (const head of heads) {
    let readTo = 0;
    for (const { 0: whole, 1: name = '', index } of text.matchAll(head)) {
      if (index < readTo || !isSecretName(name)) continue;
      const read = (value: RegExp): RegExpExecArray | null => {
        value.lastIndex = index + whole.length;
        const match = value.exec(text);
        readTo = value.lastIndex;
        return match;
      };
      const startsLine = /(^|\n)[ \t]*$/.test(text.slice(Math.max(0, index - 80), index));
      if (whole.startsWith('${')) add(read(toEndOfPlaceholder), name);
      else add(read(quoted) ?? read(startsLine ? toEndOfLine : toEndOfWord), name);
    }
  }
  for (const [name, shape] of shapes) for (const match of text.matchAll(shape)) add(match, name);
  return joined(found);
}

/** In order, with those that overlap made one. */
function joined(parts: TextPart[]): TextPart[] {
  const result: TextPart[] = [];
  for (const part of parts.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && part.start < last.end) last.end = Math.max(last.end, part.end);
    else result.push({ ...part });
  }
  return result;
}

export function replaceParts(text: string, parts: TextPart[], replacement: (part: string) => string): string {
  let result = '';
  let copied = 0;
  for (const { start, end } of joined(parts)) {
    result += text.slice(copied, start) + replacement(text.slice(start, end));
    copied = end;
  }
  return result + text.slice(copied);
}

/** The text with `[secret]` in place of each secret inside it. */
export const hideInText = (text: string): string => replaceParts(text, secretsIn(text), () => '[secret]');
