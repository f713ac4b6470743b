import type { Location } from '@spring-dump/core/util';
import type { Level } from '../config/choices.js';
import type { FindingId } from '../config/finding-kinds.js';

export interface Finding {
  id: FindingId;
  level: Level;
  /** The contexts that have it. None for a finding about the classpath. */
  contexts: string[];
  message: string;
  bean?: string;
  location?: Location;
  /** The `<import>` tags that led to the file, innermost first. */
  importedFrom?: Location[];
  /** Other places that take part. Each reads as its text, followed by its location. */
  related?: { text: string; location: Location }[];
  notes?: string[];
  remedy?: string;
}

/** What a check reports. With `mild`, the application may well start, so the default level is no more than `warn`. */
export type Symptom = Omit<Finding, 'level' | 'contexts'> & { mild?: boolean };

export const firstFew = (names: string[]): string =>
  `${names.slice(0, 3).join(', ')}${names.length > 3 ? ' and others' : ''}`;
