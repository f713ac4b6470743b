import type { Model } from '@spring-dump/core/model';
import { EnginesDiffer } from '../expand/engines-differ.js';
import { expandContexts } from '../expand/expand-contexts.js';
import { definitionsOf, visitTexts } from '../expand/named-text.js';
import { applyMasks } from '../expand/shape.js';
import type { Context, Project } from '../project/project.js';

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
    const before = context.settings.mask?.length ? textsOf(unfilteredModel) : [];
    const after = applyMasks(unfilteredModel, context.settings.mask) ? textsOf(unfilteredModel) : before;
    return { context, unfilteredModel, hidden: new Set(before.filter((text, index) => text !== after[index])) };
  });
}

function textsOf(model: Model): string[] {
  const texts: string[] = [];
  for (const { definition } of definitionsOf(model)) visitTexts(definition, ({ text }) => texts.push(text));
  return texts;
}
