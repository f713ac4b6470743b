import type { Classpath } from '@spring-dump/core/classpath';
import { classesOf, mayBeInJdk } from '@spring-dump/core/engine';
import {
  type BeanIndex,
  type ContextRequest,
  childValues,
  type Definition,
  runsProcessors,
  tagName,
} from '@spring-dump/core/model';
import { DumpError } from '@spring-dump/core/util';
import { BeanTypes, factoryProcessor, registryProcessor } from '../expand/bean-types.js';
import { configurationOf, configurationProcessor } from '../expand/configuration-classes.js';
import { enablesAutoConfiguration } from '../incomplete/applications.js';
import type { Wiring } from './wiring.js';

/** What a context will hold at run time beyond its model. */
export interface LateBeans {
  /** The names of `@Bean` methods, and of the channels that Spring Integration makes. */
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

/** Post-processors that are known to add no bean which a file would name. */
const addsNothing = new RegExp(
  `^org\\.springframework\\..*\\.(${[
    '\\w*(Placeholder|PropertyOverride|PropertyResource|CustomScope|CustomEditor|CustomAutowire)Configurer',
    'AspectJWeavingEnabler|DeprecatedBeanWarner|EventListenerMethodProcessor|ConfigurationClassPostProcessor',
    'CoreNamespacePostProcessor|StepScope|JobScope',
  ].join('|')})$`,
);

export function lateBeans(wiring: Wiring, settings: ContextRequest, classpath: Classpath | undefined): LateBeans {
  const { model } = wiring.lineage[0] as BeanIndex;
  const definitions = [...wiring.beans.values()].map(({ merged }) => merged.definition).filter((one) => !one.abstract);
  const kept = [
    ...model.unexpanded.map(({ element }) => element),
    ...definitions.flatMap((one) => one.unexpandedElements ?? []),
  ];
  const unexpanded = [...new Set(kept.map(({ namespace, name }) => `<${tagName(namespace, name)}>`))];
  const aliases = model.aliases.filter(({ alias }) => wiring.isDynamic(alias)).map(({ alias }) => `the alias ${alias}`);
  const types = new BeanTypes(classpath);
  // Listed under "classes", an application lacks what its web server and its properties would bring.
  const boot = (settings.classes ?? []).filter((name) => enablesAutoConfiguration(name, types));
  const late: LateBeans = {
    names: new Set(channelsToCreate(definitions)),
    sources: [...unexpanded, ...aliases, ...boot],
  };
  if (runsProcessors(settings.stage) && !settings.skipProcessors?.length) return late;
  const classes = classpath && classesOf(classpath);
  const names = new Set(definitions.flatMap((one) => one.class ?? []));
  const configures = names.has(configurationProcessor) && !settings.classes?.length;
  for (const name of names) {
    if (addsNothing.test(name) || mayBeInJdk(name)) continue;
    try {
      const file = classes?.named(name);
      const adds = file ? inspect(file.name, types, configures, late.names) : mayAdd(name, configures, wiring);
      if (adds) late.sources.push(name);
    } catch (error) {
      if (!(error instanceof DumpError)) throw error;
      late.sources.push(name);
    }
  }
  return late;
}

/** Spring Integration's parsers collect the input channels that are only named. */
function channelsToCreate(definitions: Definition[]): string[] {
  return definitions
    .filter((one) => one.class?.endsWith('ChannelInitializer$AutoCreateCandidatesCollector'))
    .flatMap(({ constructorArgs }) => constructorArgs.flatMap(({ value }) => childValues(value)))
    .flatMap((value) => (value.kind === 'text' ? [value.text] : []));
}

/** Of a class that cannot be read, only the name tells. */
function mayAdd(name: string, configures: boolean, wiring: Wiring): boolean {
  const processor = /(PostProcessor|Configurer|Registrar|Scanner)$/.test(name) && !/BeanPostProcessor$/.test(name);
  return wiring.isDynamic(name) || processor || (configures && /(Config|Configuration|Beans)$/.test(name));
}

/** Adds the names of a class's `@Bean` methods to `names`, and says whether it may register others too. */
function inspect(type: string, types: BeanTypes, configures: boolean, names: Set<string>): boolean {
  if (isProcessor([...types.ancestry(type)])) return true;
  if (!configures) return false;
  const { beanMethods, imports } = configurationOf(type, types);
  let open = imports;
  for (const { method, bean } of beanMethods) {
    const given = [bean.values.get('name') ?? bean.values.get('value') ?? []].flat().map(String);
    for (const one of given.length > 0 ? given : [method.name]) names.add(one);
    const returned = /\)L(.+);$/.exec(method.descriptor)?.[1]?.replaceAll('/', '.');
    // An annotation that stands for @Bean may give the name through an alias.
    open ||= !method.annotations.includes(bean) || isProcessor(returned ? [...types.ancestry(returned)] : []);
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
