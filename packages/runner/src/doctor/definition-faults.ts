import type { Bean, BeanIndex, Doubt, StartFault } from '@spring-dump/core/model';
import { groupBy, isSecretName, suggest } from '@spring-dump/core/util';
import { counted } from '../reports/wording.js';
import type { Symptom } from './finding.js';
import { containerBeans } from './late-beans.js';
import { laterNote, type Wiring } from './wiring.js';

export const doubts: Record<Doubt, string> = {
  subclass: 'the factory method may return a subclass that has it',
  processor: "one of the context's bean post-processors may put this right",
  converter: "the context's own converters or property editors, which did not run, may accept it",
  'unused-member': 'Spring may never look at the member that needs it',
};

/** Words what the probe found wrong between definitions and their classes. */
export function definitionFaults(wiring: Wiring): Symptom[] {
  const index = wiring.lineage[0] as BeanIndex;
  const applies = (fault: StartFault): boolean => {
    const bean = index.byName.get(fault.bean);
    // A scope offers objects of its own to expressions.
    if (bean && fault.kind === 'missing-in-expression') {
      if (containerBeans.has(fault.name) || !/^(singleton|prototype)$/.test(wiring.scopeOf(bean))) return false;
    }
    return bean !== undefined && (isReadAtOnce(fault) || !wiring.definitionOf(bean).abstract);
  };
  const isFatal = (fault: StartFault): boolean =>
    isReadAtOnce(fault) ||
    (fault.kind === 'unlinked-class' && wiring.loadsEveryClass) ||
    wiring.eager.has(index.byName.get(fault.bean) as Bean);
  const faults = (wiring.foresight?.faults ?? []).filter(applies);
  const alike = groupBy(faults, (fault) => (isAboutKey(fault) ? `${fault.kind} ${fault.name}` : fault));
  return [...alike.values()].map((group) => {
    const fault = group.find(isFatal) ?? (group[0] as StartFault);
    const bean = index.byName.get(fault.bean) as Bean;
    const { notes = [], mild, ...worded } = word(fault, wiring);
    return {
      ...wiring.about({ bean, depth: 0 }),
      ...worded,
      notes: [
        ...notes,
        ...wiring.sourceNotes(bean),
        ...(group.length > 1 ? [`${counted(group.length - 1, 'more place')} with this placeholder`] : []),
        ...(fault.doubt ? [doubts[fault.doubt]] : []),
        ...(isFatal(fault) ? [] : [laterNote]),
      ],
      mild: mild || fault.doubt !== undefined || !isFatal(fault),
    };
  });
}

const isAboutKey = (fault: StartFault): fault is StartFault & { name: string } =>
  ['strict-configurer', 'unresolved-placeholder', 'circular-placeholder'].includes(fault.kind);

/** A configurer goes through every definition, even those of lazy and abstract beans. */
const isReadAtOnce = (fault: StartFault): boolean => isAboutKey(fault) && !fault.annotated;

function word(fault: StartFault, wiring: Wiring): Symptom {
  const subject = `${fault.path ? `${fault.path} of ` : ''}'${fault.bean}'`;
  switch (fault.kind) {
    case 'missing-setter':
      return {
        id: 'missing-setter',
        message: `${subject} has no setter in ${fault.type}`,
        remedy:
          (/[.[]/.test(fault.name)
            ? 'Start the path with a property that has a getter.'
            : meant(fault.name, fault.options)) ??
          'Remove the property, or add the setter. After an upgrade, look for what took its place.',
      };
    case 'missing-method':
      return {
        id: 'missing-method',
        message: `${subject} names '${fault.name}', but ${fault.type} has no such method that Spring can call`,
        remedy: meant(fault.name, fault.options) ?? 'Name a method that exists and needs no arguments.',
      };
    case 'lifecycle-parameters':
      return {
        id: 'missing-method',
        message: `${fault.type}.${fault.name}, the @${fault.text} method of ${subject}, has parameters`,
        remedy: 'Take the parameters off, and inject what it needs.',
      };
    case 'required-property':
      return {
        id: 'missing-dependency',
        message: `${subject} is @Required in ${fault.type}, but is not set`,
        remedy: 'Set the property.',
      };
    case 'abstract-class':
      return {
        id: 'no-constructor',
        message: `${subject} cannot be created: ${fault.type} is abstract`,
        remedy: 'Name a concrete class. If the bean is only a parent, give it abstract="true".',
      };
    case 'bad-literal':
      return {
        id: 'bad-value',
        message: `${subject} is ${isSecretName(fault.path) ? 'a text' : `"${fault.text}"`}, which cannot be converted to ${fault.type}`,
        remedy: fault.name
          ? `To give it the bean '${fault.name}', write ref in place of value.`
          : (meant(fault.text, fault.options) ?? correction(fault.type, wiring.isDynamic(fault.text))),
      };
    case 'no-configurer':
      return {
        id: 'bad-value',
        message: `${subject} must be ${fault.type}, but no configurer in this context fills in "${fault.text}"`,
        remedy: "Add <context:property-placeholder> to this context. A parent context's does not reach it.",
      };
    case 'wrong-type':
      return {
        id: 'bad-value',
        message: `${subject} must be ${fault.type}, but ${fault.name ? `'${fault.name}'` : 'its inner bean'} is ${fault.text}`,
        remedy: 'Give it a bean of that type.',
      };
    case 'missing-reference':
      return {
        id: 'missing-bean',
        message: `${subject} names "${fault.text}", whose value is no bean`,
        remedy: "Correct the placeholder's value, or define the bean.",
      };
    case 'missing-in-expression':
      return {
        id: 'missing-bean',
        message: `the expression in ${subject} names '${fault.name}', which is no bean`,
        remedy: meant(fault.name, [...(wiring.lineage[0]?.byName.keys() ?? [])]) ?? 'Define it, or correct the name.',
      };
    case 'strict-configurer':
      return strictConfigurer(fault.name, subject, fault.options, wiring);
    case 'unresolved-placeholder':
      return {
        id: 'unresolved-placeholder',
        message: `${subject} needs \${${fault.name}}, which no configurer has`,
        notes: ['the start fails unless a system property, a variable or the server supplies it'],
        remedy: `Add it to a properties file. If it comes from outside, give it in the context's "properties".`,
      };
    case 'circular-placeholder':
      return {
        id: 'bad-value',
        message: `${subject} needs \${${fault.name}}, whose value leads back to itself`,
        remedy: 'Give one of these properties a plain value.',
      };
    case 'unlinked-class':
    case 'unlinked-member':
      return {
        id: 'missing-class',
        message: `${fault.name}, which the class of ${subject} needs, is not on the classpath`,
        remedy: 'Add the dependency that holds the class.',
        // A server may provide these.
        mild: /^(javax|jakarta)\./.test(fault.name),
      };
  }
}

function strictConfigurer(key: string, subject: string, names: [string, string], wiring: Wiring): Symptom {
  const [strict, holder] = names.map((name) => wiring.find({ name, via: 'ref' })?.bean);
  const files = filesOf(holder);
  const mention = (text: string, bean?: Bean): Required<Symptom>['related'] =>
    bean?.origin.location ? [{ text: `${text} at`, location: bean.origin.location }] : [];
  const unplaced = (text: string, bean?: Bean): string[] =>
    bean && !bean.origin.location ? [`${text} is '${bean.name}'`] : [];
  return {
    id: 'strict-configurer',
    message: `${subject} needs \${${key}}, which ${files.join(' or ') || 'a later configurer'} has, but a strict configurer runs first and fails on it`,
    related: [...mention('the strict configurer', strict), ...mention('the one with the key', holder)],
    notes: [...unplaced('the strict configurer', strict), ...unplaced('the one with the key', holder)],
    remedy: 'List all the files in one configurer, or give the first ignore-unresolvable="true".',
  };
}

function filesOf(configurer: Bean | undefined): string[] {
  const values = configurer?.definition.properties.filter(({ name }) => /^locations?$/.test(name)) ?? [];
  return values
    .flatMap(({ value }) => ('items' in value ? value.items : [value]))
    .flatMap((value) => (value.kind === 'text' ? [value.text] : []));
}

function meant(name: string, options: string[] = []): string | undefined {
  const [near] = suggest(name, options, 1);
  return near && `Did you mean '${near}'?`;
}

function correction(type: string | undefined, isPlaceholder: boolean): string {
  const value = isPlaceholder ? "the placeholder's value" : 'the value';
  return `Correct ${value}${type === 'java.lang.Class' ? ', or add that class to the classpath' : ''}.`;
}
