import type { Classpath } from '@spring-dump/core/classpath';
import type { Bean, Injection } from '@spring-dump/core/model';
import type { Symptom } from './finding.js';
import { proxyFaults } from './proxies.js';
import { laterNote, type Wiring } from './wiring.js';

/** Reports the injection points and constructors that Spring cannot satisfy. */
export function dependencyFaults(wiring: Wiring, _classpath: Classpath | undefined): Symptom[] {
  return [...wiring.beans.keys()].flatMap((bean) => {
    const lazy = !wiring.eager.has(bean);
    const found = (bean.injections ?? []).flatMap((injection) => ofInjection(injection, bean, wiring) ?? []);
    return [...found, ...proxyFaults(bean, wiring)].map(({ notes = [], ...symptom }) => ({
      ...wiring.about({ bean, depth: 0 }),
      ...symptom,
      notes: [...wiring.sourceNotes(bean), ...notes, ...(lazy ? [laterNote] : [])],
      mild: lazy,
    }));
  });
}

function ofInjection(
  { point, type, status, targets, rejected = [] }: Injection,
  bean: Bean,
  wiring: Wiring,
): Symptom | undefined {
  const subject = `${point} of '${bean.name}' needs ${type}`;
  if (status === 'missing') {
    const orphan = wiring.lineage.length === 1 && !wiring.lineage[0]?.model.conditions;
    return {
      id: 'missing-dependency',
      message: `${subject}, and no bean fits`,
      notes: rejected.map(({ name, reason }) => `not '${name}': ${reason}`),
      remedy: `Define such a bean, scan its package, or make the point optional.${orphan ? ' If a parent context has it, give this one a "parent" in the config.' : ''}`,
    };
  }
  if (status !== 'ambiguous') return undefined;
  return {
    id: 'ambiguous-dependency',
    message: `${subject}, and ${targets.length} beans fit: ${targets.map((name) => `'${name}'`).join(', ')}`,
    related: targets.flatMap((name) => {
      const location = wiring.find({ name, via: 'ref' })?.bean.origin.location;
      return location ? [{ text: `'${name}' at`, location }] : [];
    }),
    remedy: 'Make exactly one of them primary, or choose one with a qualifier or a ref.',
  };
}
