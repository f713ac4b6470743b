import type { Bean } from '@spring-dump/core/model';
import type { Link } from '../explain/parts.js';
import type { Symptom } from './finding.js';
import { laterNote, type Need, type Wiring } from './wiring.js';

interface Step {
  bean: Bean;
  link: Link;
}

interface Cycle {
  steps: Step[];
  /** The beans whose creation had begun when it was found. */
  begun: Bean[];
}

/**
 * Spring hands a singleton out as soon as it is instantiated, so a cycle through a property can be resolved, but only
 * if creation starts at the bean with that property. A cycle with no such link never can, and Spring Boot allows none.
 */
export function cycles(wiring: Wiring): Symptom[] {
  const blocks = ({ bean, link }: Step): boolean => link.early || wiring.scopeOf(bean) === 'prototype';
  const all = [...wiring.roots, ...wiring.beans.keys()];
  const needs = (bean: Bean): Need[] => wiring.needs(bean);
  const reported = new Set<Bean>();
  const report = (found: Cycle[], word: (cycle: Cycle) => Wording): Symptom[] =>
    found.flatMap((cycle) => {
      if (cycle.steps.some(({ bean }) => reported.has(bean))) return [];
      for (const { bean } of cycle.steps) reported.add(bean);
      return [symptomOf(cycle, word(cycle), wiring)];
    });
  const byOrder = (cycle: Cycle): Pick<Wording, 'notes' | 'mild'> => ({
    notes: [`it fails if '${cycle.steps[0]?.bean.name}' is created first, as the order of the definitions has it`],
    mild: !isOrderKnown(cycle, wiring),
  });
  // A bean that waits for its depends-on is not yet in creation, so it can be asked for again.
  const isInCreation = ({ bean, link }: Step): boolean =>
    link.path !== 'depends-on' && wiring.scopeOf(bean) !== 'prototype';
  const hard = (bean: Bean): Need[] => needs(bean).filter(({ link }) => blocks({ bean, link }));
  return [
    ...report(cyclesFrom(all, hard, blocks), () => unconstructed),
    ...report(wiring.foresight?.refusesCycles ? cyclesFrom(all, needs, isInCreation) : [], () => refused),
    ...report(
      cyclesFrom(wiring.roots, needs, (step) => step.link.early && isInCreation(step)),
      (cycle) => ({ ...unconstructed, ...byOrder(cycle) }),
    ),
    ...report(
      cyclesFrom(wiring.roots, needs, (step) => isAsynchronous(step.bean) && isInCreation(step)),
      (cycle) => ({ ...unproxied, ...byOrder(cycle) }),
    ),
  ];
}

type Wording = Pick<Symptom, 'id' | 'notes' | 'remedy' | 'mild'> & { verdict: string };

const unconstructed: Wording = {
  id: 'constructor-cycle',
  verdict: 'is needed before it can be created',
  remedy: 'Set these references through properties of singletons, or make one of them a lookup-method or @Lazy.',
};

const refused: Wording = {
  id: 'circular-reference',
  verdict: 'needs itself, and this application allows no circular references',
  remedy: 'Break the cycle, put @Lazy on one of these, or set spring.main.allow-circular-references=true.',
};

const unproxied: Wording = {
  id: 'circular-reference',
  verdict: 'is handed out before its proxy for @Async is made, which Spring refuses',
  remedy: 'Break the cycle, or put @Lazy where this bean is injected.',
};

const isAsynchronous = ({ advice = [] }: Bean): boolean =>
  advice.some((group) => group.advice.some((one) => one.startsWith('async')));

/** Code or an expression that asks for a bean out of turn could enter the cycle at another place. */
function isOrderKnown({ begun }: Cycle, wiring: Wiring): boolean {
  const seekers = new Set(wiring.foresight?.seekers);
  const maySeek = (bean: Bean): boolean =>
    seekers.has(bean.name) ||
    (bean.injections ?? []).some(({ status }) => status === 'unknown' || status === 'deferred') ||
    (wiring.beans.get(bean)?.links ?? []).some(({ name }) => wiring.isDynamic(name)) ||
    JSON.stringify(wiring.definitionOf(bean)).includes('#{');
  return wiring.foresight !== undefined && !begun.some(maySeek);
}

function symptomOf({ steps }: Cycle, { verdict, notes = [], mild, ...rest }: Wording, wiring: Wiring): Symptom {
  const first = (steps[0] as Step).bean;
  const lazy = !wiring.eager.has(first);
  const names = [...steps.map(({ bean }) => bean), first].map(({ name }) => `'${name}'`);
  const shown = names.length > 12 ? [...names.slice(0, 6), '…', ...names.slice(-2)] : names;
  const needed = ({ bean, link }: Step): string => `${link.path} of '${bean.name}' needs '${link.name}'`;
  const unplaced = steps.filter(({ bean }) => !bean.origin.location);
  return {
    ...rest,
    message: `'${first.name}' ${verdict}: ${shown.join(' -> ')}`,
    ...wiring.about({ bean: first, depth: 0 }),
    related: steps.flatMap((step) => {
      const { location } = step.bean.origin;
      return location ? [{ text: `${needed(step)}, at`, location }] : [];
    }),
    notes: [...unplaced.slice(0, 12).map(needed), ...notes, ...(lazy ? [laterNote] : [])],
    mild: lazy || mild,
  };
}

/** Walks depth first, as beans are created, and gives the cycles that come back to a step for which `isStuck` holds. */
function cyclesFrom(roots: Bean[], needsOf: (bean: Bean) => Need[], isStuck: (step: Step) => boolean): Cycle[] {
  const found: Cycle[] = [];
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
        found.push({ steps: stack.slice(depth).map(stepOf), begun: [...visited] });
      }
    }
  }
  return found;
}
