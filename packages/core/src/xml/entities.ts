import path from 'node:path';
import { fileResource } from '../classpath/folder-root.js';
import { unwritable } from '../model/normalise.js';
import { fail } from '../util/diagnostic.js';
import { limits } from '../util/limits.js';
import type { Location } from '../util/location.js';
import { malformed, overLimit, type Source, SourceBuilder, sourceAt } from './source.js';

/** Reads an external entity or DTD, named in the file of `from`. Undefined if there is none. */
export type ReadExternal = (systemId: string, from: Location) => Promise<Source | undefined>;

const namedReference = /&(?!(?:amp|lt|gt|quot|apos);)([^\s<>&;#"'=]+);/g;
const markup = new RegExp(
  `<!--[^]*?(?:-->|$)|<!\\[CDATA\\[[^]*?(?:\\]\\]>|$)|<\\?[^]*?(?:\\?>|$)|<[^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*)*>|${namedReference.source}`,
  'g',
);

/** One document's entities, which are replaced in the text so that no parser has to. Names start with `&` or `%`. */
export class Entities {
  private readonly declared = new Map<string, { value: string } | { systemId: string; from: Location }>();
  private readonly files = new Map<string, Source>();
  private readonly active: string[] = [];
  private expansions = 0;
  private size = 0;

  constructor(private readonly read: ReadExternal) {}

  /** The first declaration of a name holds. */
  async declare(name: string, definition: { value: string } | { systemId: string }, here: Source): Promise<void> {
    if (this.declared.has(name)) return;
    if ('systemId' in definition) this.declared.set(name, { ...definition, from: here.locate(0) });
    else this.declared.set(name, { value: await this.inEntityValue(definition.value, here) });
  }

  /** Whether the value of any entity holds a character beyond U+FFFF. */
  hasSupplementary(): boolean {
    return [...this.declared.values()].some((entity) => 'value' in entity && /[\ud800-\udbff]/.test(entity.value));
  }

  /** An external file, with its text declaration taken out. */
  async external(systemId: string, from: Location): Promise<Source | undefined> {
    const source = await this.read(systemId, from);
    const skipped = source && /^<\?xml\s[^>]*\?>/.exec(source.text)?.[0].length;
    if (!skipped) return source;
    if (!/encoding\s*=/.test(source.text.slice(0, skipped))) {
      malformed(
        'the XML declaration of an included file has to name an encoding',
        source.locate(0),
        'Add encoding="UTF-8".',
      );
    }
    return { text: source.text.slice(skipped), locate: (offset) => source.locate(offset + skipped) };
  }

  /** Runs `body` on the text of the entity that is referred to at `offset` in `outer`. */
  async within<T>(name: string, outer: Source, offset: number, body: (inner: Source) => Promise<T>): Promise<T> {
    const here = (): Location => outer.locate(offset);
    const entity = this.declared.get(name) ?? malformed(`the entity ${name}; is not declared`, here());
    if (this.active.includes(name)) malformed(`the entity ${name}; refers to itself`, here());
    if (this.active.length >= limits.nesting) overLimit('entities are nested too deeply', limits.nesting, here());
    if (++this.expansions > limits.entityExpansions) {
      overLimit('too many entity references are expanded', limits.entityExpansions, here());
    }
    const inner = 'value' in entity ? sourceAt(entity.value, here) : await this.file(name, entity, here);
    this.size += inner.text.length;
    if (this.size > limits.entitySize) overLimit('entities add too many characters', limits.entitySize, here());
    this.active.push(name);
    const result = await body(inner);
    this.active.pop();
    return result;
  }

  /** The document without what lies between `start` and `end`, and with its entity references replaced. */
  async inDocument(source: Source, start: number, end: number): Promise<Source> {
    const out = new SourceBuilder();
    out.add(source, 0, `${source.text.slice(0, start)} `);
    await this.inContent(source, end, out);
    return out.build(source);
  }

  /** Replaces parameter entities, other than in quotes. */
  inDeclaration(text: string, here: Source): Promise<string> {
    return replace(text, /"[^"]*"|'[^']*'|%([^\s;%]+);/g, async ([whole, name]) =>
      name ? ` ${await this.within(`%${name}`, here, 0, (inner) => this.inDeclaration(inner.text, here))} ` : whole,
    );
  }

  /** Replaces general entities with text that can stand between quotes of either kind. */
  inAttribute(text: string, source: Source, offset: number): Promise<string> {
    return replace(text, namedReference, ({ 1: name, index }) => {
      const here = (): Location => source.locate(offset + index);
      if ('systemId' in (this.declared.get(`&${name}`) ?? {})) {
        malformed(`the external entity &${name}; cannot be used in an attribute`, here());
      }
      return this.within(`&${name}`, source, offset + index, async (inner) => {
        if (inner.text.includes('<')) malformed(`the entity &${name}; puts a '<' in an attribute`, here());
        const value = await this.inAttribute(inner.text, inner, 0);
        return value.replace(/["']/g, (quote) => `&#${quote.charCodeAt(0)};`).replace(/[\t\n\r]/g, ' ');
      });
    });
  }

  private async inContent(source: Source, from: number, out: SourceBuilder): Promise<void> {
    const { text } = source;
    const inEntity = this.active.length > 0;
    if (inEntity && /<|&(?![^\s<>&;]+;)/.test(text.replace(markup, ''))) {
      malformed(`the entity ${this.active.at(-1)}; has a '<' or '&' that starts nothing in it`, source.locate(0));
    }
    let copied = from;
    let depth = 0;
    const copy = (end: number): void => {
      out.add(source, copied, text.slice(copied, end).replaceAll('\r', '&#13;'));
      copied = end;
    };
    for (const { 0: whole, 1: name, index } of text.slice(from).matchAll(markup)) {
      const start = from + index;
      const isTag = !name && whole[1] !== '!' && whole[1] !== '?';
      if (isTag) depth += whole[1] === '/' ? -1 : whole.endsWith('/>') ? 0 : 1;
      if (depth < 0) break;
      if (!(name ? inEntity || depth > 0 : isTag && whole.includes('&'))) continue;
      copy(start);
      if (name) await this.within(`&${name}`, source, start, (inner) => this.inContent(inner, 0, out));
      else out.add(source, start, await this.inAttribute(whole, source, start));
      copied += whole.length;
    }
    if (inEntity && depth !== 0) {
      malformed(`the tags in the entity ${this.active.at(-1)}; are not balanced`, source.locate(0));
    }
    copy(text.length);
  }

  private inEntityValue(text: string, here: Source): Promise<string> {
    const stray = /[%&](?![^\s;%&]+;)/.exec(text)?.[0];
    if (stray) {
      malformed(
        `a bare '${stray}' is not allowed in an entity`,
        here.locate(0),
        `Write it as ${stray === '&' ? '&amp;' : '&#37;'}.`,
      );
    }
    return replace(text, /%([^\s;%]+);|&#(x[\da-fA-F]+|\d+);/g, async ([whole, name, digits]) => {
      if (name) return this.within(`%${name}`, here, 0, (inner) => this.inEntityValue(inner.text, here));
      const code = Number(`0${digits}`);
      const char = code <= 0x10ffff ? String.fromCodePoint(code) : '\0';
      return unwritable.test(char) ? malformed(`${whole} is no character of XML`, here.locate(0)) : char;
    });
  }

  private async file(
    name: string,
    entity: { systemId: string; from: Location },
    here: () => Location,
  ): Promise<Source> {
    const source =
      this.files.get(name) ??
      (await this.external(entity.systemId, entity.from)) ??
      fail(
        isElsewhere(entity) ? 'forbidden-entity' : 'missing-file',
        `the entity ${name}; names ${entity.systemId}, which is not in the project or on the classpath`,
        {
          location: here(),
          remedy: "Entities are read only from the project's folder and the classpath. Put the file there.",
        },
      );
    this.files.set(name, source);
    return source;
  }
}

/** Whether an entity that was not found names a place that is not looked in, itself or through a link. */
function isElsewhere({ systemId, from }: { systemId: string; from: Location }): boolean {
  if (/^(?!classpath:)[a-z][a-z\d+.-]+:|^\/|^(\.|%2e){2}/i.test(systemId)) return true;
  return fileResource(path.resolve(path.dirname(from.file), systemId)) !== undefined;
}

async function replace(
  text: string,
  pattern: RegExp,
  by: (match: RegExpExecArray) => Promise<string>,
): Promise<string> {
  let result = '';
  let copied = 0;
  for (const match of text.matchAll(pattern)) {
    result += text.slice(copied, match.index) + (await by(match));
    copied = match.index + match[0].length;
  }
  return result + text.slice(copied);
}
