import { isDeepStrictEqual } from 'node:util';
import { hasText, trim } from '../../util/strings.js';
import { jsrStereotypes, namesByComponentAlias, namesByConventionDespiteAlias } from '../spring/context.js';
import type { SpringLine } from '../spring/lines.js';
import { mergedValue, type Use } from './annotations.js';
import type { ScannedClass } from './filters.js';

export const component = 'org.springframework.stereotype.Component';

/** The name that AnnotationBeanNameGenerator gives a class. There are several if its annotations disagree. */
export function beanNames({ file, uses }: ScannedClass, spring: SpringLine): string[] {
  const values = (found: Use[]): string[] =>
    found.map((use) => mergedValue(use, 'value')).filter((value) => typeof value === 'string');
  const components = uses.filter((use) => use.type.name === component);
  const explicit = namesByComponentAlias(spring) ? values(components).filter(hasText).map(trim) : [];
  if (explicit.length > 0) return [...new Set(explicit)];

  const stereotypes = new Set(components.map(directUse));
  const direct = uses.filter((use) => !use.via);
  const naming = (namesByComponentAlias(spring) ? distinct(direct) : direct).filter(
    (use) =>
      (stereotypes.has(use) || jsrStereotypes(spring).includes(use.type.name)) &&
      (namesByConventionDespiteAlias(spring) || !use.type.attributes.get('value')?.alias),
  );
  const given = values(naming.filter((use) => use.type.attributes.has('value')));
  const names = [...new Set(given.filter((name) => (namesByComponentAlias(spring) ? hasText(name) : name !== '')))];
  return names.length > 1 || hasText(names[0]) ? names : [defaultName(file.name)];
}

const directUse = (use: Use): Use => (use.via ? directUse(use.via) : use);

/** AnnotationBeanNameGenerator skips an annotation whose attributes equal an earlier one's, whatever its type. */
function distinct(uses: Use[]): Use[] {
  const attributes = uses.map(
    (use) => new Map([...use.type.attributes.keys()].map((name) => [name, mergedValue(use, name)])),
  );
  return uses.filter(
    (_, index) => attributes.findIndex((seen) => isDeepStrictEqual(seen, attributes[index])) === index,
  );
}

/** `shop.Outer$Inner` is `outer.Inner`, and `shop.URLReader` stays `URLReader`. */
function defaultName(className: string): string {
  const [simple = ''] = className.slice(className.lastIndexOf('.') + 1).split('$$');
  const name = simple.replaceAll('$', '.');
  if (/^\p{Uppercase}{2}/u.test(name.slice(0, 2))) return name;
  return name.charAt(0).toLowerCase().charAt(0) + name.slice(1);
}
