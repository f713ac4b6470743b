import type { Bean, Model, Origin } from '@spring-dump/core/model';
import { groupBy } from '@spring-dump/core/util';
import type { JudgedChange } from './result.js';

const isMethod = ({ addedBy }: Origin): boolean => addedBy?.startsWith('@Bean ') ?? false;

const returnType = ({ definition }: Bean): string | undefined => definition.traits?.['factory-method-returns'];

/** What Spring gives to the definition of every `@Bean` method. */
const mechanics = /^(factory-bean|autowire|spring-dump:(factory-method-returns|lenient-constructor-resolution))$/;

const bodyNote = (method = ''): string =>
  `the body of ${method} is not compared, so check that it sets what the XML did`;

/** Says of each bean that passed between XML and a `@Bean` method that nothing looks into the method. */
export function noteMigrations(changes: JudgedChange[], old: Model, current: Model): void {
  const beans = new Map(current.beans.map((bean) => [bean.name, bean]));
  for (const [name, own] of groupBy(
    changes.filter(({ oldOrigin }) => oldOrigin),
    ({ bean }) => bean,
  )) {
    const { origin, oldOrigin = {} } = own[0] as JudgedChange;
    if (isMethod(origin) && !oldOrigin.addedBy) {
      for (const change of own) change.note = bodyNote(origin.addedBy);
      markMechanics(own, returnType(beans.get(name) as Bean));
    } else if (isMethod(oldOrigin) && !origin.addedBy) {
      const note = `the body of ${oldOrigin.addedBy} was not compared, so check that the XML sets what it did`;
      for (const change of own) change.note = note;
    }
  }
  // A method gives a name to a bean that had none, or another name.
  const oldBeans = new Map(old.beans.map((bean) => [bean.name, bean]));
  const gone = changes.filter(({ change, origin }) => change === 'removed' && !origin.addedBy);
  const goneByClass = groupBy(gone, ({ bean }) => oldBeans.get(bean)?.definition.class ?? '');
  for (const added of changes.filter(({ change, origin }) => change === 'added' && isMethod(origin))) {
    const predecessors = goneByClass.get(returnType(beans.get(added.bean) as Bean) ?? 'no class');
    for (const change of predecessors ? [added, ...predecessors] : []) change.note = bodyNote(added.origin.addedBy);
  }
}

function markMechanics(changes: JudgedChange[], type: string | undefined): void {
  const lead = changes.find(({ change, path }) => change === 'attribute' && path === 'factory-method');
  if (!lead) return;
  lead.migrated = true;
  for (const one of changes) {
    const isSameClass = one.change === 'class' && one.before?.text === type;
    if (isSameClass || (one.change === 'attribute' && !one.before && mechanics.test(one.path))) one.partOf = lead.path;
  }
}
