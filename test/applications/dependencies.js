// Compares the dependencies that a started Spring recorded with those in a wired snapshot.
import { walkValues } from '../../packages/core/src/model/walk.js';

/**
 * `{ recorded, unfound, resolved, wrong }`: the number of recorded dependencies, a sentence for each that the snapshot
 * lacks, the number of `resolved` targets that the start can confirm, and a sentence for each that it does not.
 * The members of an `unknown` list do not count as found. `models` are all of the application's snapshots.
 */
export function compareDependencies(started, model, models) {
  if (!started || model?.stage !== 'wired') return undefined;
  const aliases = new Map(models.flatMap((one) => one.aliases.map(({ alias, name }) => [alias, name])));
  const canonical = (name) => (aliases.has(name) ? canonical(aliases.get(name)) : name.replace(/^&/, ''));
  const byName = new Map([...models, model].flatMap(({ beans }) => beans.map((bean) => [bean.name, bean])));
  const result = { recorded: 0, unfound: [], resolved: 0, wrong: [] };
  for (const { name, dependencies } of started.beans) {
    const bean = byName.get(name) ?? {};
    const recorded = new Set(dependencies.map(canonical));
    const certain = (bean.injections ?? []).filter(({ status }) => status === 'resolved' || status === 'deferred');
    const found = [
      ...references(bean.definition, (parent) => byName.get(canonical(parent))),
      ...certain.flatMap(({ targets }) => targets),
    ];
    // Spring Data's nameless beans draw their numbers by chance.
    const stems = new Set(found.map((one) => stemOf(canonical(one))));
    result.recorded += recorded.size;
    for (const one of recorded) if (!stems.has(stemOf(one))) result.unfound.push(`${name} depends on ${one}`);
    if (!started.singletons.includes(name)) continue;
    for (const { point, targets } of certain.filter(isRecorded)) {
      result.resolved += targets.length;
      const wrong = targets.filter((target) => !recorded.has(canonical(target)));
      if (wrong.length > 0) result.wrong.push(`${name}: ${point} did not receive ${wrong.join(', ')}`);
    }
  }
  return result;
}

/** Spring records nothing for a provider, and older versions nothing for an `Optional` or a call of a `@Bean` method. */
const isRecorded = ({ point, status, type }) =>
  status === 'resolved' && !type.startsWith('java.util.Optional') && !point.startsWith('call of');

const stemOf = (name) => name.replace(/^(.*\.data\..*|jpa\..*|.*Repository.*)#\d+$/, '$1');

/** The names that a definition, its inner beans and their parents refer to. */
function references(definition, find) {
  if (!definition) return [];
  const own = ({ factoryBean, dependsOn = [], parent }) => [
    ...(factoryBean ? [factoryBean] : []),
    ...dependsOn,
    ...(parent ? references(find(parent)?.definition, find) : []),
  ];
  const names = own(definition);
  walkValues(definition, (value) => {
    if (value.kind === 'ref') names.push(value.bean);
    if (value.kind === 'bean') names.push(...own(value.definition));
  });
  return names;
}

const foundAtLeast = 0.95;

/** Found and recorded, over some results of `compare`. */
export function dependencyCell(contexts) {
  const { found, recorded } = totals(contexts);
  return recorded === 0 ? '–' : `${found}/${recorded}`;
}

/** `{ text, suffices }` for all results of `compare`. */
export function summarise(contexts) {
  const { found, recorded, resolved, wrong, unfound } = totals(contexts);
  const lines = [
    `${found} of ${recorded} recorded dependencies found; ${wrong} points wrong, among ${resolved} resolved targets`,
    ...[...new Set(unfound)].map((sentence) => `    not found: ${sentence}`),
  ];
  return { text: lines.join('\n'), suffices: found >= recorded * foundAtLeast };
}

function totals(contexts) {
  const all = contexts.flatMap(({ dependencies }) => dependencies ?? []);
  const sum = (count) => all.reduce((total, one) => total + count(one), 0);
  const [recorded, unfound] = [sum((one) => one.recorded), all.flatMap((one) => one.unfound)];
  const [resolved, wrong] = [sum((one) => one.resolved), sum((one) => one.wrong.length)];
  return { recorded, found: recorded - unfound.length, unfound, resolved, wrong };
}
