/** `deferred` is a provider or `@Lazy`. `none` is optional, with no candidate. `unknown` needs an instance to tell. */
export const injectionStatuses = ['resolved', 'deferred', 'none', 'missing', 'ambiguous', 'unknown'] as const;

export type InjectionStatus = (typeof injectionStatuses)[number];

/** What Spring gives to one constructor parameter, field or setter. */
export interface Injection {
  /** In words, and unique within the bean: `constructor parameter tax`, `field orders`. */
  point: string;
  type: string;
  status: InjectionStatus;
  /** Bean names, in the order of a list. For `ambiguous`, the candidates. For `unknown`, a list's known members. */
  targets: string[];
  /** The beans of the type that lost. Not in a dump. */
  /** The beans of the type that lost. This and the fields below are not in a dump. */
  rejected?: { name: string; reason: string }[];
  /** It is needed to create the bean, so Spring cannot break a cycle here. */
  early?: true;
  /** The bean can do without it. */
  optional?: true;
  /** Why the status is `unknown`. */
  doubt?: string;
}

/** The parameter that Spring gives one `<constructor-arg>` to. */
export interface Binding {
  /** As the path of a change has it: `constructor-arg[first]`, or `target.constructor-arg[0]` in an inner bean. */
  argument: string;
  /** The constructor or factory method, with its parameters' types. */
  signature: string;
  /** Counted from 0. */
  parameter: number;
  /** Some arguments have names, but Spring finds none for the parameters. Not in a dump. */
  namesUnread?: true;
}

/** A definition that none of its class's constructors or factory methods fits. */
export interface Unmatched {
  /** That of an inner bean, or empty for the bean itself. */
  path: string;
  message: string;
}

/** The methods of a bean that have the same advice. */
export interface MethodAdvice {
  /** Such as `transactional(readOnly)`. Empty for the methods that have none. */
  advice: string[];
  /** Each with its parameters' types: `find(long)`. */
  methods: string[];
}

/** What the wired stage adds to a bean. */
export interface Wiring {
  injections?: Injection[];
  bindings?: Binding[];
  /** Not in a dump. */
  unmatched?: Unmatched[];
  /** Every method that advice could apply to, once. A dump holds these only if some method has advice. */
  advice?: MethodAdvice[];
  /** The private and static methods, which no proxy can advise. Not in a dump. */
  unadvisable?: string[];
  /** Why `advice` may lack something. */
  advicePartial?: string;
}

export const isAdvised = ({ advice = [] }: Wiring): boolean => advice.some((group) => group.advice.length > 0);

/** The names of the beans that an injection point gets. */
export const receivedBy = ({ status, targets }: Injection): string[] => (status === 'ambiguous' ? [] : targets);
