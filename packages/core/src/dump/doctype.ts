import { fail } from '../util/diagnostic.js';
import type { XmlOutput } from './xml-output.js';

const springDtd = 'PUBLIC "-//SPRING//DTD BEAN 2.0//EN" "http://www.springframework.org/dtd/spring-beans-2.0.dtd"';
const laterElements = ['array', 'qualifier'];
const laterAttributes = [
  ['bean', 'primary'],
  ['constructor-arg', 'name'],
] as const;

/**
 * The DOCTYPE under which the written lines are valid. Spring's DTD is older than its schema: an attribute that it
 * lacks is declared beside it, and since no content model can be widened, a later element needs a DTD of our own.
 */
export function doctype({ vocabulary, prefixes }: XmlOutput, ids: string[]): string[] {
  if (prefixes.size > 0) {
    fail('style-cannot-hold', 'the dtd style cannot hold tags that were not expanded', {
      remedy: 'Give a classpath with --classpath, or use --style plain.',
    });
  }
  if (laterElements.some((element) => vocabulary.has(element))) {
    const declarations = [...vocabulary].flatMap(([element, attributes]) => [
      `  <!ELEMENT ${element} ANY>`,
      ...[...attributes].map((attribute) => declare(element, attribute)),
    ]);
    return ['<!DOCTYPE beans [', '  <!ELEMENT beans ANY>', ...declarations.sort(), ']>'];
  }
  const added = laterAttributes.filter(([element, name]) => vocabulary.get(element)?.has(name));
  const plainIds = ids.every((id) => /^[A-Za-z_][\w.-]*$/.test(id)) && new Set(ids).size === ids.length;
  const declarations = [...(plainIds ? [] : [declare('bean', 'id')]), ...added.map(([on, name]) => declare(on, name))];
  if (declarations.length === 0) return [`<!DOCTYPE beans ${springDtd}>`];
  return [`<!DOCTYPE beans ${springDtd} [`, ...declarations, ']>'];
}

const declare = (element: string, attribute: string): string => `  <!ATTLIST ${element} ${attribute} CDATA #IMPLIED>`;
