import type { Conditions, Definition } from '@spring-dump/core/model';
import type { Diagnostic } from '@spring-dump/core/util';
import type { WireForesight } from './foresight.js';
import type { WireWiring } from './wiring.js';

/** What the probe gave for one context. `again` is its second run, made where code from outside the Spring Framework ran. */
export interface WireResult {
  first: WireOutcome;
  again?: WireOutcome;
}

export type WireOutcome = WireModel | { status: 'failed'; diagnostics: WireDiagnostic[] };

/** What the probe's ModelWriter writes. */
export interface WireModel extends WireForesight {
  status: 'expanded';
  beans: WireBean[];
  aliases: { alias: string; name: string; at?: WirePlace }[];
  components: WireComponent[];
  loads: { file: string; pattern?: string; outer?: number; at?: WirePlace }[];
  warnings: WireDiagnostic[];
  files: string[];
  /** The names that end in an identity hash. */
  hashed: string[];
  /** Some collections are marked `unordered`, or some meta or trait holds a value in place of text. */
  unfinished?: boolean;
  wiring?: WireWiring[];
  /** For a Spring Boot application. */
  conditions?: Conditions;
  activeProfiles?: string[];
}

/** An index in `files`, a line and a column. */
export type WirePlace = [number, number, number];

export interface WireEntry {
  definition: Definition;
  /** Indexes in `components`. */
  component?: number;
  tag?: number;
  addedBy?: string;
  autoConfiguration?: string;
  /** Where the post-processor that added it is defined. */
  at?: WirePlace;
  changedBy?: string[];
  /** Its place among its maker's definitions, and so its generated number, is left to chance. */
  unordered?: boolean;
}

export interface WireBean extends WireEntry {
  name: string;
  overrode?: WireEntry[];
}

export interface WireComponent {
  /** Absent for the beans namespace. */
  namespace?: string;
  name: string;
  at: WirePlace;
  endLine: number;
  load: number;
  parent?: number;
  description?: string;
  attributes?: Record<string, string>;
  handler?: string;
}

export interface WireDiagnostic extends Diagnostic {
  /** Of a tag that lacks a handler or a schema. With `invalid-xml`, the message is only the tag's name. */
  namespace?: string;
  /** For `no-schema`: the locations that led to the schema, outermost first, and then its own. */
  schemas?: string[];
}
