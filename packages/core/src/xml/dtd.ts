import { unwritable } from '../model/normalise.js';
import { trim } from '../util/strings.js';
import { attributeType, externalId, isElementDeclaration, isNotation, literal, space, xmlName } from './dtd-syntax.js';
import { Entities, type ReadExternal } from './entities.js';
import { malformed, type Source, sourceAt } from './source.js';

export interface Doctype {
  root: string;
  systemId: string | undefined;
  /** The offsets of `<!DOCTYPE` and of what follows its `>`. */
  start: number;
  end: number;
  /** False if the external subset was not found. */
  complete: boolean;
  entities: Entities;
  /** By element and attribute name. Any type but CDATA is `tokenized`, which collapses spaces. */
  attributes: Map<string, Map<string, { tokenized: boolean; value: string | undefined }>>;
  /** What a validator needs, free of entities. */
  declarations: string[];
}

const unquote = (quoted: string): string => quoted.slice(1, -1);

/** The offset of a DOCTYPE that follows `from` with only comments, instructions and white space between. */
export function findDoctype(text: string, from = 0): number | undefined {
  const start = skipMisc(text, from);
  return text.startsWith('<!DOCTYPE', start) ? start : undefined;
}

/** Reads the DOCTYPE at `start`, with its internal subset and then its external one. */
export async function readDoctype(source: Source, start: number, read: ReadExternal): Promise<Doctype> {
  const form = new RegExp(`<!DOCTYPE${space}+(${xmlName})(?:${space}+${externalId})?${space}*`, 'uy');
  const opening = matchAt(form, source.text, start);
  const refuse = (): never => malformed('the DOCTYPE is not well-formed', source.locate(start));
  const [whole, root = '', quotedId] = opening ?? refuse();
  const doctype: Doctype = {
    root,
    systemId: quotedId && unquote(quotedId),
    start,
    end: start + whole.length,
    complete: true,
    entities: new Entities(read),
    attributes: new Map(),
    declarations: [],
  };
  const hasSubset = source.text[doctype.end] === '[';
  if (hasSubset) doctype.end = await readSubset(doctype, source, doctype.end + 1, true);
  doctype.end += (matchAt(hasSubset ? /\][ \t\n\r]*>/y : />/y, source.text, doctype.end) ?? refuse())[0].length;
  if (findDoctype(source.text, doctype.end) !== undefined) refuse();
  if (unwritable.test(source.text.slice(start, doctype.end))) refuse();
  if (doctype.systemId !== undefined) {
    const subset = await doctype.entities.external(doctype.systemId, source.locate(start));
    if (subset) await readWhole(doctype, subset);
    else doctype.complete = false;
  }
  return doctype;
}

async function readWhole(doctype: Doctype, source: Source): Promise<void> {
  const end = await readSubset(doctype, source, 0);
  if (end < source.text.length) malformed('the DTD is not well-formed', source.locate(end));
}

/** Reads declarations up to a `]` or the end, and returns that offset. */
async function readSubset(doctype: Doctype, source: Source, from: number, internal = false): Promise<number> {
  const { text } = source;
  const { entities } = doctype;
  const token = new RegExp(
    `%([^\\s;%]+);|<!\\[([^[]*)\\[|\\]\\]>|<!(ELEMENT|ATTLIST|ENTITY|NOTATION)(${space}[^>"']*(?:(?:${literal})[^>"']*)*)>`,
    'y',
  );
  let sections = 0;
  for (let offset = skipMisc(text, from); ; offset = skipMisc(text, offset)) {
    const [whole, reference, condition, kind, body = ''] = matchAt(token, text, offset) ?? [];
    const start = offset;
    const here = sourceAt('', () => source.locate(start));
    if (whole === undefined || (whole === ']]>' && sections === 0)) {
      if (sections === 0 && (offset === text.length || text[offset] === ']')) return offset;
      return malformed('the DTD is not well-formed', here.locate(0));
    }
    if (internal && (condition !== undefined || hasParameter(kind, body))) {
      malformed('only a DTD in a file of its own can have sections, or %…; inside a declaration', here.locate(0));
    }
    offset += whole.length;
    if (reference) await entities.within(`%${reference}`, here, 0, (inner) => readWhole(doctype, inner));
    else if (kind) await declare(doctype, kind, trim(await entities.inDeclaration(body, here)), here);
    else if (condition === undefined) sections--;
    else if ((await entities.inDeclaration(condition, here)).trim() === 'INCLUDE') sections++;
    else offset = skipIgnored(text, offset);
  }
}

/** In quotes, only an entity's value can refer to a parameter entity. */
function hasParameter(kind: string | undefined, body: string): boolean {
  const isValue = kind === 'ENTITY' && !/^[^"']*\s(SYSTEM|PUBLIC)\s+["']/.test(body);
  return /%[^\s;%"']+;/.test(isValue ? body : body.replace(new RegExp(literal, 'g'), ''));
}

async function declare(doctype: Doctype, kind: string, body: string, here: Source): Promise<void> {
  const refuse = (): never => malformed(`the declaration <!${kind} …> is not well-formed`, here.locate(0));
  if (kind === 'ENTITY') {
    const form = new RegExp(
      `^(%${space}+)?(${xmlName})${space}+(?:(${literal})|${externalId}(${space}+NDATA${space}+${xmlName})?)$`,
      'u',
    );
    const [, parameter, name = '', value, systemId = '', unparsed] = form.exec(body) ?? refuse();
    if (unparsed) doctype.declarations.push(`<!ENTITY ${body}>`);
    else {
      const definition = value ? { value: unquote(value) } : { systemId: unquote(systemId) };
      await doctype.entities.declare(`${parameter ? '%' : '&'}${name}`, definition, here);
    }
  } else if (kind === 'ATTLIST') {
    const [element] = new RegExp(`^${xmlName}`, 'u').exec(body) ?? refuse();
    const known = doctype.attributes.get(element) ?? new Map();
    doctype.attributes.set(element, known);
    const form = new RegExp(
      `${space}+(${xmlName})${space}+(${attributeType})${space}+(?:(#REQUIRED|#IMPLIED)|(#FIXED${space}+)?(${literal}))`,
      'uy',
    );
    for (let offset = element.length; offset < body.length; ) {
      const [whole, name, type, use, fixed = '', quoted] = matchAt(form, body, offset) ?? refuse();
      offset += whole.length;
      if (known.has(name)) continue;
      const escaped = quoted && (await doctype.entities.inAttribute(unquote(quoted), here, 0)).replaceAll('"', '&#34;');
      known.set(name, { tokenized: type !== 'CDATA', value: escaped });
      doctype.declarations.push(`<!ATTLIST ${element} ${name} ${type} ${use ?? `${fixed}"${escaped}"`}>`);
    }
  } else if (kind === 'ELEMENT' ? isElementDeclaration(body) : isNotation(body)) {
    doctype.declarations.push(`<!${kind} ${body}>`);
  } else refuse();
}

const misc = new RegExp(`${space}+|<!--(?:(?!--)[^])*?-->|<\\?${xmlName}(?:${space}[^]*?)??\\?>`, 'uy');

function skipMisc(text: string, from: number): number {
  let offset = from;
  while (matchAt(misc, text, offset)) offset = misc.lastIndex;
  return offset;
}

function skipIgnored(text: string, from: number): number {
  const bracket = /<!\[|\]\]>|$/g;
  bracket.lastIndex = from;
  for (let depth = 1; depth > 0; ) depth += bracket.exec(text)?.[0] === '<![' ? 1 : -1;
  return bracket.lastIndex;
}

function matchAt(sticky: RegExp, text: string, offset: number): RegExpExecArray | null {
  sticky.lastIndex = offset;
  return sticky.exec(text);
}
