import { classOfDescriptor } from '@spring-dump/core/engine';
import type { Conditions } from '@spring-dump/core/model';
import { withOuterClasses, withoutSecrets } from '../check/conditions.js';
import { BeanTypes } from '../expand/bean-types.js';
import { configurationOf } from '../expand/configuration-classes.js';
import type { ConditionExplanation } from './result.js';
import type { Subject } from './subject.js';

/** What Spring Boot decided about a configuration class, by its full or simple name, or about a bean that is not there. */
export function explainConditions(name: string, { name: context, model, classpath }: Subject): ConditionExplanation[] {
  const report = model.conditions;
  if (!report) return [];
  const known = [
    ...new Set([...report.outcomes.map(({ source }) => source), ...report.exclusions, ...report.unconditional]),
  ];
  const classes = known.filter((source) => [source, ...source.split(/[.$]/).slice(-1)].includes(name));
  const types = new BeanTypes(classpath);
  const sources = classes.length > 0 ? classes : makersOf(name, report, types);
  return sources.map((source) => {
    const way = [...new Set([source, ...withOuterClasses(source.split('#')[0])])];
    const outcomes = way.flatMap((step) => report.outcomes.filter((outcome) => outcome.source === step));
    const isExcluded = way.some((step) => report.exclusions.includes(step));
    const status = isExcluded ? 'excluded' : outcomes.every(({ matched }) => matched) ? 'applied' : 'not-applied';
    const parts = partsOf(source, types);
    const unmetInside = report.outcomes.filter((one) => !one.matched && parts.has(one.source.split('#')[0] as string));
    const conditions = [...outcomes, ...(status === 'applied' ? unmetInside : [])].map(withoutSecrets);
    const beans = model.beans.filter(({ origin }) => origin.autoConfiguration === source).map((bean) => bean.name);
    return { context, source, status, conditions, beans };
  });
}

/** The methods and classes that would have made the bean. Boot reports on no method of a class that it passes over. */
function makersOf(bean: string, { outcomes, exclusions }: Conditions, types: BeanTypes): string[] {
  const unmet = outcomes.filter(({ matched }) => !matched);
  const methods = unmet.filter(({ source, beanNames }) => source.endsWith(`#${bean}`) || beanNames?.includes(bean));
  const declares = (type: string): boolean =>
    [...partsOf(type, types)]
      .flatMap((part) => configurationOf(part, types).beanMethods)
      .some(({ method, bean: { values } }) => {
        const names = [values.get('name') ?? values.get('value') ?? []].flat();
        return names.length > 0 ? names.includes(bean) : method.name === bean;
      });
  const component = bean.replace(/^./, (first) => first.toUpperCase());
  const classes = [...unmet.map(({ source }) => source), ...exclusions].filter(
    (source) => !source.includes('#') && (source.endsWith(`.${component}`) || declares(source)),
  );
  return [...methods.map(({ source }) => source), ...classes];
}

/** A configuration class with its ancestors, its member classes and the classes that it imports, at any depth. */
function partsOf(type: string, types: BeanTypes): Set<string> {
  const parts = new Set([type]);
  for (const part of parts) {
    const file = types.file(part);
    const imports = file?.annotations.find((one) => one.type === 'org.springframework.context.annotation.Import');
    const imported = [imports?.values.get('value') ?? []]
      .flat()
      .flatMap((value) =>
        typeof value === 'object' && 'descriptor' in value ? (classOfDescriptor(value.descriptor) ?? []) : [],
      );
    for (const name of file ? [...imported, ...types.nestedIn(part), file.superclass ?? part] : [])
      if (!name.startsWith('java.')) parts.add(name);
  }
  return parts;
}
