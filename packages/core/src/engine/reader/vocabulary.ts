import { suggest } from '../../util/suggest.js';
import type { XmlElement } from '../../xml/element.js';
import { reject } from './rejection.js';
import { isStandard } from './run.js';

const values = 'description bean ref idref value null array list set map props';
const collection = ['merge value-type', values];

/** For each element of the `beans` namespace, its attributes and its children. */
const words = Object.entries({
  beans: [
    'profile default-lazy-init default-merge default-autowire default-autowire-candidates default-init-method default-destroy-method',
    'description import alias bean beans',
  ],
  description: [],
  import: ['resource'],
  alias: ['name alias'],
  bean: [
    'id name class parent scope abstract lazy-init autowire depends-on autowire-candidate primary init-method destroy-method factory-method factory-bean',
    'description meta constructor-arg property qualifier lookup-method replaced-method',
  ],
  meta: ['key value'],
  'constructor-arg': ['index type name ref value', values],
  property: ['name ref value', `meta ${values}`],
  qualifier: ['type value', 'attribute'],
  attribute: ['key value'],
  'lookup-method': ['name bean'],
  'replaced-method': ['name replacer', 'arg-type'],
  'arg-type': ['match'],
  ref: ['bean parent local'],
  idref: ['bean local'],
  value: ['type'],
  null: [],
  array: collection,
  list: collection,
  set: collection,
  map: ['merge key-type value-type', 'description entry'],
  entry: ['key key-ref value value-ref value-type', `key ${values}`],
  key: ['', values],
  props: ['merge value-type', 'prop'],
  prop: ['key'],
});

export const vocabulary = new Map(
  words.map(([name, [attributes, children]]) => [
    name,
    { attributes: new Set(attributes?.match(/\S+/g)), children: new Set(children?.match(/\S+/g)) },
  ]),
);

const holdsText = new Set(['description', 'arg-type', 'value', 'null', 'prop']);
const flags = /^(default-)?(lazy-init|merge)$|^autowire-candidate$/;

/**
 * Refuses names and text that the `beans` schema has no place for, where that schema is not at hand. The parser would
 * pass over a misspelt `<proprety>`, and the dump would silently lack it.
 */
export function checkVocabulary(element: XmlElement, options: { generatedOnly?: boolean } = {}): void {
  if (options.generatedOnly && !element.generated) return;
  const known = isStandard(element) ? vocabulary.get(element.name) : undefined;
  const tag = `<${element.qualifiedName}>`;
  if (!element.parent && isStandard(element) && element.name !== 'beans') {
    reject(element, `the root element is ${tag}, not <beans>`, "Name one of Spring's context files.", 'invalid-xml');
  }
  if (known) {
    for (const { namespace, name, value } of element.written) {
      if (namespace !== '') continue;
      if (!known.attributes.has(name)) refuse(element, `${tag} has no attribute '${name}'`, name, known.attributes);
      const choices = choicesFor(name);
      if (choices && !choices.includes(value)) refuse(element, `${tag} cannot have ${name}="${value}"`, value, choices);
    }
    if (!holdsText.has(element.name) && /[^ \t\n\r]/.test(element.text)) {
      reject(element, `${tag} cannot hold text`, 'Remove the text, or put it in a <value>.', 'invalid-xml');
    }
  }
  for (const child of element.children()) {
    if (known && (isStandard(child) ? !known.children.has(child.name) : !takesCustom(known.children))) {
      refuse(child, `<${child.qualifiedName}> cannot be inside ${tag}`, child.name, known.children);
    }
    checkVocabulary(child, options);
  }
}

const takesCustom = (children: Set<string>): boolean => children.has('bean') || children.has('property');

function choicesFor(attribute: string): string[] | undefined {
  if (attribute === 'abstract' || attribute === 'primary') return ['true', 'false', '1', '0'];
  if (attribute.endsWith('autowire')) return ['default', 'no', 'byName', 'byType', 'constructor', 'autodetect'];
  return flags.test(attribute) ? ['default', 'true', 'false'] : undefined;
}

function refuse(element: XmlElement, message: string, word: string, choices: Iterable<string>): never {
  const [near] = suggest(word, choices);
  const all = [...choices].join(', ');
  return reject(
    element,
    message,
    near ? `Did you mean ${near}?` : all ? `Use one of ${all}.` : 'Remove it.',
    'invalid-xml',
  );
}
