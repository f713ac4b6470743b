/** Spring Boot's report of its conditions. It is shown, and never written to a dump or compared. */
export interface Conditions {
  outcomes: ConditionOutcome[];
  /** The auto-configurations that the application excludes. */
  exclusions: string[];
  /** The auto-configurations that have no condition on their class. */
  unconditional: string[];
  profileDocuments?: ProfileDocument[];
}

/** An `application-PROFILE` file, or a document with `spring.config.activate.on-profile`. */
export interface ProfileDocument {
  file: string;
  /** It counts if one of these names or expressions holds. */
  profiles: string[];
  /** The keys to which it would give another value than they have. */
  keys: string[];
}

export interface ConditionOutcome {
  /** A class, or `class#method` for a `@Bean` method. */
  source: string;
  matched: boolean;
  /** The names that a `@Bean` method gives its bean, where they are known and are not the method's. */
  beanNames?: string[];
  conditions: Condition[];
}

export interface Condition {
  /** The simple name of the condition's class. */
  name: string;
  matched: boolean;
  message: string;
  /** The properties that it read, as written. Null for one that is not set. */
  properties?: Record<string, string | null>;
}
