import path from 'node:path';
import type { Model } from '@spring-dump/core/model';
import { fail } from '@spring-dump/core/util';
import {
  type ContextInput,
  colourBeans,
  type DocContext,
  type Earlier,
  linkJavadoc,
  markChanges,
  mergeProxies,
  type Site,
  siteOf,
} from '@spring-dump/doc';
import { emptyModel } from '../check/old-model.js';
import { versionsAt } from '../check/versions-at.js';
import { applyMasks, withoutExcluded } from '../expand/shape.js';
import { type Context, noContext, openProject, type Project } from '../project/project.js';
import { loadSettings } from '../project/settings.js';
import { Secrets } from '../secrets/hide.js';
import { expandWithHidden } from './hidden.js';
import type { Shaping, SiteOptions } from './options.js';

/** Expands the contexts and decorates their model. The site also holds the parents of the contexts that were `asked` for. */
export async function loadSite(options: SiteOptions): Promise<{ site: Site; asked: DocContext[] }> {
  const project = await openProject(await loadSettings(options));
  const shaping = <Key extends keyof Shaping>(key: Key): Shaping[Key] =>
    options[key] ?? (project.config.doc as Shaping)?.[key];
  if (project.contexts.length === 0) {
    if (!options.ifPresent) noContext(project);
    project.listener.note?.('No Spring context here, so there is nothing to do.');
  }
  const lineage = (context: Context): Context[] => [...(context.parent ? lineage(context.parent) : []), context];
  const contexts = [...new Set(project.contexts.flatMap(lineage))];
  const exclude = shaping('exclude') ?? [];
  const { since } = options;
  const earlier =
    since === undefined || contexts.length === 0 ? undefined : await earlierAt(since, project, contexts, exclude);
  options.progress?.('Expanding the beans');
  const expanded = await expandWithHidden(project, contexts);
  const models = [...(earlier?.values() ?? [])].flatMap(({ model }) => model ?? []);
  const secrets = new Secrets([...models, ...expanded.map((one) => one.unfilteredModel)], project.classpath);
  for (const version of earlier?.values() ?? []) version.model &&= secrets.hide(version.model);
  const inputs = expanded.map(
    ({ context: { name, parent, settings }, unfilteredModel: whole, hidden }): ContextInput => {
      const unfilteredModel = secrets.hide(whole);
      const model = withoutExcluded(unfilteredModel, {
        ...settings,
        exclude: [...(settings.exclude ?? []), ...exclude],
      });
      const maskedNames = (settings.mask ?? []).filter((mask) => typeof mask === 'string');
      const { profiles } = settings;
      return { name, parent: parent?.name, profiles, unfilteredModel, model, hidden, maskedNames, secrets };
    },
  );
  for (const [name, { removed }] of earlier ?? []) {
    if (removed)
      inputs.push({ name, unfilteredModel: emptyModel(), model: emptyModel(), hidden: new Set(), maskedNames: [] });
  }
  options.progress?.('Reading the source files');
  const { root, classpath } = project;
  const site = await siteOf({
    title: shaping('title') ?? path.basename(root),
    contexts: inputs,
    reach: { root, classpath },
  });
  const decorators = [
    ...(since !== undefined && earlier ? [markChanges(since, earlier)] : []),
    mergeProxies(shaping('mergeProxies') ?? {}),
    colourBeans(shaping('colours') ?? {}),
    linkJavadoc(shaping('javadoc') ?? {}),
    ...(options.decorators ?? []),
  ];
  for (const decorate of decorators) await decorate(site);
  const isAsked = ({ name, status }: DocContext): boolean =>
    status === 'removed' || project.contexts.some((one) => one.name === name);
  return { site, asked: site.contexts.filter(isAsked) };
}

/** The snapshots at `ref`, shaped as the contexts are today. */
async function earlierAt(
  ref: string,
  project: Project,
  contexts: Context[],
  exclude: Shaping['exclude'],
): Promise<Map<string, Earlier>> {
  const versions = await versionsAt(ref, project);
  const { files, contexts: chosen } = project.options;
  if (files?.length ? !versions.has(contexts[0]?.name ?? '') : versions.size === 0) {
    fail(
      'no-snapshot',
      `there is no snapshot${files?.length ? ` named ${contexts[0]?.name}` : ''} at ${ref} to compare with`,
      {
        location: { file: project.snapshotFolder },
        remedy: 'Name a ref at which the output of "spring-dump dump" was committed.',
      },
    );
  }
  const shaped = (model: Model): Model => withoutExcluded(model, { exclude });
  const earlier = new Map<string, Earlier>();
  for (const [name, { model }] of versions) {
    const settings = contexts.find((context) => context.name === name)?.settings;
    if (settings) applyMasks(model, settings.mask);
    if (settings || !(files?.length || chosen?.length))
      earlier.set(name, { model: shaped(model), order: settings?.order, removed: !settings });
  }
  return earlier;
}
