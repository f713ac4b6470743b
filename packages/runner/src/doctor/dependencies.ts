import type { Classpath } from '@spring-dump/core/classpath';
import type { Bean, Injection, Unmatched } from '@spring-dump/core/model';
import { jarOf } from '../explain/places.js';
import { doubts } from './definition-faults.js';
import type { Symptom } from './finding.js';
import { proxyFaults } from './proxies.js';
import { laterNote, type Wiring } from './wiring.js';

/** Reports the injection points and constructors that Spring cannot satisfy. */
export function dependencyFaults(wiring: Wiring, classpath: Classpath | undefined): Symptom[] {
  return [...wiring.beans.keys()].flatMap((bean) => {
    const lazy = !wiring.eager.has(bean);
    const { injections = [], unmatched = [] } = bean;
    const having = (status: Injection['status']): Injection[] => injections.filter((one) => one.status === status);
    const open = having('unknown').filter(mayGoEmpty);
    return [
      ...unmatched.map((one) => noConstructor(one, bean, wiring)),
      ...having('missing').map((one) => missing(one, bean, wiring)),
      ...having('ambiguous').map((one) => ambiguous(one, bean, wiring)),
      ...(open.length > 0 && isOwn(bean, wiring, classpath) ? open.map((one) => unconfirmed(one, bean)) : []),
      ...proxyFaults(bean, wiring),
    ].map(({ notes = [], ...symptom }) => ({
      ...wiring.about({ bean, depth: 0 }),
      ...symptom,
      notes: [...wiring.sourceNotes(bean), ...notes, ...(lazy ? [laterNote] : [])],
      mild: lazy || symptom.mild,
    }));
  });
}

/** What a server registers is taken on trust, and so are the classes that could not be read. */
const mayGoEmpty = ({ optional, targets, type, point }: Injection): boolean =>
  !optional &&
  targets.length === 0 &&
  !/^((javax|jakarta)\.(servlet|faces|portlet)|org\.springframework\.web\.context)\./.test(type) &&
  !/(injected members|constructor parameters)$/.test(point);

/** Whether the project wrote the bean or its class. A library is trusted to supply its own beans. */
function isOwn(bean: Bean, wiring: Wiring, classpath: Classpath | undefined): boolean {
  const { tag, addedBy } = bean.origin;
  if (!addedBy) return tag === undefined || tag === 'context:component-scan';
  const source = /^@Bean (.*)\.[^.]*$/.exec(addedBy)?.[1] ?? wiring.definitionOf(bean).class;
  const root = source && jarOf(source, classpath);
  return addedBy === '@ComponentScan' || (Boolean(root) && !root?.endsWith('.jar'));
}

const need = ({ point, type }: Injection, { name }: Bean): string => `${point} of '${name}' needs ${type}`;

function noConstructor({ path, message }: Unmatched, { name }: Bean, { foresight }: Wiring): Symptom {
  return {
    id: 'no-constructor',
    message: `${path ? `the inner bean at ${path} of ` : ''}'${name}' cannot be created: ${message}`,
    remedy: "Correct the class, the factory method's name, or the number, types or values of the arguments.",
    ...(foresight?.customInstantiation && { notes: [doubts.processor], mild: true }),
  };
}

function missing(injection: Injection, bean: Bean, { lineage }: Wiring): Symptom {
  const mayHaveParent = lineage.length === 1 && !lineage[0]?.model.conditions;
  const ofParent = mayHaveParent ? ' If a parent context has it, give this one a "parent" in the config.' : '';
  return {
    id: 'missing-dependency',
    message: `${need(injection, bean)}, and no bean fits`,
    notes: injection.rejected?.slice(0, 5).map(({ name, reason }) => `not '${name}': ${reason}`),
    remedy: `Define such a bean, scan its package, or make the point optional.${ofParent}`,
  };
}

function ambiguous(injection: Injection, bean: Bean, wiring: Wiring): Symptom {
  const { targets } = injection;
  return {
    id: 'ambiguous-dependency',
    message: `${need(injection, bean)}, and ${targets.length} beans fit: ${targets.map((name) => `'${name}'`).join(', ')}`,
    related: targets.flatMap((name) => {
      const location = wiring.find({ name, via: 'ref' })?.bean.origin.location;
      return location ? [{ text: `'${name}' at`, location }] : [];
    }),
    remedy: 'Make exactly one of them primary, or choose one with a qualifier or a ref.',
  };
}

function unconfirmed(injection: Injection, bean: Bean): Symptom {
  return {
    id: 'unconfirmed-dependency',
    message: `${need(injection, bean)}, and no bean is known to fit`,
    notes: injection.doubt ? [injection.doubt] : [],
    remedy: 'If a @Bean method or FactoryBean supplies it, declare that type there. Otherwise define such a bean.',
  };
}
