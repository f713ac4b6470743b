import { beans } from '../../support/project.js';
import { readSchemas } from '../schemas.js';
import { attributeValue, names, reconcile, texts } from './attributes.js';
import { chance } from './chance.js';
import { attributeText, tag } from './xml.js';

const booleans = ['true', 'false', 'default'];
const autowiring = ['no', 'byName', 'byType', 'constructor', 'default'];
const types = ['int', 'java.lang.String', 'shop.A'];
const profileTests = ['on', 'off', '!on', '!off', 'on,off', 'default', 'on&also', '(on|off)&!also'];

/**
 * The context of a seed, as `{ files, profiles }`. Its entry is `main.xml`. Custom tags are drawn from the XSDs of the
 * Spring line, so each element and attribute that they declare turns up.
 */
export function randomContext(seed, line) {
  // Every third context is full of odd attribute values. The others have few, so that Spring gets to their end.
  const random = { ...chance(seed), oddness: seed % 3 === 2 ? 0.3 : 0.02 };
  const { maybe, pick, times } = random;
  const files = {};
  const all = [...readSchemas(line).values()].filter(
    ({ prefix, name }) => prefix !== 'beans' && name !== 'scoped-proxy',
  );
  // A few namespaces a context, so that the same tags meet each other.
  const prefixes = times(1, 4, () => pick(all).prefix);
  const customTags = all.filter(({ prefix }) => prefixes.includes(prefix));
  const valueTags = all.filter(({ id }) => /^(util|jee|oxm):|:(advice|executor|scheduler|embedded-database)$/.test(id));
  const sometimes = (values, probability = 0.15) => (maybe(probability) ? pick(values) : undefined);

  function document(depth) {
    const { attributes, children } = level(depth);
    return beans(children.join('\n'), attributeText(attributes));
  }

  function level(depth) {
    const free = random.shuffle(names);
    const children = times(1, depth === 0 ? 7 : 3, () => {
      if (maybe(0.55)) return custom(pick(customTags), 0);
      if (maybe(0.12)) return tag('alias', { name: pick(names), alias: pick(names) });
      if (depth < 2 && maybe(0.25)) return tag('import', { resource: imported(depth) });
      return bean(0, { id: sometimes([free.pop()], 0.7), name: sometimes([free.pop()]) });
    });
    if (maybe(0.3)) children.push(...children.filter((child) => !child.startsWith('<bean') && maybe(0.5)));
    const nested = times(0, depth < 2 && maybe(0.5) ? 2 - depth : 0, () => {
      const inner = level(depth + 1);
      return tag('beans', { profile: sometimes(profileTests, 0.7), ...inner.attributes }, inner.children);
    });
    const attributes = {
      'default-lazy-init': sometimes(booleans),
      'default-merge': sometimes(booleans),
      'default-autowire': sometimes(autowiring),
      'default-autowire-candidates': sometimes(['*a', 'alpha,e*'], 0.05),
      'default-init-method': sometimes(['start', ''], 0.1),
      'default-destroy-method': sometimes(['stop', '(inferred)'], 0.1),
    };
    return { attributes, children: [...random.shuffle(children), ...nested] };
  }

  function imported(depth) {
    const content = document(depth + 1);
    const name = `part${Object.keys(files).length}`;
    files[`${name}.xml`] = content;
    return pick([`${name}.xml`, `./${name}.xml`, `\${absent:${name}}.xml`, `${name}.x*l`]);
  }

  function bean(depth, identity) {
    const attributes = {
      ...identity,
      ...(maybe(0.85) ? { class: pick(['shop.A', 'shop.B']) } : { parent: pick(names) }),
      scope: sometimes(['prototype', 'singleton', 'session']),
      abstract: sometimes(['true'], 0.05),
      primary: sometimes(['true', 'false'], 0.1),
      'lazy-init': sometimes(booleans),
      autowire: sometimes(autowiring),
      'autowire-candidate': sometimes(booleans, 0.1),
      'depends-on': sometimes(names, 0.1),
      'init-method': sometimes(['open', ''], 0.1),
      'destroy-method': sometimes(['close', ''], 0.1),
      'p:short-name': sometimes(texts),
      'p:peer-ref': sometimes(names),
      'c:_3': sometimes(texts, 0.1),
      'c:owner-ref': sometimes(names, 0.1),
    };
    const children = [
      ...times(0, depth < 2 ? 2 : 0, (index) => tag('property', { name: `p${index}` }, [value(depth + 1)])),
      ...times(0, depth < 2 ? 1 : 0, () => {
        const argument = { index: sometimes(['0', '1'], 0.3), name: sometimes(['arg']), type: sometimes(types) };
        return tag('constructor-arg', argument, [value(depth + 1)]);
      }),
      sometimes([tag('meta', { key: 'key', value: pick(texts) })], 0.1),
      sometimes([tag('qualifier', { value: pick(texts) })], 0.1),
      sometimes([tag('lookup-method', { name: 'next', bean: pick(names) })], 0.05),
      maybe(0.1) ? custom(readSchemas(line).get('aop:scoped-proxy'), depth) : undefined,
    ];
    return tag('bean', attributes, random.shuffle(children.filter(Boolean)));
  }

  function value(depth) {
    const leaves = [
      () => tag('value', { type: sometimes(types) }, pick(texts)),
      () => tag('value', {}, pick(texts)),
      () => tag('ref', maybe(0.8) ? { bean: pick(names) } : { parent: pick(names) }),
      () => (maybe(0.5) ? tag('null') : tag('idref', { bean: pick(names) })),
    ];
    if (depth > 3) return pick(leaves)();
    const merge = sometimes(booleans);
    const typed = { merge, 'value-type': sometimes(types) };
    const some = (make) => times(0, 3, () => make(depth + 1));
    return pick([
      ...leaves,
      () => bean(depth, { id: sometimes(names) }),
      () => tag(pick(['list', 'set', 'array']), typed, some(value)),
      () => tag('map', { ...typed, 'key-type': sometimes(types) }, some(entry)),
      () => tag('props', { merge }, some(prop)),
      () => custom(pick(maybe(0.9) ? valueTags : customTags), depth),
    ])();
  }

  const prop = () => tag('prop', { key: pick(texts) }, pick(texts));

  function entry(depth) {
    if (maybe(0.5)) return tag('entry', { key: pick(texts), value: pick(texts) });
    return tag('entry', {}, [tag('key', {}, [value(depth + 1)]), value(depth)]);
  }

  function custom(declaration, depth) {
    const share = pick([0.1, 0.4, 0.8]);
    const chosen = declaration.attributes.filter(
      ({ name, required }) => required || maybe(name === 'id' && depth === 0 ? 0.99 : share),
    );
    const attributes = Object.fromEntries(chosen.map((one) => [one.name, attributeValue(random, declaration, one)]));
    if (maybe(0.99)) reconcile(random, declaration, attributes);
    const children = declaration.content.flatMap((particle) => fill(particle, depth + 1));
    if (children.some((child) => child.startsWith('<jee:environment'))) delete attributes['environment-ref'];
    return tag(
      `${declaration.prefix}:${declaration.name}`,
      attributes,
      declaration.text ? pick(['', 'a=b']) : children,
    );
  }

  function fill(particle, depth) {
    const once = () => {
      if (particle.kind === 'any') return value(depth);
      if (particle.kind === 'element') return element(particle.declaration, depth);
      if (particle.kind === 'choice') return particle.items.length > 0 ? fill(pick(particle.items), depth) : [];
      const items = particle.kind === 'all' ? random.shuffle(particle.items) : particle.items;
      return items.flatMap((item) => fill(item, depth));
    };
    return times(particle.min, Math.min(particle.max, 2), once).flat();
  }

  function element(declaration, depth) {
    if (declaration.prefix !== 'beans') return custom(declaration, depth);
    const make = {
      bean: () => bean(depth + 1, { id: sometimes(names) }),
      ref: () => tag('ref', { bean: pick(names) }),
      description: () => tag('description', {}, pick(texts)),
      entry,
      prop,
    };
    return (make[declaration.name] ?? value)(depth);
  }

  files['main.xml'] = document(0);
  return { files, profiles: ['on', 'also'].filter(() => maybe(0.5)) };
}
