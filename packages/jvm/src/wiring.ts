import type { Bean, Binding, Injection, InjectionStatus, MethodAdvice, Wiring } from '@spring-dump/core/model';
import { byCodePoint, groupBy, sortedBy } from '@spring-dump/core/util';
import { doubtText, partialTexts, pointText, reasonText, unmatchedText } from './wiring-words.js';

/** What the probe's Wiring writes for one bean. */
export interface WireWiring {
  name: string;
  injections: WireInjection[];
  bindings: Binding[];
  unmatched: { inner?: string; factoryMethod?: string; candidates: string[] }[];
  /** Absent where nothing could advise the bean. */
  methods?: [method: string, advice: string[]][];
  unadvisable?: string[];
  partial?: keyof typeof partialTexts;
}

export interface WireInjection {
  kind: 'constructor' | 'factory' | 'field' | 'method' | 'property' | 'lookup' | 'call' | 'undecided' | 'unreadable';
  member?: string;
  /** Its name, or else its index. */
  parameter?: string;
  /** The path of the inner bean that has the point. */
  inner?: string;
  type: string;
  status: InjectionStatus;
  targets?: string[];
  optional?: true;
  rejected?: [name: string, reason: WireReason][];
}

export type WireReason =
  | 'self'
  | 'no-candidate'
  | 'qualifier'
  | 'type'
  | 'primary'
  | 'fallback'
  | 'name'
  | 'priority'
  | 'needs-instance';

/** The beans by the names that the probe knew, which settling and masking may since have changed. */
export interface ProbeNames {
  beans: Map<string, Bean>;
  /** Those whose order of registration is left to chance. */
  unordered: Set<string>;
}

/** Puts the facts of the wired stage on the beans, once these have their final names. */
export function addWiring(all: WireWiring[], names: ProbeNames): void {
  for (const wire of all) {
    const wiring: Wiring = {
      injections: distinct(wire.injections.map((one) => toInjection(one, names))),
      bindings: wire.bindings,
      unmatched: wire.unmatched.map(({ inner = '', factoryMethod, candidates }) => ({
        path: inner,
        message: unmatchedText(candidates, factoryMethod),
      })),
      unadvisable: wire.unadvisable,
      advicePartial: wire.partial && partialTexts[wire.partial],
    };
    const facts = Object.entries(wiring).filter(([, value]) => value?.length);
    const advice = wire.methods && { advice: toAdvice(wire.methods) };
    Object.assign(names.beans.get(wire.name) ?? {}, Object.fromEntries(facts), advice);
  }
}

/** One group for each set of advice, and last the methods that have none. */
function toAdvice(methods: [string, string[]][]): MethodAdvice[] {
  const groups = groupBy(methods, ([, advice]) => JSON.stringify(advice));
  return sortedBy([...groups], ([key]) => key).map(([key, members]) => ({
    advice: JSON.parse(key),
    methods: members.map(([method]) => method),
  }));
}

function toInjection(wire: WireInjection, names: ProbeNames): Injection {
  const { kind, type, status, targets: chosen = [], rejected, optional } = wire;
  const finalName = (name: string): string => name.replace(/[^&].*/s, (plain) => names.beans.get(plain)?.name ?? plain);
  const shuffled = chosen.filter((name) => names.unordered.has(name)).map(finalName);
  shuffled.sort(byCodePoint);
  const targets = chosen.map((name) => (names.unordered.has(name) ? (shuffled.shift() as string) : finalName(name)));
  return {
    point: pointText(wire),
    type,
    status,
    targets,
    ...(rejected && {
      rejected: rejected.map(([name, reason]) => ({ name: finalName(name), reason: reasonText(reason, targets[0]) })),
    }),
    ...((kind === 'constructor' || kind === 'factory') && { early: true }),
    ...(optional && { optional }),
    ...(status === 'unknown' && { doubt: doubtText(wire) }),
  };
}

/** A class and its superclass may each have a private field of one name. */
function distinct(injections: Injection[]): Injection[] {
  const counts = new Map<string, number>();
  return injections.map((one) => {
    const count = (counts.get(one.point) ?? 0) + 1;
    counts.set(one.point, count);
    return count === 1 ? one : { ...one, point: `${one.point}#${count}` };
  });
}
