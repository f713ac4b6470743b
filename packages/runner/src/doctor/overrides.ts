import type { Bean, Load, Model, Origin } from '@spring-dump/core/model';
import { groupBy, type Location } from '@spring-dump/core/util';
import { componentChain, importChain, loadChain, samePlace } from '../explain/places.js';
import type { Symptom } from './finding.js';

type Entry = Pick<Bean, 'definition' | 'origin'>;

export function overriddenBeans(model: Model): Symptom[] {
  const byName = new Map(model.beans.map((bean) => [bean.name, bean]));
  const outermost = ({ origin }: Entry): Location | undefined =>
    componentChain(model, origin.component).at(-1)?.location;
  const symptoms = model.beans.flatMap((bean): Symptom[] => {
    // A post-processor that makes a scoped proxy moves the definition to another name, so nothing is lost.
    if (!bean.overrode || (bean.origin.addedBy && byName.has(`scopedTarget.${bean.name}`))) return [];
    const rivals: Entry[] = [bean];
    for (const earlier of bean.overrode.toReversed()) {
      // One tag may register a name twice, a file may be read twice, and tags share their helper beans.
      const repeats = (later: Entry): boolean =>
        samePlace(outermost(later), outermost(earlier)) ||
        (later.origin.tag !== undefined && earlier.definition.role === 'infrastructure' && isSame(later, earlier));
      if (!rivals.some(repeats)) rivals.push(earlier);
    }
    return rivals.length > 1 ? [overridden(bean, rivals.slice(1), model)] : [];
  });
  for (const { alias, name, location } of model.aliases) {
    const hidden = byName.get(alias);
    if (!hidden) continue;
    symptoms.push({
      id: 'overridden-bean',
      message: `the alias '${alias}' of '${name}' hides the bean '${alias}'`,
      bean: alias,
      location,
      related: mention('loses', hidden),
      remedy: 'Rename the alias, or remove the bean if it is meant to be replaced.',
    });
  }
  return symptoms;
}

const isSame = (a: Entry, b: Entry): boolean => JSON.stringify(a.definition) === JSON.stringify(b.definition);

function overridden(winner: Bean, losers: Entry[], model: Model): Symptom {
  const loadOf = ({ component }: Origin): number | undefined => model.components[component ?? -1]?.load;
  const chainOf = ({ origin }: Entry): Load[] => loadChain(model.loads, loadOf(origin)).reverse();
  const different = losers.filter((loser) => !isSame(winner, loser));
  const pattern = different.map((loser) => decidingPattern(chainOf(winner), chainOf(loser))).find(Boolean);
  const unplaced = [winner, ...losers].filter(({ origin }) => !origin.location && origin.addedBy);
  // Scans and @Bean methods may lose to a definition that came before them.
  const [one, many] = losers.some(isAnnotated) ? ['another', 'other'] : ['an earlier', 'earlier'];
  return {
    id: pattern ? 'wildcard-override' : 'overridden-bean',
    message: pattern
      ? `which '${winner.name}' wins depends on the order of the files that ${pattern} matches`
      : `'${winner.name}' silently overrides ${losers.length === 1 ? `${one} definition` : `${losers.length} ${many} definitions`}`,
    bean: winner.name,
    location: winner.origin.location,
    importedFrom: importChain(model.loads, loadOf(winner.origin)),
    related: [...mention('wins', winner), ...losers.flatMap((loser) => mention('loses', loser))],
    notes: [
      ...unplaced.map((entry) => `${entry === winner ? 'wins' : 'loses'}: ${describe(entry)}`),
      ...(different.length === 0 ? ['the definitions are the same'] : []),
    ],
    remedy: pattern
      ? 'Keep one definition, or import the file that should win by name, after the wildcard.'
      : 'Rename one of them, or remove the one that loses.',
  };
}

const isAnnotated = ({ origin }: Entry): boolean => origin.tag === 'context:component-scan' || Boolean(origin.addedBy);

function describe({ definition, origin: { addedBy = '' } }: Entry): string {
  return addedBy.startsWith('@Bean') ? addedBy : `${definition.class ?? 'the one'} added by ${addedBy}`;
}

function mention(verdict: string, { definition, origin: { tag, location } }: Entry): NonNullable<Symptom['related']> {
  const what = [definition.class ?? (definition.parent && `child of '${definition.parent}'`), tag && `from <${tag}>`];
  return location ? [{ text: [`${verdict}:`, ...what, 'at'].filter(Boolean).join(' '), location }] : [];
}

/** The wildcard at which two chains of loads, outermost first, part ways. */
function decidingPattern(one: Load[], other: Load[]): string | undefined {
  const at = one.findIndex((load, depth) => load !== other[depth]);
  const [a, b] = [one[at], other[at]];
  if (!a?.pattern || a.pattern !== b?.pattern) return undefined;
  return !a.importedFrom || samePlace(a.importedFrom.location, b.importedFrom?.location) ? a.pattern : undefined;
}

export function duplicateImports(loads: Load[]): Symptom[] {
  return [...groupBy(loads, (load) => load.file)].flatMap(([file, readings]): Symptom[] => {
    if (readings.length === 1) return [];
    const imports = readings.flatMap(({ importedFrom }) => importedFrom ?? []);
    const own = readings.length - imports.length;
    return [
      {
        id: 'duplicate-import',
        message: `this file is read ${readings.length === 2 ? 'twice' : `${readings.length} times`}`,
        location: { file },
        related: imports.map(({ location }) => ({ text: 'imported at', location })),
        notes: own > 0 ? [`named ${own > 1 ? `${own} times ` : ''}among the context's own files`] : [],
        remedy:
          'Read it only once. Each reading registers its nameless beans again, and undoes overrides of the others.',
      },
    ];
  });
}
