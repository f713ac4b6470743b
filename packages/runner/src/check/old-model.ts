import { readDump } from '@spring-dump/core/dump';
import type { Model } from '@spring-dump/core/model';
import type { ContextConfig } from '../config/schema.js';
import { applyMasks, withoutExcluded } from '../expand/shape.js';

/** A dump's model under today's masks and exclusions, so that no report shows what the config hides. */
export function modelOfDump(text: string, file: string, settings: ContextConfig): { model: Model; unmasked: boolean } {
  const model = readDump(text, file);
  const unmasked = applyMasks(model, settings.mask);
  return { model: withoutExcluded(model, settings), unmasked };
}

export const emptyModel = (): Model => ({ beans: [], aliases: [], unexpanded: [], components: [], loads: [] });
