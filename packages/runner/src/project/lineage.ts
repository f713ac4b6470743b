import type { Context } from './project.js';

/** A context, followed by its ancestors. */
export function lineageOf(context: Context): Context[] {
  return context.parent ? [context, ...lineageOf(context.parent)] : [context];
}

/** The contexts with their ancestors, each once and after its parent. */
export function withAncestors(contexts: Context[]): Context[] {
  return [...new Set(contexts.flatMap((context) => lineageOf(context).reverse()))];
}
