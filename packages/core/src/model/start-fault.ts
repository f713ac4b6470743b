/** What could let the bean be created after all. */
export type Doubt = 'subclass' | 'processor' | 'converter' | 'unused-member';

interface Place {
  bean: string;
  /** Such as `pool.size`, `init-method` or `field limit`. Empty for the bean itself. */
  path: string;
  /** The place is a field or parameter with `@Value`. */
  annotated?: boolean;
  doubt?: Doubt;
}

/** Something in a definition that its class does not fit. `text` is as written, with its placeholders. */
export type StartFault = Place &
  (
    | /** `options` are the members that would do. */
    { kind: 'missing-setter' | 'missing-method'; type: string; name: string; options?: string[] }
    /** `text` names the annotation on the method `name`. */
    | { kind: 'lifecycle-parameters'; type: string; name: string; text: string }
    | { kind: 'required-property' | 'abstract-class'; type: string }
    /** `name` is set if the text is a bean's name. `options` are the type's constants. */
    | { kind: 'bad-literal'; type: string; text: string; name?: string; options?: string[] }
    | { kind: 'no-configurer'; type: string; text: string }
    /** `text` is the class of the bean `name`, or of an inner bean. */
    | { kind: 'wrong-type'; type: string; text: string; name?: string }
    | { kind: 'missing-reference'; text: string }
    | { kind: 'missing-in-expression'; name: string }
    /** `name` is the key. `options` are the strict configurer and the later one that has the key. */
    | { kind: 'strict-configurer'; name: string; options: [string, string] }
    | { kind: 'unresolved-placeholder' | 'circular-placeholder'; name: string }
    /** `name` is a class that the bean's class needs to be loaded, or that one of its members names. */
    | { kind: 'unlinked-class' | 'unlinked-member'; name: string }
  );

/** What `doctor` needs, beside the injections, to foresee a failed start. */
export interface Foresight {
  faults: StartFault[];
  /** The factory hands out no bean before it is complete, as in Spring Boot. */
  refusesCycles?: boolean;
  /** A bean post-processor from outside Spring may construct beans itself. */
  customInstantiation?: boolean;
  /** A configurer did not run, or one of its files is missing. */
  placeholdersUnknown?: boolean;
  /** Those that are registered, beside `singleton` and `prototype`. */
  scopes: string[];
  /** Spring creates bean post-processors first and `SmartLifecycle` beans last, even if they are lazy. */
  processors: string[];
  lifecycles: string[];
  /** The beans whose own code may ask for other beans as they are created. */
  seekers: string[];
  /** The beans whose own code may register beans as they are created. */
  registrars: string[];
  /** The beans whose proxy, if they get one, has only their interfaces. Each with its class and superclasses. */
  interfaceProxies: Record<string, { classes: string[]; transactional?: boolean }>;
  /** The beans that could not be examined. */
  unchecked: string[];
}
