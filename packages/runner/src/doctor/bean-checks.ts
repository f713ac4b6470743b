import type { Classpath } from '@spring-dump/core/classpath';
import { BeanIndex } from '@spring-dump/core/model';
import { lineageOf } from '../project/lineage.js';
import type { Context } from '../project/project.js';
import { missingClasses } from './classes.js';
import { cycles } from './cycles.js';
import { definitionFaults } from './definition-faults.js';
import { dependencyFaults } from './dependencies.js';
import { firstFew, type Symptom } from './finding.js';
import { type LateBeans, lateBeans } from './late-beans.js';
import type { Attempt } from './models.js';
import { overriddenBeans } from './overrides.js';
import { ReferenceCheck } from './references.js';
import { inactiveScopes } from './scopes.js';
import { Wiring } from './wiring.js';

/** The checks that need a context's beans. `attempts` has each context after its parent. */
export function beanChecks(
  attempts: Map<Context, Attempt>,
  classpath: Classpath | undefined,
): (context: Context) => Symptom[] {
  const known = new Map<Context, { index: BeanIndex; wiring: Wiring; late: LateBeans }>();
  const above = (context: Context) => lineageOf(context).flatMap((one) => known.get(one) ?? []);
  for (const [context, attempt] of attempts) {
    const model = attempt.wired ?? attempt.model;
    const index = new BeanIndex(model ?? { beans: [], aliases: [], unexpanded: [], components: [], loads: [] });
    const wiring = new Wiring(index, above(context)[0]?.wiring);
    const stage = attempt.wired ? 'wired' : attempt.errors.length > 0 ? undefined : context.request.stage;
    const late = lateBeans(wiring, { ...context.request, stage }, classpath);
    if (!model) late.sources.push(`the context '${context.name}'`);
    known.set(context, { index, wiring, late });
  }
  return (context) => {
    const lineage = above(context);
    const { index, wiring } = lineage[0] as (typeof lineage)[number];
    const unrun = [...new Set(lineage.flatMap(({ late }) => late.sources))];
    const foreseen = index.model.foresight
      ? [...dependencyFaults(wiring, classpath), ...definitionFaults(wiring), ...inactiveScopes(wiring)]
      : [];
    const registrars = lineage.flatMap((one) => one.wiring.foresight?.registrars ?? []).map((name) => `'${name}'`);
    return [
      ...overriddenBeans(index.model),
      ...new ReferenceCheck(
        wiring,
        lineage.map(({ late }) => late),
      ).run(),
      ...cycles(wiring),
      ...(classpath ? missingClasses(wiring, classpath) : []),
      ...foreseen.map((symptom) => doubted(symptom, unrun, 'did not run, and may change this')),
    ].map((symptom) =>
      mayBeAdded.has(symptom.id) ? doubted(symptom, registrars, 'may register it as the context starts') : symptom,
    );
  };
}

const mayBeAdded = new Set<Symptom['id']>(['missing-bean', 'missing-dependency']);

/** Only warns, if there are `causes` that could put it right. */
function doubted(symptom: Symptom, causes: string[], predicate: string): Symptom {
  if (causes.length === 0) return symptom;
  return { ...symptom, notes: [...(symptom.notes ?? []), `${firstFew(causes)} ${predicate}`], mild: true };
}
