import type { Autowire, Definition } from '../../model/definition.js';
import { commaList, simpleMatch, tokenize, trim } from '../../util/strings.js';
import type { XmlElement } from '../../xml/element.js';
import { BeanBuilder } from '../handler-api/builder.js';
import type { Holder } from '../handler-api/types.js';
import { parseArgs, parseMeta, parseMethods, parseProperties, parseQualifiers } from './bean-children.js';
import { stemOf } from './registry.js';
import { reject, rethrowAt } from './rejection.js';
import type { Scope } from './run.js';

/** Reads a `<bean>` and names it. It is neither decorated nor registered. */
export function parseBean(element: XmlElement, scope: Scope, containing?: BeanBuilder): Holder {
  const names = element.find('name');
  const aliases = names ? tokenize(names) : [];
  const name = element.optional('id') ?? aliases.shift() ?? '';
  if (!containing) claimNames(element, name, aliases, scope.usedNames);
  const className = element.find('class');
  const definition: Definition = {
    class: className && trim(className),
    parent: element.find('parent'),
    description: element.child('description')?.text,
    constructorArgs: [],
    properties: [],
  };
  const bean = new BeanBuilder(definition);
  parseAttributes(element, bean, scope, { name: name || element.attribute('id'), containing });
  parseMeta(element, definition);
  parseMethods(element, definition);
  parseArgs(element, bean, scope);
  parseProperties(element, bean, scope);
  parseQualifiers(element, definition);
  if (name) return { name, aliases, bean };
  const { registry } = scope.run;
  try {
    if (containing) return { name: registry.innerName(stemOf(definition)), aliases, bean };
    // BeanDefinitionParserDelegate gives the first nameless bean of a class that class's name as an alias.
    const plain = definition.class;
    if (plain && !registry.has(plain) && !registry.isAlias(plain)) aliases.push(plain);
    return { name: registry.generateName(bean), aliases, bean };
  } catch (error) {
    return rethrowAt(element, error);
  }
}

/** Reads the attributes that say how a bean lives, with the document's defaults. */
export function parseAttributes(
  element: XmlElement,
  bean: BeanBuilder,
  { defaults }: Scope,
  { name, containing }: { name?: string; containing?: BeanBuilder },
): void {
  const { definition } = bean;
  if (element.has('singleton')) {
    reject(element, 'the singleton attribute of Spring 1.x is gone', 'Use scope="singleton" or scope="prototype".');
  }
  definition.scope = element.find('scope') ?? (containing ?? bean).definition.scope;
  const lazy = element.attribute('lazy-init');
  definition.lazyInit = isDefault(lazy) ? defaults.lazyInit : lazy === 'true';
  definition.autowire = autowireMode(element.attribute('autowire'), defaults.autowire);
  const candidate = element.attribute('autowire-candidate');
  if (!isDefault(candidate)) definition.autowireCandidate = candidate === 'true';
  else if (defaults.autowireCandidates !== undefined) {
    const patterns = commaList(defaults.autowireCandidates);
    definition.autowireCandidate = name !== undefined && patterns.some((pattern) => simpleMatch(pattern, name));
  }
  for (const { qualifiedName, value } of element.written) copyAttribute(definition, qualifiedName, value);
  for (const { qualifiedName, value } of element.defaults) {
    if (value !== 'default' && element.find(qualifiedName) === value) copyAttribute(definition, qualifiedName, value);
  }
  if (defaults.initMethod !== undefined && !element.has('init-method')) {
    bean.with({ initMethod: defaults.initMethod }).trait('init-method-optional');
  }
  if (defaults.destroyMethod !== undefined && !element.has('destroy-method')) {
    bean.with({ destroyMethod: defaults.destroyMethod }).trait('destroy-method-optional');
  }
}

export function autowireMode(value: string, inherited: Autowire): Autowire {
  if (isDefault(value)) return inherited;
  return value === 'byName' || value === 'byType' || value === 'constructor' || value === 'autodetect' ? value : 'no';
}

export const isDefault = (value: string): boolean => value === '' || value === 'default';

function copyAttribute(definition: Definition, name: string, value: string): void {
  if (name === 'abstract' || name === 'primary') definition[name] = value === 'true';
  else if (name === 'depends-on') definition.dependsOn = tokenize(value);
  else if (name === 'init-method') definition.initMethod = value;
  else if (name === 'destroy-method') definition.destroyMethod = value;
  else if (name === 'factory-method') definition.factoryMethod = value;
  else if (name === 'factory-bean') definition.factoryBean = value;
}

function claimNames(element: XmlElement, name: string, aliases: string[], used: Set<string>): void {
  const taken = name && used.has(name) ? name : aliases.find((alias) => used.has(alias));
  if (taken !== undefined) {
    reject(
      element,
      `the name '${taken}' is already used in this <beans> element`,
      'Rename or remove one of the two beans.',
    );
  }
  used.add(name);
  for (const alias of aliases) used.add(alias);
}
