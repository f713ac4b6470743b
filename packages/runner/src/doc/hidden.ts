import type { Model } from '@spring-dump/core/model';
import { EnginesDiffer } from '../expand/engines-differ.js';
import { expandContexts } from '../expand/expand-contexts.js';
import type { Context, Project } from '../project/project.js';
import { maskTexts } from '../secrets/masks.js';

/** Expands the contexts, and tells which texts their masks hid. */
export async function expandWithHidden(
  project: Project,
  contexts: Context[],
): Promise<{ context: Context; unfilteredModel: Model; hidden: Set<string> }[]> {
  const unmasked = contexts.map((context) => ({ ...context, settings: { ...context.settings, mask: [] } }));
  const expanded = await expandContexts(project, unmasked).catch((error: unknown) => {
    // That report shows values, so it has to come from masked models.
    if (error instanceof EnginesDiffer) return expandContexts(project, contexts);
    throw error;
  });
  return expanded.map(({ unfilteredModel }, at) => {
    const context = contexts[at] as Context;
    return { context, unfilteredModel, hidden: maskTexts(unfilteredModel, context.settings.mask ?? []) };
  });
}
