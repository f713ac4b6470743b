import type { Annotation, Member } from '@spring-dump/core/engine';
import type { BeanTypes } from './bean-types.js';

const annotations = 'org.springframework.context.annotation.';
const importing = new Set(['Import', 'ImportResource', 'ComponentScan', 'ComponentScans'].map((n) => annotations + n));

export const configurationProcessor = `${annotations}ConfigurationClassPostProcessor`;
export const componentAnnotation = 'org.springframework.stereotype.Component';

/** What ConfigurationClassPostProcessor would find in a class, its ancestors and its member classes. */
export interface Configuration {
  /** `bean` is the `@Bean` annotation, which may stand on one of the method's own. */
  beanMethods: { method: Member; bean: Annotation }[];
  /** It imports classes or files, or scans. */
  imports: boolean;
}

export function configurationOf(type: string, types: BeanTypes): Configuration {
  const found: Configuration = { beanMethods: [], imports: false };
  const pending = new Set(types.ancestry(type));
  for (const name of pending) {
    const file = types.file(name);
    if (!file) continue;
    const carried = types.withMeta(file.annotations);
    found.imports ||= carried.some((one) => importing.has(one.type));
    if (carried.some((one) => one.type === componentAnnotation)) {
      for (const nested of types.nestedIn(file.name)) for (const one of types.ancestry(nested)) pending.add(one);
    }
    for (const method of file.methods) {
      const bean = types.withMeta(method.annotations).find((one) => one.type === `${annotations}Bean`);
      if (bean) found.beanMethods.push({ method, bean });
    }
  }
  return found;
}
