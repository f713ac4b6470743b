import type { Model } from '../../model/model.js';
import { beansNamespace } from '../../model/tag-name.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import type { Element } from '../../xml/element-api.js';
import type { DocumentDefaults, Environment } from '../handler-api/types.js';
import type { HandlerTable } from './handler-table.js';
import type { Profiles } from './profiles.js';
import type { BeanRegistry } from './registry.js';
import type { Trace } from './trace.js';

/** The expansion of one context. */
export interface Run {
  environment: Environment & { profiles: Profiles };
  registry: BeanRegistry;
  handlers: HandlerTable;
  trace: Trace;
  unexpanded: Model['unexpanded'];
  /** How many pieces of XML that handlers made are being read, one inside another. */
  expansions: number;
  /** Adds a warning, unless the same one is there already. */
  warn(warning: Omit<Diagnostic, 'severity'>): void;
}

/** The inside of one `<beans>` element. */
export interface Scope {
  run: Run;
  defaults: DocumentDefaults;
  /** The names and aliases that its `<bean>` tags have taken, which no other there may take. */
  usedNames: Set<string>;
}

/** Whether a node is Spring's own to read. In a file with a DTD, it has no namespace. */
export function isStandard({ namespace }: Pick<Element, 'namespace'>): boolean {
  return namespace === beansNamespace || namespace === '';
}
