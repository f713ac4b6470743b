import type { Definition } from '../model/definition.js';
import { tagName } from '../model/tag-name.js';
import { describeKept } from './describe.js';
import { quoted } from './place.js';

/** What a definition holds besides its attributes and values, as flat text under the names that reports use. */
export function facts(definition: Definition): Map<string, string> {
  const found = new Map<string, string>([['role', definition.role ?? 'application']]);
  const add = (name: string, text: string): void => {
    let key = name;
    for (let count = 2; found.has(key); count++) key = `${name}[${count}]`;
    found.set(key, text);
  };
  // A description is prose, so indenting or wrapping it is no change.
  const description = definition.description?.trim().replace(/\s+/g, ' ');
  if (description) add('description', description);
  for (const [name, text] of Object.entries(definition.traits ?? {})) add(`spring-dump:${name}`, text);
  for (const { key, value } of definition.meta ?? []) add(`meta[${quoted(key)}]`, value);
  for (const { type, attributes } of definition.qualifiers ?? []) {
    add(`qualifier[${type}]`, attributes.map(({ key, value }) => `${key}=${JSON.stringify(value)}`).join(', '));
  }
  for (const method of definition.methods ?? []) {
    if (method.kind === 'lookup') add(`lookup-method[${method.method}]`, method.bean);
    else add(`replaced-method[${method.method}(${method.argTypes.map(quoted).join(', ')})]`, method.replacer);
  }
  for (const element of definition.unexpandedElements ?? [])
    add(`<${element.namespace} ${element.name}>`, describeKept(element));
  for (const { namespace, name, value } of definition.unexpandedAttributes ?? []) add(tagName(namespace, name), value);
  return found;
}
