import type { Binding, Injection, Wiring } from '../model/wiring.js';
import { isAdvised } from '../model/wiring.js';
import type { Difference, Side } from './change.js';
import type { Renaming } from './names.js';

/** How what a bean receives, and the advice on its methods, differ. Both sides must be of the wired stage. */
export function diffWiring(before: Wiring, after: Wiring, renaming: Renaming): Difference[] {
  return [
    ...diffInjections(before.injections ?? [], after.injections ?? [], renaming),
    ...diffBindings(before.bindings ?? [], after.bindings ?? []),
    ...diffAdvice(before, after),
  ];
}

function diffInjections(before: Injection[], after: Injection[], renaming: Renaming): Difference[] {
  const sameOutcome = (was: Injection, is: Injection): boolean =>
    statusOf(was) === statusOf(is) &&
    was.targets.length === is.targets.length &&
    was.targets.every((name, at) => renaming.same(name, is.targets[at] as string));
  // A point may be renamed, or move from a field to the constructor. One that keeps its name and type is itself.
  const pairings: ((was: Injection, is: Injection) => boolean)[] = [
    (was, is) => was.point === is.point && was.type === is.type,
    (was, is) => was.type === is.type && sameOutcome(was, is),
    (was, is) => was.point === is.point,
    (was, is) => was.targets.length > 0 && sameOutcome(was, is),
    (was, is) => was.type === is.type,
  ];
  const [gone, come] = [new Set(before), new Set(after)];
  const differences: Difference[] = [];
  const report = (was: Injection | undefined, is: Injection | undefined): void => {
    const { point } = (is ?? was) as Injection;
    const properties = [point.slice(point.lastIndexOf(' ') + 1)];
    differences.push({
      change: 'injection',
      path: point,
      properties,
      before: was && outcome(was),
      after: is && outcome(is),
    });
  };
  for (const belongTogether of pairings) {
    for (const was of gone) {
      const is = [...come].find((other) => belongTogether(was, other));
      if (!is) continue;
      gone.delete(was);
      come.delete(is);
      // Of a point whose target is not known, the type is all that can be compared.
      if (!sameOutcome(was, is) || (statusOf(is) === 'unknown' && was.type !== is.type)) report(was, is);
    }
  }
  for (const was of gone) report(was, undefined);
  for (const is of come) report(undefined, is);
  return differences;
}

/** That a list's order can no longer be told, or now can, is no change of the list. */
const statusOf = ({ status, targets }: Injection): string =>
  status === 'unknown' && targets.length > 0 ? 'resolved' : status;

function outcome({ status, targets, type }: Injection): Side {
  const names = targets.length === 1 ? targets.join() : `[${targets.join(', ')}]`;
  switch (status) {
    case 'resolved':
      return { text: names };
    case 'deferred':
      return { text: `${targets.length > 0 ? names : 'nothing'} (deferred)` };
    case 'none':
      return { text: 'nothing' };
    case 'missing':
      return { text: `nothing (missing: no ${type})` };
    case 'ambiguous':
      return { text: `nothing (ambiguous: ${targets.join(', ')})` };
    case 'unknown':
      return { text: targets.length > 0 ? `[${targets.join(', ')}] (partly unknown)` : `an unknown ${type}` };
  }
}

/** An argument that came or went, and the constructor that goes with it, are changes of the definition. */
function diffBindings(before: Binding[], after: Binding[]): Difference[] {
  const owner = ({ argument }: Binding): string => argument.slice(0, argument.lastIndexOf('constructor-arg['));
  const argumentsBeside = (binding: Binding, all: Binding[]): string =>
    JSON.stringify(all.flatMap((other) => (owner(other) === owner(binding) ? [other.argument] : [])).sort());
  const side = ({ signature, parameter }: Binding): Side => ({ text: `parameter ${parameter} of ${signature}` });
  return after.flatMap((is): Difference[] => {
    const was = before.find(({ argument }) => argument === is.argument);
    if (!was || side(was).text === side(is).text || argumentsBeside(was, before) !== argumentsBeside(is, after))
      return [];
    return [
      { change: 'injection', path: is.argument, properties: [], before: side(was), after: side(is), binding: true },
    ];
  });
}

function diffAdvice(before: Wiring, after: Wiring): Difference[] {
  if (!isAdvised(before) && !isAdvised(after)) return [];
  const [was, is] = [adviceByMethod(before), adviceByMethod(after)];
  const differences: Difference[] = [];
  const report = (method: string, old: string | undefined, now: string | undefined, methodOnly: boolean): void => {
    const side = (text: string | undefined): Side | undefined => (text ? { text } : undefined);
    const properties = [nameOf(method)];
    differences.push({
      change: 'advice',
      path: method,
      properties,
      before: side(old),
      after: side(now),
      ...(methodOnly && { methodOnly }),
    });
  };
  const come = new Set([...is.keys()].filter((method) => !was.has(method)));
  // A method that has become private or static has not gone: it has lost its advice.
  for (const method of after.unadvisable ?? []) if (!is.has(method)) is.set(method, '');
  for (const [method, old] of was) {
    // A method whose parameters changed must not take a loss of advice with it unseen.
    const successor = is.has(method) ? method : [...come].find((other) => nameOf(other) === nameOf(method));
    if (successor !== undefined) come.delete(successor);
    // A dump lists no method of a bean that has no advice, so there a method may well be left without it.
    if (successor === undefined && old) report(method, old, undefined, after.advice !== undefined);
    if (successor !== undefined && old !== is.get(successor)) report(successor, old, is.get(successor), false);
  }
  for (const method of come) if (is.get(method)) report(method, undefined, is.get(method), isAdvised(before));
  return differences;
}

const adviceByMethod = ({ advice = [] }: Wiring): Map<string, string> =>
  new Map(advice.flatMap((group) => group.methods.map((method) => [method, group.advice.join(', ')])));

const nameOf = (method: string): string => method.replace(/\(.*/s, '');
