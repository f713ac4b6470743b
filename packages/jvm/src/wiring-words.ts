import type { WireInjection, WireReason } from './wiring.js';

export function pointText({ kind, member, parameter, inner }: WireInjection): string {
  const point = {
    constructor: `constructor parameter ${parameter}`,
    factory: `factory method parameter ${parameter}`,
    field: `field ${member}`,
    method: parameter === undefined ? `method ${member}` : `method ${member} parameter ${parameter}`,
    property: `property ${member}`,
    lookup: `lookup method ${member}`,
    call: `call of ${member}`,
    undecided: 'constructor parameters',
    unreadable: 'injected members',
  }[kind];
  return inner === undefined ? point : `inner bean ${inner}, ${point}`;
}

export function reasonText(reason: WireReason, winner: string | undefined): string {
  return {
    self: 'it is the bean itself, or is made by it',
    'no-candidate': 'it is no autowire candidate',
    qualifier: 'its qualifiers or type arguments do not match',
    type: 'it is not of the type',
    primary: `${winner} is primary`,
    fallback: 'it is a fallback',
    name: `${winner} has the name that is asked for`,
    priority: `${winner} has the higher priority`,
    'needs-instance': 'only an instance can tell',
  }[reason];
}

/** Why a point's status is `unknown`. */
export function doubtText({ kind, targets = [], rejected = [] }: WireInjection): string {
  const suspects = rejected.flatMap(([name, reason]) => (reason === 'needs-instance' ? [name] : []));
  if (kind === 'undecided') return 'which constructor or factory method fits depends on an instance';
  if (kind === 'call') return 'the method has branches, so the call may not be made';
  if (kind === 'unreadable') return 'Spring cannot read the members of the class';
  if (suspects.length > 0) return `it depends on the class of ${suspects.join(', ')}`;
  if (targets.length > 0) return 'the order or the presence of these beans depends on their instances';
  return 'it may come from the server, or from a bean that is registered during the start';
}

export function unmatchedText(candidates: string[], factoryMethod: string | undefined): string {
  const subject = factoryMethod === undefined ? 'constructor' : `factory method ${factoryMethod}`;
  if (candidates.length === 0) return `there is no ${subject} that Spring can call`;
  return `no ${subject} fits its arguments; there ${candidates.length === 1 ? 'is' : 'are'} ${candidates.join(', ')}`;
}

/** Why a bean's advice may lack something. */
export const partialTexts = {
  advisor: 'which methods this advises needs an instance',
  'hidden-class': 'only the declared type is known',
  repository: 'Spring Data adds transactions of its own',
  unreadable: 'Spring cannot read the methods of the class',
};
