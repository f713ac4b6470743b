import type { Bean } from '@spring-dump/core/model';
import type { Link } from '../explain/parts.js';
import type { Symptom } from './finding.js';
import { isEagerSingleton, laterNote, type Wiring } from './wiring.js';

interface Step {
  bean: Bean;
  link: Link;
}

type Need = ReturnType<Wiring['needs']>[number];

/**
 * Spring hands a singleton out as soon as it is instantiated, so a cycle through a property can be resolved, but only
 * if creation starts at the bean with that property. A cycle with no such link never can.
 */
export function constructorCycles(wiring: Wiring): Symptom[] {
  const definitionOf = (bean: Bean): Bean['definition'] => wiring.beans.get(bean)?.merged.definition ?? bean.definition;
  const blocks = ({ bean, link }: Step): boolean => link.early || definitionOf(bean).scope === 'prototype';
  const all = [...wiring.beans.keys()];
  const certain = cyclesFrom(all, (bean) => wiring.needs(bean).filter(({ link }) => blocks({ bean, link })), blocks);
  const byOrder = cyclesFrom(
    all.filter((bean) => isEagerSingleton(definitionOf(bean))),
    (bean) => wiring.needs(bean),
    // A bean that waits for its depends-on is not yet in creation, so it can be asked for again.
    (step) => step.link.early && step.link.path !== 'depends-on' && definitionOf(step.bean).scope !== 'prototype',
  );
  const reported = new Set<Bean>();
  return [...certain, ...byOrder].flatMap((steps): Symptom[] => {
    const beans = steps.map(({ bean }) => bean);
    const first = beans[0] as Bean;
    if (beans.some((bean) => reported.has(bean))) return [];
    for (const bean of beans) reported.add(bean);
    const always = steps.every(blocks);
    const lazy = !wiring.eager.has(first);
    const names = [...beans, first].map(({ name }) => `'${name}'`);
    const shown = names.length > 12 ? [...names.slice(0, 6), '…', ...names.slice(-2)] : names;
    return [
      {
        id: 'constructor-cycle',
        message: `'${first.name}' is needed before it can be created: ${shown.join(' -> ')}`,
        ...wiring.about({ bean: first, depth: 0 }),
        related: steps.flatMap(({ bean: { name, origin }, link }) =>
          origin.location
            ? [{ text: `${link.path} of '${name}' needs '${link.name}', at`, location: origin.location }]
            : [],
        ),
        notes: always
          ? [laterNote].filter(() => lazy)
          : [`it fails if '${first.name}' is created first, as the order of the definitions has it`],
        remedy: 'Set these references through properties of singletons, or make one of them a lookup-method.',
        mild: lazy || !always,
      },
    ];
  });
}

/** Walks depth first, as beans are created, and gives the cycles that come back to a step for which `isStuck` holds. */
function cyclesFrom(roots: Bean[], needsOf: (bean: Bean) => Need[], isStuck: (step: Step) => boolean): Step[][] {
  const cycles: Step[][] = [];
  const visited = new Set<Bean>();
  const stack: { bean: Bean; needs: Need[]; next: number }[] = [];
  const depths = new Map<Bean, number>();
  const closed = new Set<Bean>();
  const enter = (bean: Bean): void => {
    if (visited.has(bean)) return;
    visited.add(bean);
    depths.set(bean, stack.push({ bean, needs: needsOf(bean), next: 0 }) - 1);
  };
  const stepOf = ({ bean, needs, next }: (typeof stack)[number]): Step => ({
    bean,
    link: (needs[next - 1] as Need).link,
  });
  for (const root of roots) {
    enter(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const target = top.needs[top.next++]?.target;
      if (!target) {
        depths.delete(top.bean);
        stack.pop();
        continue;
      }
      const depth = depths.get(target);
      const waiting = stack[depth ?? -1];
      if (!waiting) enter(target);
      else if (!closed.has(target) && isStuck(stepOf(waiting))) {
        closed.add(target);
        cycles.push(stack.slice(depth).map(stepOf));
      }
    }
  }
  return cycles;
}
