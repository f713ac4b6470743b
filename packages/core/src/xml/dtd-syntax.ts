// The pieces of XML's grammar for DTDs, as sources of regular expressions with the `u` flag.

/** Not `\s`, which also takes the no-break space that comes with text copied from a web page. */
export const space = '[ \\t\\n\\r]';
export const literal = `"[^"]*"|'[^']*'`;

const nameCharacter = '[\\p{L}\\p{M}\\p{Nd}_:.\u00b7-]';
export const xmlName = `[\\p{L}_:]${nameCharacter}*`;

const publicCharacters = '\\w \\n\\r()+,./:=?;!*#@$%-';
const publicId = `PUBLIC${space}+(?:"['${publicCharacters}]*"|'[${publicCharacters}]*')`;
/** Captures the quoted system id. */
export const externalId = `(?:SYSTEM|${publicId})${space}+(${literal})`;

const choiceOf = (word: string): string => `\\(${space}*${word}(?:${space}*\\|${space}*${word})*${space}*\\)`;
const plainTypes = 'CDATA|IDREFS?|ID|ENTITY|ENTITIES|NMTOKENS?';
export const attributeType = `${plainTypes}|NOTATION${space}+${choiceOf(xmlName)}|${choiceOf(`${nameCharacter}+`)}`;

const notation = new RegExp(`^${xmlName}${space}+(?:${externalId}|${publicId})$`, 'u');
const element = new RegExp(`^${xmlName}${space}+(.*)$`, 'su');
const names = new RegExp(`(?<!#[A-Z]*)${xmlName}`, 'gu');
const innermostGroup = /\(n(?:(?:,n)*|(?:\|n)*)\)[?*+]?/g;

export const isNotation = (body: string): boolean => notation.test(body);

export function isElementDeclaration(body: string): boolean {
  const content = element.exec(body)?.[1] ?? '';
  if (content === 'EMPTY' || content === 'ANY') return true;
  let shape = content.replace(names, 'n').replace(/[ \t\n\r](?![?*+])/g, '');
  if (/^\(#PCDATA(\)|(\|n)*\)\*)$/.test(shape)) return true;
  if (!shape.startsWith('(')) return false;
  shape = shape.replace(/n[?*+]/g, 'n');
  for (let before = ''; before !== shape; shape = shape.replace(innermostGroup, 'n')) before = shape;
  return shape === 'n';
}
