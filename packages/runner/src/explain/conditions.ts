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
  const sources = classes.length > 0 ? classes : makersOf(name, report, new BeanTypes(classpath));
  return sources.map((source) => {
    const way = [...new Set([source, ...withOuterClasses(source.split('#')[0])])];
    const outcomes = way.flatMap((step) => report.outcomes.filter((outcome) => outcome.source === step));
    const isExcluded = way.some((step) => report.exclusions.includes(step));
    const status = isExcluded ? 'excluded' : outcomes.every(({ matched }) => matched) ? 'applied' : 'not-applied';
    const unmetInside = report.outcomes.filter((one) => !one.matched && /^[#$]/.test(one.source.replace(source, '')));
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
    configurationOf(type, types).beanMethods.some(({ method, bean: { values } }) => {
      const names = [values.get('name') ?? values.get('value') ?? []].flat();
      return names.length > 0 ? names.includes(bean) : method.name === bean;
    });
  const component = bean.replace(/^./, (first) => first.toUpperCase());
  const classes = [...unmet.map(({ source }) => source), ...exclusions].filter(
    (source) => !source.includes('#') && (source.endsWith(`.${component}`) || declares(source)),
  );
  return [...methods.map(({ source }) => source), ...classes];
}
