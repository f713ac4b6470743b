import type { Bean, Foresight, Model, Origin } from '@spring-dump/core/model';

/** What the probe's package `foresee` adds to a model. */
export interface WireForesight {
  foresight?: Foresight;
  /** Scanned classes and `@Bean` methods that lost their name unseen. `tag` is an index in `components`. */
  losers?: { name: string; class: string; factoryMethod?: string; addedBy?: string; tag?: number }[];
}

export function addForesight(model: Model, { foresight, losers = [] }: WireForesight): void {
  if (foresight) model.foresight = foresight;
  const byName = new Map<string, Bean>(losers.length > 0 ? model.beans.map((bean) => [bean.name, bean]) : []);
  for (const { name, addedBy, tag, ...made } of losers) {
    const winner = byName.get(name);
    if (!winner) continue;
    const origin: Origin =
      tag === undefined
        ? { addedBy }
        : { tag: 'context:component-scan', component: tag, location: model.components[tag]?.location };
    winner.overrode ??= [];
    winner.overrode.push({ definition: { ...made, constructorArgs: [], properties: [] }, origin });
  }
}
