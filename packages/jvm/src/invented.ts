import type { Bean, Model } from '@spring-dump/core/model';
import type { Diagnostic } from '@spring-dump/core/util';
import { RunMerger } from './run-merger.js';
import { pairUp, settleNumbers } from './shuffled.js';

/** Puts the marker wherever a second run differs from `model`. Gives a diagnostic if they differ in more than values. */
export function markInvented(model: Model, again: Model): Diagnostic | undefined {
  if (model.beans.length !== again.beans.length || model.aliases.length !== again.aliases.length) {
    return unstable('the number of beans or aliases differs from one run to the next');
  }
  settleNumbers(model, again);
  const beans = pairUp(model.beans, again.beans, (bean) => bean.name);
  const aliases = pairUp(model.aliases, again.aliases, (entry) => entry.alias);
  const merger = new RunMerger([
    ...beans.map(([first, second]): [string, string] => [first.name, second.name]),
    ...aliases.map(([first, second]): [string, string] => [first.alias, second.alias]),
  ]);
  for (const [first, second] of beans) {
    first.name = merger.mergeText(first.name, second.name);
    if (!merger.mergeInto(first.definition, second.definition)) {
      return unstable(`the bean ${first.name} differs from one run to the next in more than its values`, first);
    }
    // What was overridden is in no dump, so its shape need not hold.
    merger.mergeInto(first.overrode, second.overrode);
  }
  for (const [first, second] of aliases) {
    first.alias = merger.mergeText(first.alias, second.alias);
    first.name = merger.mergeText(first.name, second.name);
  }
  return undefined;
}

function unstable(message: string, bean?: Bean): Diagnostic {
  const remedy = 'Make the handler or post-processor register the same definitions each time.';
  return { id: 'unstable', severity: 'error', message, location: bean?.origin.location, remedy };
}
