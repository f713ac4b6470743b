import { beans } from '../../support/project.js';
import { chance } from './chance.js';
import { attributeText, tag } from './xml.js';

const values = {
  String: ['""', '"one"', '"two"', '"prototype"', '" "', '"on"'],
  'String[]': ['"on"', '"!on"', '{"off", "also"}', '"on & also"'],
  boolean: ['true', 'false'],
  int: ['0', '1', '2'],
  ScopedProxyMode: ['DEFAULT', 'NO', 'INTERFACES', 'TARGET_CLASS'].map((mode) => `ScopedProxyMode.${mode}`),
};

/** An annotation type, from its attributes as `type name`. A `!` marks one that has no default. */
const type = (name, ...attributes) => ({
  name,
  attributes: attributes.map((text) => {
    const [returns, name, required] = text.split(/[ !]/);
    return { returns, name, required: required !== undefined };
  }),
});

const stereotypes = [
  ...['Component', 'Component', 'Service', 'Repository', 'Controller', 'Configuration'],
  ...['javax.inject.Named', 'jakarta.inject.Named', 'javax.annotation.ManagedBean', 'jakarta.annotation.ManagedBean'],
].map((name) => type(name, 'String value'));

const modifiers = [
  type('Scope', 'String value', 'ScopedProxyMode proxyMode'),
  type('Scope', 'String scopeName', 'ScopedProxyMode proxyMode'),
  type('org.springframework.web.context.annotation.SessionScope', 'ScopedProxyMode proxyMode'),
  type('Lazy', 'boolean value'),
  type('Primary'),
  type('DependsOn', 'String[] value'),
  type('Role', 'int value!'),
  type('Description', 'String value!'),
  type('Profile', 'String[] value!'),
  type('Qualifier', 'String value'),
];

const imports = [
  'java.lang.annotation.*',
  'org.springframework.beans.factory.annotation.*',
  'org.springframework.context.annotation.*',
  'org.springframework.core.annotation.AliasFor',
  'org.springframework.stereotype.*',
];

/** A package of annotations and classes, and a context that scans it, as `{ name, java, xml, profiles }`. */
export function randomPackage(seed, line) {
  const { maybe, pick, times, shuffle } = chance(seed);
  const name = `scan${seed}`;
  const own = [];
  const known = line === '5.3' || line === '4.3' ? modifiers : [...modifiers, type('Fallback')];
  const sometimes = (items, probability = 0.2) => (maybe(probability) ? pick(items) : undefined);

  function someTypes() {
    const drawn = [sometimes(stereotypes, 0.6), sometimes(stereotypes, 0.1), ...times(0, 3, () => pick(known))];
    const all = shuffle([...drawn, sometimes(own, 0.7), sometimes(own)].filter(Boolean));
    return [...new Map(all.map((each) => [each.name, each])).values()];
  }

  function use({ name, attributes }) {
    const given = attributes.filter(({ required }) => required || maybe(0.25));
    return `@${name}(${given.map(({ name, returns }) => `${name} = ${pick(values[returns])}`).join(', ')})`;
  }

  function annotation(index) {
    const meta = someTypes();
    const targets = shuffle(meta.flatMap((owner) => owner.attributes.map((attribute) => ({ owner, ...attribute }))));
    const attributes = shuffle(['value', 'name', 'other'])
      .filter(() => maybe(0.5))
      .map((name) => {
        const target = maybe(0.7) ? targets.pop() : undefined;
        const returns = target?.returns ?? pick(['String', 'String', 'int']);
        const alias = target ? `@AliasFor(annotation = ${target.owner.name}.class, attribute = "${target.name}")` : '';
        const fallback = maybe(0.7) ? values[returns][0] : pick(values[returns]);
        return { name, returns, source: `${alias} ${returns} ${name}() default ${fallback};` };
      });
    own.push({ name: `Mark${index}`, attributes });
    const marks = [maybe(0.95) ? '@Retention(RetentionPolicy.RUNTIME)' : '', maybe(0.3) ? '@Inherited' : ''];
    const body = attributes.map(({ source }) => source).join(' ');
    return `${[...marks, ...meta.map(use)].join(' ')} @interface Mark${index} { ${body} }`;
  }

  const parents = [];
  function member(index) {
    const marks = someTypes().map(use).join(' ');
    const name = pick(['Cart', 'URL', 'X', 'lower', 'A$B', '_under']) + index;
    const parent = sometimes(parents, 0.4);
    const header = `${name}${parent ? ` extends ${parent}` : ''}${maybe(0.3) ? ' implements Port' : ''}`;
    if (maybe(0.6)) {
      parents.push(name);
      return `${marks} class ${header} {}`;
    }
    return pick([
      `${marks} abstract class ${header} { ${maybe(0.6) ? '@Lookup' : ''} abstract Port next(); }`,
      `${marks} interface ${name} extends Port {}`,
      `${marks} enum ${name} { ONE {} }`,
      `${marks} record ${name}(int size) implements Port {}`,
      `class Outer${index} { ${marks} static class ${header} {} }`,
      `class Outer${index} { ${marks} class ${header} {} }`,
      `class Outer${index} { void run() { ${marks} class ${header} {} } }`,
      `sealed interface Outer${index} { ${marks} record ${name}() implements Outer${index} {} }`,
    ]);
  }

  function filter(kind) {
    const choices = [
      ...own.map((mark) => ({ type: 'annotation', expression: `${name}.${mark.name}` })),
      ...['Port', ...parents].map((parent) => ({ type: 'assignable', expression: `${name}.${parent}` })),
      { type: 'annotation', expression: 'org.springframework.stereotype.Service' },
      { type: 'regex', expression: pick(['.*[02]', '.*\\$.*', '.*\\.(Cart|X)\\d']) },
    ];
    return tag(`context:${kind}-filter`, pick(choices));
  }

  function scan() {
    const attributes = {
      'base-package': name,
      'annotation-config': 'false',
      'scoped-proxy': sometimes(['no', 'interfaces', 'targetClass']),
      'use-default-filters': sometimes(['false'], 0.1),
    };
    const filters = ['include', 'exclude'].filter(() => maybe(0.3)).map(filter);
    return tag('context:component-scan', attributes, filters);
  }

  const declarations = [...times(0, 3, annotation), 'interface Port {}', ...times(1, 3, member)];
  const java = [`package ${name};`, ...imports.map((each) => `import ${each};`), ...declarations].join('\n');
  const neighbours = ['<bean id="one" class="a.A"/>', '<alias name="a" alias="two"/>', scan()].filter(() =>
    maybe(0.15),
  );
  const defaults = { 'default-lazy-init': sometimes(['true']), 'default-autowire-candidates': sometimes(['*0,one']) };
  const xml = beans(shuffle([scan(), ...neighbours]).join('\n'), attributeText(defaults));
  return { name, java, xml, profiles: ['on', 'also'].filter(() => maybe(0.5)) };
}
