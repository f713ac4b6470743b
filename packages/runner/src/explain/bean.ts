import { type Bean, findBean, type MergeFault, mergeBean, receivedBy } from '@spring-dump/core/model';
import { fail, suggest } from '@spring-dump/core/util';
import { outcomesFor } from '../check/conditions.js';
import { partsOf } from './parts.js';
import type { BeanExplanation } from './result.js';
import { provenanceOf, type Subject } from './subject.js';

/** The bean that a name or alias stands for in each context that was asked for, be it a parent context's. */
export function explainBean(name: string, subjects: Subject[]): BeanExplanation[] {
  const holders = new Map<Bean, Subject>();
  for (const { lineage, names } of subjects.filter(({ asked }) => asked)) {
    const found = findBean(name, lineage);
    if (found) holders.set(found.bean, subjects.find((one) => one.name === names[found.depth]) as Subject);
  }
  if (holders.size === 0) unknownBean(name, subjects);
  return [...holders].map(([bean, subject]) => explanationOf(bean, subject, subjects));
}

function explanationOf(bean: Bean, subject: Subject, subjects: Subject[]): BeanExplanation {
  const { name, definition, origin, overrode = [] } = bean;
  const { lineage, model, names } = subject;
  const merged = mergeBean(bean, lineage);
  return {
    context: subject.name,
    name,
    aliases: model.aliases.map(({ alias }) => alias).filter((alias) => findBean(alias, lineage)?.bean === bean),
    role: definition.role ?? 'application',
    ...provenanceOf(subject, origin),
    definition,
    parents: merged.parents.map(({ bean: parent, depth }) => {
      return { context: names[depth] as string, name: parent.name, location: parent.origin.location };
    }),
    merged: definition.parent === undefined ? undefined : merged.definition,
    mergeFault: merged.fault && faultText(merged.fault),
    overrode: overrode.map((earlier) => ({ ...provenanceOf(subject, earlier.origin), definition: earlier.definition })),
    referrers: subjects.flatMap((one) => referrersOf(bean, one)),
    ...(model.stage === 'wired' && {
      injections: bean.injections ?? [],
      bindings: bean.bindings,
      advice: bean.advice?.filter((group) => group.advice.length > 0),
      advicePartial: bean.advicePartial,
    }),
    ...(subjects.some((one) => one.model.stage === 'wired') && {
      receivers: subjects.flatMap((one) => receiversOf(bean, one)),
    }),
    ...(model.conditions && { conditions: outcomesFor(origin, definition.class, model.conditions) }),
  };
}

function referrersOf(target: Bean, { name: context, model, lineage }: Subject): BeanExplanation['referrers'] {
  return model.beans.flatMap(({ name, definition, origin: { location } }) =>
    partsOf(definition).links.flatMap((link) => {
      const above = link.via === 'parent-context' || (link.path === 'parent' && link.name === name);
      const refers = findBean(link.name, lineage, above ? 1 : 0)?.bean === target;
      return refers ? [{ context, name, path: link.path, location }] : [];
    }),
  );
}

function receiversOf(
  target: Bean,
  { name: context, model, lineage }: Subject,
): NonNullable<BeanExplanation['receivers']> {
  return model.beans.flatMap(({ name, injections = [] }) =>
    injections
      .filter((injection) => receivedBy(injection).some((one) => findBean(one, lineage)?.bean === target))
      .map(({ point }) => ({ context, name, point })),
  );
}

function faultText(fault: MergeFault): string {
  switch (fault.kind) {
    case 'missing-parent':
      return `the parent '${fault.name}' is no bean`;
    case 'parent-cycle':
      return 'its parents lead round in a circle';
    case 'mismatch':
      return `${fault.path} has merge="true", but the parent has another kind of value there`;
  }
}

function unknownBean(name: string, subjects: Subject[]): never {
  const beans = subjects.flatMap(({ model }) => model.beans);
  const aliases = subjects.flatMap(({ model }) => model.aliases);
  const outer = beans.find(({ definition }) => partsOf(definition).innerBeans.some((inner) => inner.name === name));
  const dangling = aliases.find(({ alias }) => alias === name);
  const names = new Set([...beans.map((bean) => bean.name), ...aliases.map(({ alias }) => alias)]);
  names.delete(name);
  const ofClass = beans.filter(({ definition }) => `.${definition.class}`.endsWith(`.${name}`));
  const near = new Set([...ofClass.slice(0, 3).map((bean) => bean.name), ...suggest(name, names)]);
  const meant = [...near].map((one) => `'${one}'`).join(' or ');
  return fail('unknown-bean', `there is no bean '${name}'`, {
    notes: [
      ...(outer ? [`'${outer.name}' holds an inner bean of that name`] : []),
      ...(dangling ? [`it is an alias of '${dangling.name}', which is no bean either`] : []),
    ],
    remedy: meant
      ? `Did you mean ${meant}?`
      : 'Check the profiles and the stage; "spring-dump expand" lists every bean.',
  });
}
