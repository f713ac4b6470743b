import type { Change } from '@spring-dump/core/compare';
import type { Location } from '@spring-dump/core/util';
import type { Level, Owner } from '../config/choices.js';
import type { Gap } from '../discovery/gap.js';

/** What reports list a change under: a tag as its file spells it, an auto-configuration, or the code that added the bean. */
export interface Heading {
  title: string;
  location?: Location;
}

/** The path of a change, for people. */
export interface Wording {
  heading?: Heading;
  /** With each item under its id or pattern. */
  shortPath?: string;
  /** In the words of a custom tag: `<intercept-url pattern="/admin/**"> access`. */
  element?: string;
}

export interface JudgedChange extends Change, Wording {
  /** Who declares the bean. */
  from?: Owner;
  level: Level;
  /** The `reason` of the rule that gave the level. */
  reason?: string;
  /** The bean was in XML, and this is the change by which a `@Bean` method now makes it. */
  migrated?: boolean;
  /** What else may explain the change. */
  note?: string;
  /** The place of the element that changed, or the bean's place in the dump where no source is known, as for a bean that was removed. */
  source?: Location;
  /** The nearest place that is a file of its own, where `source` lies in a jar. */
  anchor?: Location;
}

export interface ContextResult {
  name: string;
  /** `missing`: the context has no snapshot. `obsolete`: the snapshot has no context. Both fail. */
  status: 'passed' | 'failed' | 'missing' | 'obsolete';
  /** The snapshot, or the file that was compared. */
  file?: string;
  changes: JudgedChange[];
  /** The lines of a unified diff of the changed beans, of bounded length. */
  diff: string[];
}

export interface Comparison {
  passed: boolean;
  contexts: ContextResult[];
  /** The signs of beans or contexts that the snapshots lack. */
  incomplete?: (Gap & { level: 'warn' | 'fail' })[];
}

export const comparisonOf = (contexts: ContextResult[]): Comparison => ({
  passed: contexts.every(({ status }) => status === 'passed'),
  contexts,
});

export const isEditable = ({ file }: Location): boolean => !file.includes('!/') && !file.endsWith('.class');
