import type { Binding, ConditionOutcome, Definition, Injection, MethodAdvice, Role } from '@spring-dump/core/model';
import type { Location } from '@spring-dump/core/util';

/** What registered a definition, and where. */
export interface Provenance {
  /** The custom tag, such as `tx:advice`. Absent for a plain `<bean>`. */
  tag?: string;
  /** The tag as its file spells it, where that is not `tag`. */
  writtenTag?: string;
  /** The post-processor, `@Bean` method or class, where no tag did. */
  addedBy?: string;
  changedBy?: string[];
  autoConfiguration?: string;
  location?: Location;
  /** The `<import>` tags that led to the file, innermost first. */
  importedFrom: Location[];
  /** A class, or the file of a TypeScript or template handler. */
  handler?: string;
  /** The jar or folder that holds the handler's class. */
  jar?: string;
}

export interface BeanExplanation extends Provenance {
  context: string;
  name: string;
  aliases: string[];
  role: Role;
  definition: Definition;
  /** Nearest first. */
  parents: { context: string; name: string; location?: Location }[];
  /** The definition with all that it inherits. Absent for a bean with no parent. */
  merged?: Definition;
  /** Why `merged` is incomplete. */
  mergeFault?: string;
  /** Oldest first. */
  overrode: (Provenance & { definition: Definition })[];
  referrers: { context: string; name: string; path: string; location?: Location }[];
  /** At the wired stage: what it receives, where its arguments go, its advice, and the beans that receive it. */
  injections?: Injection[];
  bindings?: Binding[];
  advice?: MethodAdvice[];
  advicePartial?: string;
  receivers?: { context: string; name: string; point: string }[];
  /** In a Spring Boot application: the conditions on the way to it, innermost first. */
  conditions?: ConditionOutcome[];
}

/** An auto-configuration, or a bean that Spring Boot's conditions kept out. */
export interface ConditionExplanation {
  context: string;
  /** A class, or `class#method`. */
  source: string;
  status: 'applied' | 'not-applied' | 'excluded';
  conditions: ConditionOutcome[];
  /** The beans that the auto-configuration led to. */
  beans: string[];
}

export interface RegisteredDefinition {
  name: string;
  /** Its class, or else its factory or parent. */
  type: string;
  role: Role;
  /** A later definition took the name. */
  overridden?: { location?: Location };
  innerBeans: { path: string; name?: string; type: string }[];
  /** `location` is the target's, and absent where no context has it. */
  references: { path: string; name: string; location?: Location }[];
}

export interface TagTree {
  tag: string;
  writtenTag?: string;
  location: Location;
  description?: string;
  attributes?: Record<string, string>;
  definitions: RegisteredDefinition[];
  children: TagTree[];
}

export interface TagExplanation extends TagTree, Pick<Provenance, 'importedFrom' | 'handler' | 'jar'> {
  context: string;
  /** The tags around it, innermost first. */
  within: { tag: string; writtenTag?: string; location: Location }[];
}

/** A custom tag, or the code that added beans where no tag did. */
export interface HiddenBeans {
  context: string;
  tag?: string;
  writtenTag?: string;
  addedBy?: string;
  location?: Location;
  /** No handler ran, so the counts say nothing. */
  unexpanded?: boolean;
  beans: number;
  innerBeans: number;
}

/** A bean or tag that several contexts have is explained once for each. */
export type Explanation =
  | { kind: 'bean'; beans: BeanExplanation[] }
  | { kind: 'conditions'; sources: ConditionExplanation[] }
  | { kind: 'tag'; tags: TagExplanation[] }
  | { kind: 'overview'; tags: HiddenBeans[] };
