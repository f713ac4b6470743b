import { walkValues } from '@spring-dump/core/model';
import type { Decorator } from '../model/types.js';

/** Links classes to their Javadoc. `bases` maps a package to an address, and the longest package that fits decides. */
export function linkJavadoc(bases: Record<string, string>): Decorator {
  const packages = Object.entries(bases)
    .map(([name, base]) => ({ prefix: name.replace(/\.?\*?$/, '.'), base: base.replace(/\/*(index\.html)?$/, '/') }))
    .sort((a, b) => b.prefix.length - a.prefix.length);
  return ({ contexts, javadoc }) => {
    const link = (name: string | undefined): void => {
      const base = packages.find(({ prefix }) => name?.startsWith(prefix))?.base;
      if (!base || !name || !/^[\p{L}\p{N}_$.]+$/u.test(name)) return;
      // A nested class is Outer$Inner or Outer.Inner, and its page is Outer.Inner.html.
      const [, folder = '', type = ''] = /^(.*?\.)(\p{Lu}.*|[^.]*)$/u.exec(name) ?? [];
      javadoc.set(name, `${base}${encodeURI(folder.replaceAll('.', '/') + type.replaceAll('$', '.'))}.html`);
    };
    if (packages.length === 0) return;
    for (const bean of contexts.flatMap(({ beans }) => beans)) {
      link(bean.class);
      for (const { definition } of [bean, ...bean.overrode]) {
        link(definition.class);
        walkValues(definition, (value) => {
          if (value.kind === 'bean') link(value.definition.class);
          else if (value.kind === 'object') link(value.class);
        });
      }
    }
  };
}
