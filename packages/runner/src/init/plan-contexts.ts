import type { Classpath } from '@spring-dump/core/classpath';
import type { Model } from '@spring-dump/core/model';
import type { ContextConfig } from '../config/schema.js';
import type { Discovery } from '../discovery/contexts.js';
import type { EngineRun } from '../expand/engines.js';
import { runStages } from '../expand/stages.js';
import { Evidence } from '../incomplete/evidence.js';
import { contextsForProfiles, uncoveredProfiles } from '../incomplete/profiles.js';
import { type Context, openProject, type Project, projectOf } from '../project/project.js';
import type { Settings } from '../project/settings.js';

type Configs = Record<string, ContextConfig>;

export interface Plan {
  contexts: Configs;
  started?: Discovery;
}

/** The contexts that a new config gets: those that are discovered and one for each profile, each with its stage. */
export async function planContexts(settings: Settings, classpath: Classpath): Promise<Plan> {
  const config = { ...settings.config, contexts: undefined, discovered: undefined };
  const options = { ...settings.options, upgrade: true, contexts: undefined, profiles: undefined };
  const project = await openProject({ ...settings, config, options, classpath, contexts: [] });
  const runs = await runStages(project, project.contexts);
  const contexts = withStages(runs, project);
  const variants = await profileVariants(project, runs);
  const configs = { ...project.found.configs, ...variants };
  const varied = await projectOf({ ...project, found: { ...project.found, configs } });
  for (const { name, request } of varied.contexts) request.stage = contexts[name]?.stage ?? request.stage;
  const variantRuns = await runStages(
    varied,
    varied.contexts.filter(({ name }) => name in variants),
  );
  for (const { context, outcome } of variantRuns) {
    if (outcome.status === 'failed')
      settings.listener.note?.(`Left out the context ${context.name}: ${outcome.diagnostics[0]?.message}.`);
  }
  const added = withStages(
    variantRuns.filter(({ outcome }) => outcome.status === 'expanded'),
    varied,
  );
  for (const [name, own] of Object.entries(added)) {
    if (own.parent !== undefined && !(own.parent in contexts)) continue;
    contexts[name] = own;
    settings.listener.note?.(`Added the context ${name}, with the profiles [${own.profiles?.join(', ')}].`);
  }
  return { contexts, started: project.found.started };
}

/** The config of each run's context, with the stage that was chosen for it. A context that failed gets none. */
export function withStages(runs: EngineRun[], { found, listener }: Project): Configs {
  return Object.fromEntries(
    runs.map(({ context: { name, request, settings }, outcome }) => {
      const own = found.configs[name] as ContextConfig;
      const fallback = outcome.status === 'expanded' && outcome.warnings.find(({ id }) => id === 'stage-fallback');
      if (fallback) listener.warning?.(fallback);
      if (outcome.status === 'failed' || fallback || settings.stage) return [name, own];
      // A stage that a config names may connect, and one that was chosen for the user may not.
      const offline = request.stage === 'processed' && !request.application && settings.network === undefined;
      return [name, { ...own, stage: request.stage, ...(offline && { network: false }) }];
    }),
  );
}

async function profileVariants(project: Project, runs: EngineRun[]): Promise<Configs> {
  const models = new Map<Context, Model>();
  for (const { context, outcome } of runs) if (outcome.status === 'expanded') models.set(context, outcome.model);
  const { configs } = project.found;
  const variants: Configs = {};
  // Those that need few profiles come first, since a context that is added may cover the others too.
  const uncovered = (await uncoveredProfiles(new Evidence(project, models))).sort(
    (a, b) => a.names.length - b.names.length,
  );
  const added: { context: Context; profiles: string[] }[] = [];
  for (const { contexts, profiles, holdsWith } of uncovered) {
    const [context] = contexts;
    if (!context || !profiles || added.some((one) => contexts.includes(one.context) && holdsWith(one.profiles)))
      continue;
    added.push({ context, profiles });
    Object.assign(variants, contextsForProfiles(context, profiles, configs));
  }
  return Object.fromEntries(Object.entries(variants).filter(([name]) => !(name in configs)));
}
