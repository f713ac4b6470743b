import type { Change } from '@spring-dump/core/compare';
import type { Origin } from '@spring-dump/core/model';
import { namesMatcher, optionalGlob } from '@spring-dump/core/util';
import type { Level, Owner } from '../config/choices.js';
import type { Rule } from '../config/schema.js';
import type { TagNames } from './tag-names.js';

/** What a rule is held against: a change, or a bean that might change. */
export interface Subject {
  context: string;
  names: (string | undefined)[];
  classes: string[];
  role: string;
  origin: Origin;
  properties: string[];
  /** Absent where it could be either. */
  from?: Owner;
}

/** Whether the rule's selectors, apart from `change`, match. */
export function selectorOf(rule: Rule, tags?: TagNames): (subject: Subject) => boolean {
  const [context, tag] = [optionalGlob(rule.context), namesMatcher(rule.tag?.replace(/^<|\/?>$/g, ''))];
  const [bean, className, property] = [namesMatcher(rule.bean), namesMatcher(rule.class), namesMatcher(rule.property)];
  const tagsOf = ({ tag, addedBy }: Origin): string[] => (tag ? (tags?.of(tag) ?? [tag]) : addedBy ? [] : ['bean']);
  return (subject) =>
    context(subject.context) &&
    (rule.role ?? subject.role) === subject.role &&
    (!rule.from || !subject.from || rule.from === subject.from) &&
    (rule.tag === undefined || tag(tagsOf(subject.origin))) &&
    bean(subject.names) &&
    className(subject.classes) &&
    property(subject.properties);
}

/** Gives each change of a context its level. The last rule that matches decides. */
export function judgeBy(
  rules: Rule[],
  context: string,
  tags?: TagNames,
): (change: Change & { from: Owner }) => { level: Level; reason?: string } {
  const compiled = rules.map((rule) => ({ rule, selects: selectorOf(rule, tags) }));
  return (change) => {
    const properties = change.properties.length > 0 ? [...change.properties, change.path] : [];
    const subject = { ...change, context, names: [change.bean, change.oldName], properties };
    const found = compiled.findLast(({ rule, selects }) => {
      if ((rule.change ?? change.change) !== change.change) return false;
      // A rule that lets some beans pass must not also hide that another bean is gone.
      const needsBothNames =
        (change.change === 'renamed' || (change.packageOnly && change.oldName)) &&
        !rule.change &&
        rule.level !== 'fail';
      return needsBothNames ? subject.names.every((name) => selects({ ...subject, names: [name] })) : selects(subject);
    });
    if (!found) return { level: change.propertyOrder || change.methodOnly ? 'warn' : 'fail' };
    return { level: found.rule.level, reason: found.rule.reason };
  };
}
