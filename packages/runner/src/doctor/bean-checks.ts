import type { Classpath } from '@spring-dump/core/classpath';
import { BeanIndex } from '@spring-dump/core/model';
import { lineageOf } from '../project/lineage.js';
import type { Context } from '../project/project.js';
import { missingClasses } from './classes.js';
import { constructorCycles } from './cycles.js';
import type { Symptom } from './finding.js';
import { type LateBeans, lateBeans } from './late-beans.js';
import type { Attempt } from './models.js';
import { overriddenBeans } from './overrides.js';
import { ReferenceCheck } from './references.js';
import { Wiring } from './wiring.js';

/** The checks that need a context's beans. `attempts` has each context after its parent. */
export function beanChecks(
  attempts: Map<Context, Attempt>,
  classpath: Classpath | undefined,
): (context: Context) => Symptom[] {
  const known = new Map<Context, { index: BeanIndex; wiring: Wiring; late: LateBeans }>();
  const above = (context: Context) => lineageOf(context).flatMap((one) => known.get(one) ?? []);
  for (const [context, { model, errors }] of attempts) {
    const index = new BeanIndex(model ?? { beans: [], aliases: [], unexpanded: [], components: [], loads: [] });
    const wiring = new Wiring([index, ...above(context).map((one) => one.index)]);
    const settings = errors.length > 0 ? { ...context.request, stage: undefined } : context.request;
    const late = lateBeans(wiring, settings, classpath);
    if (!model) late.sources.push(`the context '${context.name}'`);
    known.set(context, { index, wiring, late });
  }
  return (context) => {
    const lineage = above(context);
    const { index, wiring } = lineage[0] as (typeof lineage)[number];
    return [
      ...overriddenBeans(index.model),
      ...new ReferenceCheck(
        wiring,
        lineage.map(({ late }) => late),
      ).run(),
      ...constructorCycles(wiring),
      ...(classpath ? missingClasses(wiring, classpath) : []),
    ];
  };
}
