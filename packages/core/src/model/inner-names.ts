import type { Definition } from './definition.js';
import type { Model } from './model.js';
import { walkValues } from './walk.js';

/**
 * Takes identity hashes out of a model. Spring names a nameless inner bean `class#hash`; `hashed` holds each such name.
 * The inner bean loses it. Where a handler built on it, as a scoped proxy does with `scopedTarget.class#hash`, the hash
 * becomes `inner` and a number, counted for each class in the order of registration.
 */
export function settleInnerNames(model: Model, hashed: ReadonlySet<string>): Model {
  if (hashed.size === 0) return model;
  const byHash = new Map([...hashed].map((name) => [name.slice(name.lastIndexOf('#') + 1), name]));
  const settled = new Map<string, string>();
  const counts = new Map<string, number>();
  const settle = (text: string): string =>
    text.replace(/#([0-9a-f]+)/g, (whole, hash: string, offset: number) => {
      const name = byHash.get(hash);
      if (!name || !text.endsWith(name, offset + whole.length)) return whole;
      if (!settled.has(name)) {
        const stem = name.slice(0, -whole.length);
        const count = counts.get(stem) ?? 0;
        counts.set(stem, count + 1);
        settled.set(name, `#inner${count}`);
      }
      return settled.get(name) ?? whole;
    });
  const settleDefinition = (definition: Definition): void =>
    walkValues(definition, (value) => {
      if (value.kind === 'text') value.text = settle(value.text);
      else if (value.kind === 'ref' || value.kind === 'idref') value.bean = settle(value.bean);
      else if (value.kind === 'bean' && value.name) {
        value.name = hashed.has(value.name) ? undefined : settle(value.name);
      }
    });
  for (const bean of model.beans) bean.name = settle(bean.name);
  for (const alias of model.aliases) Object.assign(alias, { alias: settle(alias.alias), name: settle(alias.name) });
  for (const bean of model.beans) {
    for (const { definition } of [bean, ...(bean.overrode ?? [])]) settleDefinition(definition);
  }
  return model;
}
