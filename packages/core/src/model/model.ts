import type { Location } from '../util/location.js';
import type { Conditions } from './conditions.js';
import type { Definition, KeptElement } from './definition.js';
import type { Foresight } from './start-fault.js';
import type { Wiring } from './wiring.js';

/** One reading of one file. A file that is imported twice has two. */
export interface Load {
  file: string;
  /** The `<import>` that led here, and the index of the load that holds it. */
  importedFrom?: { load: number; location: Location };
  /** The wildcard or `classpath*:` location that matched the file. */
  pattern?: string;
}

/**
 * One tag as the user wrote it: a top-level `<bean>`, a tag that was handed to a namespace handler (other than `p:` and
 * `c:`), or a child of one that the handler named as a source. Its definitions are the beans whose origin points to it.
 */
export interface Component {
  namespace: string;
  /** The element's local name. */
  name: string;
  location: Location;
  /** The line on which the element closes. */
  endLine?: number;
  /** Index in `Model.loads`. */
  load: number;
  /** Index of the enclosing component in `Model.components`. */
  parent?: number;
  description?: string;
  /** The attributes of a custom tag, as the handler saw them. */
  attributes?: Record<string, string>;
  /** The class that `spring.handlers` names, or the file of a TypeScript or template handler. */
  handler?: string;
}

export interface Origin {
  /**
   * `tagName` of the innermost tag whose handler was running when the definition was registered. Absent for a plain
   * `<bean>`. A dump holds this and `addedBy`, as a comment.
   */
  tag?: string;
  /** Index in `Model.components` of the most specific tag known. */
  component?: number;
  location?: Location;
  /** The post-processor, `@Bean` method or class that added the definition, where no tag did. */
  addedBy?: string;
  /** The Spring Boot auto-configuration that led to the definition. A dump's comment holds it too. */
  autoConfiguration?: string;
  /** The post-processors that changed the definition afterwards. */
  changedBy?: string[];
}

export interface Bean extends Wiring {
  name: string;
  definition: Definition;
  origin: Origin;
  /** Earlier definitions of this name, oldest first. With `foresee`, then those that Spring passed over. */
  overrode?: { definition: Definition; origin: Origin }[];
}

export interface Alias {
  alias: string;
  /** The name as registered, which may be another alias. */
  name: string;
  location?: Location;
}

export const stages = ['parsed', 'processed', 'wired'] as const;

export type Stage = (typeof stages)[number];

export const runsProcessors = (stage: Stage | undefined): boolean => stage === 'processed' || stage === 'wired';

/** Beans of one kind that are applied in the order in which they were registered. */
export interface BeanOrder {
  /** Such as `bean-post-processors` or `advisors`. */
  kind: string;
  beans: string[];
}

/** An expanded context. One read from a dump has no components, loads or locations. */
export interface Model {
  /** In Spring's registration order. */
  beans: Bean[];
  aliases: Alias[];
  /** Top-level tags that no handler expanded, in document order. */
  unexpanded: { element: KeptElement; location?: Location }[];
  components: Component[];
  loads: Load[];
  /** The stage that a dump records. One that records none is `parsed`. */
  stage?: Stage;
  /** The project's snapshots keep a set of contexts that discovery would no longer give. */
  contextsKept?: boolean;
  /** Absent where no order counts, and in a dump from before these were written. */
  orders?: BeanOrder[];
  /** For a Spring Boot application, and not in a dump: its conditions, and the profiles that came to be in force. */
  conditions?: Conditions;
  activeProfiles?: string[];
  /** Where the request asks for it, and not in a dump. */
  foresight?: Foresight;
}
