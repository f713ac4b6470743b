import { writeDump, writeJsonDump } from '@spring-dump/core/dump';
import type { Model } from '@spring-dump/core/model';
import { fail } from '@spring-dump/core/util';
import type { Options } from '../project/options.js';
import { noContext, openProject } from '../project/project.js';
import { loadSettings } from '../project/settings.js';
import { type Expanded, expandContexts } from './expand-contexts.js';

export interface Expansion {
  context: string;
  engine: 'native' | 'jvm';
  model: Model;
  /** The dump, as a snapshot would hold it. */
  xml(): string;
  json(): string;
}

/** Expands `options.files` as one context, or else the configured context. */
export async function expand(options: Options = {}): Promise<Expansion> {
  const project = await openProject(await loadSettings(options));
  const names = project.contexts.map(({ name }) => name);
  if (names.length === 0) noContext(project);
  if (names.length > 1) {
    fail('several-contexts', `expand prints one context, and there are ${names.length}: ${names.join(', ')}`, {
      remedy: `Pick one, as in --context ${names[0]}.`,
    });
  }
  const { context, engine, model } = (await expandContexts(project))[0] as Expanded;
  const layout = { style: project.style, order: context.settings.order };
  return {
    context: context.name,
    engine,
    model,
    xml: () => writeDump(model, layout),
    json: () => writeJsonDump(model, layout),
  };
}
