import type { Value } from '@spring-dump/core/model';
import { parentsOf, partsOf } from '../model/links.js';
import { targetOf } from '../model/site.js';
import type { Decorator, DocBean } from '../model/types.js';
import { byPattern } from './patterns.js';

/** Shows each proxy and its target as one bean. `properties` maps a pattern to the property that holds the target. */
export function mergeProxies(properties: Record<string, string>): Decorator {
  const find = byPattern(properties);
  return ({ contexts }) => {
    for (const proxy of contexts.flatMap(({ beans }) => beans)) {
      const property = find(proxy)?.[1];
      if (property === undefined || proxy.definition.abstract || proxy.status === 'removed') continue;
      const value = [proxy, ...parentsOf(proxy)]
        .flatMap(({ definition }) => definition.properties)
        .find(({ name }) => name === property)?.value;
      if (value) merge(proxy, value);
    }
  };
}

function merge(proxy: DocBean, value: Value): void {
  const named = (name: string | undefined, via: string): DocBean | undefined => {
    const bean = name === undefined ? undefined : targetOf(proxy, name, via);
    return typeof bean === 'object' ? bean : undefined;
  };
  if (value.kind === 'bean') {
    proxy.target = { class: value.definition.class ?? named(value.definition.parent, 'ref')?.class };
    return;
  }
  const name =
    value.kind === 'ref' || value.kind === 'idref' ? value.bean : value.kind === 'text' ? value.text : undefined;
  const bean = named(name, value.kind === 'ref' && value.parent ? 'parent-context' : 'ref');
  if (!bean || partsOf(bean).includes(proxy)) return;
  proxy.target = { bean };
  // A parent context does not see its children, so a target there stays a bean of its own.
  if (bean.context === proxy.context) bean.mergedInto ??= proxy;
}
