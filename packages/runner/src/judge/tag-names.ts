import { type Component, tagName } from '@spring-dump/core/model';

/**
 * The prefixes that libraries' own manuals use, where the one that snapshots derive from the namespace is another.
 * Each is found by that derived name, which is all that a snapshot has.
 */
const usualPrefixes: [derived: RegExp, ...prefixes: string[]][] = [
  [
    /^spring:(camelContext|\w+Context|endpoint|template|fluentTemplate|consumerTemplate|errorHandler|proxy|export)$/,
    'camel',
  ],
  [
    /^spring:(threadPool|redeliveryPolicyProfile|sslContextParameters|keyStoreParameters|secureRandomParameters)$/,
    'camel',
  ],
  [
    /^core:(broker|(xaC|c|pooledC)onnectionFactory|queue|topic|redeliveryPolicy\w*|prefetchPolicy|systemUsage)$/,
    'amq',
    'activemq',
  ],
  [/^core:(bus|workqueue|logging)$/, 'cxf'],
  [/^configuration:(conduit|destination)$/, 'http-conf', 'http'],
  [/^integration:/, 'int'],
  [/^web-services:/, 'sws'],
  [/^webflow-config:/, 'webflow', 'flow'],
  [/^mybatis-spring:/, 'mybatis'],
];

/** The names of tags, by the one that snapshots use. */
export class TagNames {
  private readonly spellings = new Map<string, Set<string>>();

  /** `spell` gives a component's name as its file has it. */
  constructor(components: Component[], spell: (component: Component) => string | undefined) {
    for (const component of components) {
      const written = component.handler && spell(component);
      if (!written) continue;
      const tag = tagName(component.namespace, component.name);
      this.spellings.set(tag, (this.spellings.get(tag) ?? new Set()).add(written));
      this.spellings.set(prefixOf(tag), (this.spellings.get(prefixOf(tag)) ?? new Set()).add(written));
    }
  }

  /** All that a rule may call the tag. The first is the one to show. */
  of(tag: string): string[] {
    const local = tag.slice(prefixOf(tag).length);
    const usual = (usualPrefixes.find(([derived]) => derived.test(tag))?.slice(1) ?? []).map(
      (one) => `${one}:${local}`,
    );
    // Where no such tag is left, its library's other tags tell the prefix. Two libraries can share a derived one.
    const relatives = usual.length > 0 && /^(core|spring):/.test(tag) ? undefined : this.spellings.get(prefixOf(tag));
    const written = [...(this.spellings.get(tag) ?? relatives ?? [])].map((name) => prefixOf(name) + local);
    return [...new Set([...written, ...usual, tag])];
  }
}

/** With its colon, or empty. */
export const prefixOf = (tag: string): string => tag.slice(0, tag.indexOf(':') + 1);
