import type { Classpath, ClasspathRoot } from '@spring-dump/core/classpath/types';
import { DumpError } from '@spring-dump/core/diagnostic';
import type { BeanIndex } from '@spring-dump/core/model/bean-index';
import { tagName } from '@spring-dump/core/model/tag-name';
import type { Annotation, ClassFile } from '@spring-dump/core/scan/class-file';
import { type Classes, classesOf, mayBeInJdk } from '@spring-dump/core/scan/classes';
import type { ContextSettings } from '../project/settings.js';
import type { Wiring } from './wiring.js';

/** What a context will hold at run time beyond its model. */
export interface LateBeans {
  /** The names of `@Bean` methods. */
  names: Set<string>;
  /** What may add beans of any name. */
  sources: string[];
}

/** The singletons that an application context, a web application context or Spring Boot registers itself. */
export const containerBeans = new Set([
  'applicationEventMulticaster',
  'applicationStartup',
  'contextAttributes',
  'contextParameters',
  'environment',
  'lifecycleProcessor',
  'messageSource',
  'servletConfig',
  'servletContext',
  'springApplicationArguments',
  'systemEnvironment',
  'systemProperties',
]);

const annotations = 'org.springframework.context.annotation.';
const factoryProcessor = 'org.springframework.beans.factory.config.BeanFactoryPostProcessor';
const registryProcessor = 'org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor';
const configurationProcessor = `${annotations}ConfigurationClassPostProcessor`;
const importing = new Set(['Import', 'ImportResource', 'ComponentScan', 'ComponentScans'].map((n) => annotations + n));

/** Post-processors that are known to add no bean which a file would name. */
const addsNothing = new RegExp(
  `^org\\.springframework\\..*\\.(${[
    '\\w*(Placeholder|PropertyOverride|PropertyResource|CustomScope|CustomEditor|CustomAutowire)Configurer',
    'AspectJWeavingEnabler|DeprecatedBeanWarner|EventListenerMethodProcessor|ConfigurationClassPostProcessor',
    'CoreNamespacePostProcessor|StepScope|JobScope',
  ].join('|')})$`,
);

export function lateBeans(wiring: Wiring, settings: ContextSettings, classpath: Classpath | undefined): LateBeans {
  const { model } = wiring.lineage[0] as BeanIndex;
  const definitions = [...wiring.beans.values()].map(({ merged }) => merged.definition).filter((one) => !one.abstract);
  const kept = [
    ...model.unexpanded.map(({ element }) => element),
    ...definitions.flatMap((one) => one.unexpandedElements ?? []),
  ];
  const unexpanded = [...new Set(kept.map(({ namespace, name }) => `<${tagName(namespace, name)}>`))];
  const aliases = model.aliases.filter(({ alias }) => wiring.isDynamic(alias)).map(({ alias }) => `the alias ${alias}`);
  const late: LateBeans = { names: new Set(), sources: [...unexpanded, ...aliases] };
  if (settings.stage === 'processed' && !settings.skipProcessors?.length) return late;
  const classes = classpath && classesOf(classpath);
  const names = new Set(definitions.flatMap((one) => one.class ?? []));
  const configures = names.has(configurationProcessor) && !settings.classes?.length;
  for (const name of names) {
    if (addsNothing.test(name) || mayBeInJdk(name)) continue;
    try {
      const file = classes?.find(name) ?? classes?.find(name.replace(/\.(?=[^.]*$)/, '$$'));
      const adds =
        classpath && file ? inspect(file, classpath, configures, late.names) : mayAdd(name, configures, wiring);
      if (adds) late.sources.push(name);
    } catch (error) {
      if (!(error instanceof DumpError)) throw error;
      late.sources.push(name);
    }
  }
  return late;
}

/** Of a class that cannot be read, only the name tells. */
function mayAdd(name: string, configures: boolean, wiring: Wiring): boolean {
  const processor = /(PostProcessor|Configurer|Registrar|Scanner)$/.test(name) && !/BeanPostProcessor$/.test(name);
  return wiring.isDynamic(name) || processor || (configures && /(Config|Configuration|Beans)$/.test(name));
}

/** Adds the names of a class's `@Bean` methods to `names`, and says whether it may register others too. */
function inspect(start: ClassFile, classpath: Classpath, configures: boolean, names: Set<string>): boolean {
  const classes = classesOf(classpath);
  const ancestry = [...classes.ancestry(start.name)];
  if (isProcessor(ancestry)) return true;
  if (!configures) return false;
  const pending = new Set(ancestry);
  let open = false;
  for (const name of pending) {
    const file = classes.find(name);
    if (!file) continue;
    const carried = withMeta(file.annotations, classes);
    open ||= carried.some(({ type }) => importing.has(type));
    if (carried.some(({ type }) => type === 'org.springframework.stereotype.Component')) {
      for (const nested of nestedIn(name, classpath)) for (const one of classes.ancestry(nested)) pending.add(one);
    }
    for (const method of file.methods) {
      const all = withMeta(method.annotations, classes);
      const bean = all.find(({ type }) => type === `${annotations}Bean`);
      if (!bean) continue;
      const given = [bean.values.get('name') ?? bean.values.get('value') ?? []].flat().map(String);
      for (const one of given.length > 0 ? given : [method.name]) names.add(one);
      const returned = /\)L(.+);$/.exec(method.descriptor)?.[1]?.replaceAll('/', '.');
      // An annotation that stands for @Bean may give the name through an alias.
      open ||= !method.annotations.includes(bean) || isProcessor(returned ? [...classes.ancestry(returned)] : []);
    }
  }
  return open;
}

function isProcessor(ancestry: string[]): boolean {
  return (
    !addsNothing.test(ancestry[0] ?? '') &&
    (ancestry.includes(registryProcessor) ||
      (ancestry.includes(factoryProcessor) && !ancestry.some((name) => addsNothing.test(name))))
  );
}

function withMeta(direct: Annotation[], classes: Classes): Annotation[] {
  const all = new Map(direct.map((annotation) => [annotation.type, annotation]));
  for (const type of all.keys()) {
    for (const meta of classes.find(type)?.annotations ?? []) if (!all.has(meta.type)) all.set(meta.type, meta);
  }
  return [...all.values()];
}

const listings = new WeakMap<ClasspathRoot, Map<string, string[]>>();

/** ConfigurationClassParser also reads the member classes of a component. */
function nestedIn(name: string, classpath: Classpath): string[] {
  const file = name.replaceAll('.', '/');
  const root = classpath.find(`${file}.class`)?.root;
  if (!root) return [];
  const folder = file.slice(0, file.lastIndexOf('/') + 1);
  const known = listings.get(root) ?? new Map<string, string[]>();
  const nested = known.get(folder) ?? root.list(folder).filter((entry) => /\$\D[^/]*\.class$/.test(entry));
  listings.set(root, known.set(folder, nested));
  return nested.filter((entry) => entry.startsWith(`${file}$`)).map((entry) => entry.slice(0, -6).replaceAll('/', '.'));
}
