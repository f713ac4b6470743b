import path from 'node:path';
import { fileResource } from '@spring-dump/core/classpath';
import { decodeLeniently, limits } from '@spring-dump/core/util';
import { malformed, overLimit } from '@spring-dump/core/xml';

const literal = `(?:"[^"]*"|'[^']*')`;
const externalId = `(?:SYSTEM|PUBLIC\\s+${literal})\\s+(${literal})`;
const doctype = new RegExp(
  `<!--[^]*?-->|<!DOCTYPE\\s+[^\\s[>]+\\s*(?:${externalId}\\s*)?(?:\\[((?:<!--[^]*?-->|${literal}|<(?!!--)|[^\\]"'<])*)\\]\\s*)?>`,
  'g',
);
const declaration = new RegExp(
  `<!--[^]*?-->|<!ENTITY\\s+(%\\s+)?(\\S+)\\s+(?:(${literal})|${externalId})|%([\\w.:-]+);`,
  'g',
);
const reference = /<!--[\s\S]*?-->|<!\[CDATA\[[\s\S]*?\]\]>|&(?!(?:amp|lt|gt|quot|apos);)([^\s<>&;#"'=]+);/g;

interface Entity {
  /** Undefined for a file that is missing or not on this machine. */
  read(): string | undefined;
  /** What the entities that it declares are relative to. */
  file: string;
}

/**
 * Replaces the entities in a descriptor's text, and keeps its lines where they were. `unread` names those that have
 * no text here. Unlike the engine's reader this one is synchronous.
 */
export function replaceEntities(text: string, file: string): { text: string; unread: string[] } {
  const found = text.includes('<!DOCTYPE') && [...text.matchAll(doctype)].find(([all]) => !all.startsWith('<!--'));
  if (!found) return { text, unread: [] };
  const entities = new Map<string, Entity>();
  const unread = new Set<string>();
  let [expansions, size] = [0, 0];

  const textOf = (name: string, active: string[]): string => {
    if (active.includes(name)) malformed(`the entity ${name}; refers to itself`, { file });
    if (active.length > limits.nesting) overLimit('entities are nested too deeply', limits.nesting, { file });
    const value = entities.get(name)?.read();
    if (value === undefined) unread.add(name.slice(1));
    size += value?.length ?? 0;
    if (++expansions > limits.entityExpansions)
      overLimit('there are too many entities', limits.entityExpansions, { file });
    if (size > limits.entitySize) overLimit('entities add too many characters', limits.entitySize, { file });
    return value ?? '';
  };
  const declare = (dtd: string, base: string, active: string[]): void => {
    for (const [, isParameter, declared, value, systemId, included] of dtd.matchAll(declaration)) {
      const name = `${isParameter || included ? '%' : '&'}${declared ?? included}`;
      if (included) declare(textOf(name, active), entities.get(name)?.file ?? base, [...active, name]);
      if (!declared || entities.has(name)) continue;
      entities.set(name, systemId ? external(systemId, base) : { read: () => value?.slice(1, -1), file: base });
    }
  };
  const replace = (outer: string, active: string[]): string =>
    outer.replace(reference, (all, name?: string) => {
      if (!name) return all;
      const inner = replace(textOf(`&${name}`, active), [...active, `&${name}`]).replace(/\r\n?|\n/g, ' ');
      // Plain text may stand in an attribute.
      return inner.includes('<') ? inner : inner.replaceAll('"', '&quot;').replaceAll("'", '&apos;');
    });

  const [all, dtdId, subset = ''] = found;
  declare(subset, file, []);
  const dtd = dtdId ? external(dtdId, file) : undefined;
  if (dtd) declare(dtd.read() ?? '', dtd.file, []);
  const end = found.index + all.length;
  return { text: text.slice(0, end) + replace(text.slice(end), []), unread: [...unread] };
}

function external(quoted: string, base: string): Entity {
  const systemId = quoted
    .slice(1, -1)
    .replace(/^file:(\/\/(?=\/))?/, '')
    .replaceAll('%20', ' ');
  const file = path.resolve(path.dirname(base), systemId);
  const read = () => {
    const resource = /^([a-z][\w+.-]+:|[/\\]{2})/i.test(systemId) ? undefined : fileResource(file);
    if (resource && resource.size() > limits.entitySize)
      overLimit('the file has too many bytes', limits.entitySize, { file });
    return resource && decodeLeniently(resource.read()).replace(/^<\?xml\s[^>]*\?>/, '');
  };
  return { read, file };
}
