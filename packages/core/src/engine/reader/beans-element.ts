import { hasText, tokenize } from '../../util/strings.js';
import type { XmlElement } from '../../xml/element.js';
import type { Element } from '../../xml/element-api.js';
import type { DocumentDefaults } from '../handler-api/types.js';
import { autowireMode, parseBean } from './bean-element.js';
import { decorate, parseTopLevel } from './custom.js';
import { rethrowAt } from './rejection.js';
import { isStandard, type Run, type Scope } from './run.js';

const noDefaults: DocumentDefaults = { lazyInit: false, merge: false, autowire: 'no' };

/** Registers what a root or nested `<beans>` holds, in order. It stops at each `<import>` for the caller to read that. */
export function* readBeans(element: XmlElement, run: Run, file = { defaults: noDefaults }): Generator<XmlElement> {
  const outer = file.defaults;
  const scope: Scope = { run, defaults: defaultsOf(element, outer), usedNames: new Set() };
  if (!isStandard(element)) return parseTopLevel(element, scope);
  // DefaultBeanDefinitionDocumentReader leaves the defaults of a skipped <beans> in force for the <beans> after it.
  file.defaults = scope.defaults;
  if (!isActive(element, run)) return;
  for (const child of element.children()) {
    if (!isStandard(child)) parseTopLevel(child, scope);
    else if (child.name === 'import') yield child;
    else if (child.name === 'beans') yield* readBeans(child, run, file);
    else readStandard(child, scope);
  }
  file.defaults = outer;
}

function readStandard(element: XmlElement, scope: Scope): void {
  const { registry, trace } = scope.run;
  const register = (): void => {
    const { name, bean, aliases } = decorate(element, parseBean(element, scope), scope);
    registry.register(name, bean, aliases);
  };
  try {
    if (element.name === 'alias')
      registry.alias(element.attribute('name'), element.attribute('alias'), element.location);
    else if (element.name === 'bean' && element.generated) register();
    else if (element.name === 'bean') trace.within(element, undefined, register);
  } catch (error) {
    rethrowAt(element, error);
  }
}

function isActive(element: Element, run: Run): boolean {
  const profile = element.attribute('profile');
  if (!hasText(profile)) return true;
  const names = tokenize(profile);
  // DefaultBeanDefinitionDocumentReader splits `a & b` into three names, of which any one is enough.
  if (/[&|()]/.test(profile)) {
    run.warn({
      id: 'profile-expression',
      message: `Spring reads profile="${profile}" as a list of names, of which any one is enough`,
      location: element.location,
      remedy: 'Use commas for "or", and one <beans> inside another for "and".',
    });
  }
  try {
    return names.length === 0 ? run.environment.acceptsProfiles([]) : run.environment.profiles.acceptsNames(names);
  } catch (error) {
    return rethrowAt(element, error);
  }
}

function defaultsOf(element: XmlElement, outer: DocumentDefaults): DocumentDefaults {
  const chosen = (name: string): string | undefined => element.attribute(name).replace(/^default$/, '') || undefined;
  const flag = (name: string, inherited: boolean): boolean => (chosen(name) ?? String(inherited)) === 'true';
  return {
    lazyInit: flag('default-lazy-init', outer.lazyInit),
    merge: flag('default-merge', outer.merge),
    autowire: autowireMode(element.attribute('default-autowire'), outer.autowire),
    autowireCandidates: element.find('default-autowire-candidates') ?? outer.autowireCandidates,
    initMethod: element.find('default-init-method') ?? outer.initMethod,
    destroyMethod: element.find('default-destroy-method') ?? outer.destroyMethod,
  };
}
