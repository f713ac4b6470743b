import type { Comparison } from '../judge/result.js';

/** With the engine `both`: the TypeScript engine's beans ("after") are not the JVM's ("before"). */
export class EnginesDiffer extends Error {
  readonly comparison: Comparison;

  constructor(comparison: Comparison) {
    super(`the engines differ on ${comparison.contexts.map(({ name }) => name).join(', ')}`);
    this.name = 'EnginesDiffer';
    this.comparison = comparison;
  }
}
