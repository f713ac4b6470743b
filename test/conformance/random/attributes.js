// Values for the attributes of custom tags. The XSDs call most of them strings, but the handlers parse many.

/** Few names, so that tags override, alias and refer to each other. Some are names that handlers look for. */
export const names = [
  ...'alpha beta gamma delta epsilon zeta eta theta iota kappa'.split(' '),
  ...'transactionManager mvcPathMatcher mvcUrlPathHelper mvcContentNegotiationManager localeResolver'.split(' '),
  'mvcCorsConfigurations',
  'stockService',
];

export const texts = ['a', 'b', '1', 'true', '', ' padded ', 'a,b', '${known}', '${absent}', '<&">', 'x\ny\tz', 'é😀'];

/** What a handler may trim, split, parse or take for empty, each in its own way. */
const oddities = [
  ...texts,
  ...[' ', '\u00a0', '\u2003', '\u2003a\u2003', ',', 'a,,b', ' a , a ', 'a;b', '*', '/', '#{a}', '&alpha', 'a.b', '$&'],
  ...['TRUE', ' true ', 'false', '+5', ' 5 ', '007', '0x10', '1.5', '99999999999', '\u0663', 'constructor'],
];

const numbers = ['0', '1', '10', '-1', '3600'];
const ranges = ['1', '5', '0-5', '2-10'];
const lists = (...items) => [...items, items.join(','), items.join(' , ')];
const types = ['java.lang.Runnable', 'shop.stock.Port', 'java.lang.String'];

const byName = [
  [/component-scan@base-package/, ['shop.stock', 'shop.stock', '${package}.stock', 'absent', 'shop.clash']],
  [/@resource-pattern/, ['**/*.class', '*Service.class', 'C*.class']],
  [/property-path@path/, ['alpha.name', 'beta.a.b']],
  [/@static-field/, ['java.lang.Integer.MAX_VALUE', 'a.B.C']],
  [/@(pool-size|concurrency)/, ranges],
  [/@(order|phase|timeout|prefetch|.*-(period|timeout|interval|delay|rate)|keep-alive|queue-capacity)$/, numbers],
  [/@(pointcut|expression)$/, ['execution(* *(..))', 'bean(alpha) and args(x)']],
  [/@(no-)?rollback-for/, lists('java.io.IOException', 'Checked')],
  [/@allowed-origin/, lists('https://a.example', 'https://*.b.example/')],
  [/@allowed-methods/, lists('GET', 'POST')],
  [/@(.*-headers|arg-names|view-names|patterns|cache)$/, lists('x', 'y')],
  [/@location/, lists('classpath:a', '${known}/b')],
  [/@(path|mapping)$/, ['/', '/a/**', '/b']],
  [/@(.*-(class|interface|impl|type))$/, types],
  [/@(charset|.*encoding)$/, ['UTF-8', 'ISO-8859-1']],
  [/@(method|name)$/, ['get*', 'save', 'run', '*']],
];

const byType = { boolean: ['true', 'false', 'true', 'false', '1', '0'], int: numbers, long: numbers };

export function attributeValue(random, declaration, attribute) {
  if (attribute.name === 'status-code') return random.pick(['200', '301', '302', '404', '418', '0200', '+404', '299']);
  const listed = attribute.values ?? byType[attribute.type];
  if (listed) return random.pick(listed);
  if (random.maybe(random.oddness)) return random.pick(oddities);
  const id = `${declaration.id}@${attribute.name}`;
  return random.pick(byName.find(([pattern]) => pattern.test(id))?.[1] ?? names);
}

/** Attributes of which a handler wants exactly one, and those of which it takes at most one. */
const exactlyOne = [
  ['pointcut', 'pointcut-ref'],
  ['default-impl', 'delegate-ref'],
  ['fixed-delay', 'fixed-rate', 'cron', 'trigger'],
];
const atMostOne = [
  ['default-value', 'default-ref'],
  ['key', 'key-generator'],
  ['cache-manager', 'cache-resolver'],
  ['destination-resolver', 'activation-spec-factory'],
];

const filters = [
  { type: 'annotation', expression: 'org.springframework.stereotype.Service' },
  { type: 'annotation', expression: 'shop.stock.UseCase' },
  { type: 'assignable', expression: 'shop.stock.Port' },
  { type: 'assignable', expression: 'java.lang.Runnable' },
  { type: 'regex', expression: '.*(Job|Cart)' },
];

/** Mends what Spring would refuse in attributes that were chosen one by one. */
export function reconcile(random, declaration, attributes) {
  const declared = (name) => declaration.attributes.find((attribute) => attribute.name === name);
  const set = (name) => {
    attributes[name] ??= attributeValue(random, declaration, declared(name));
  };
  for (const group of [...exactlyOne, ...atMostOne].filter((members) => members.every(declared))) {
    const kept = random.pick(group);
    for (const name of group) if (name !== kept) delete attributes[name];
    if (exactlyOne.includes(group)) set(kept);
  }
  if (attributes.cron || attributes.trigger) delete attributes['initial-delay'];
  if (declaration.name.endsWith('-filter')) Object.assign(attributes, random.pick(filters));
  if (declaration.name === 'caching') for (const name of ['cache', 'method']) set(name);
  if (declaration.id.startsWith('cache:advice/caching/')) delete attributes['key-generator'];
  if (attributes['container-type'] === 'simple') delete attributes['transaction-manager'];
  if (declaration.name === 'aspect') set('ref');
  // These name classes to run, which would leave the whole context to the JVM engine.
  delete attributes['name-generator'];
  delete attributes['scope-resolver'];
}
