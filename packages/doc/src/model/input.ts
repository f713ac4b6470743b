import type { Model } from '@spring-dump/core/model';
import type { Reach } from '@spring-dump/core/xml';

export interface ContextInput {
  name: string;
  parent?: string;
  profiles?: string[];
  /** Every bean, with masks applied. */
  unfilteredModel: Model;
  /** `unfilteredModel` without the beans that are left out. */
  model: Model;
  /** The texts that masks took out of the model, and that the source files still hold. */
  hidden: ReadonlySet<string>;
  /** Globs on the names whose values are masked in every bean. */
  maskedNames: string[];
  /** What looks like a secret. The models have it hidden already, and the source files still hold it. */
  secrets?: { inText(text: string, labels: string[]): string; mayHold(text: string): boolean };
}

export interface SiteInput {
  title: string;
  /** Parents before their children. */
  contexts: ContextInput[];
  reach: Reach;
}
