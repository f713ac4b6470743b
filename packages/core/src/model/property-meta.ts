import type { Definition, Meta, Property } from './definition.js';

const prefix = 'spring-dump:property-meta:';

/** A property's `<meta>` as one of its bean's. The schema gives `<property>` room for only one child, meta or value. */
export function hoistedMeta(property: string, meta: Meta[]): Meta {
  return { key: prefix + property, value: JSON.stringify(meta.map(({ key, value }) => [key, value])) };
}

/** Gives the properties back what `hoistedMeta` took from them. */
export function lowerMeta(definition: Definition): Definition {
  if (!definition.meta?.some(({ key }) => key.startsWith(prefix))) return definition;
  const left = new Map(definition.meta.map(({ key, value }) => [key, value]));
  const properties = definition.properties.map((property): Property => {
    const meta = parsePairs(left.get(prefix + property.name));
    if (!meta) return property;
    left.delete(prefix + property.name);
    return { ...property, meta: [...(property.meta ?? []), ...meta] };
  });
  return { ...definition, properties, meta: [...left].map(([key, value]) => ({ key, value })) };
}

function parsePairs(json = ''): Meta[] | undefined {
  try {
    const meta = (JSON.parse(json) as [string, string][]).map(([key, value]) => ({ key, value }));
    return meta.every(({ key, value }) => typeof key === 'string' && typeof value === 'string') ? meta : undefined;
  } catch {
    return undefined;
  }
}
