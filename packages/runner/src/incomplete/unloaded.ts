import fs from 'node:fs';
import path from 'node:path';
import type { Gap } from '../discovery/gap.js';
import { layoutOf, mergedWebapp, relativeTo } from '../discovery/layout.js';
import { contextName } from '../discovery/names.js';
import { placeOf } from '../project/find-contexts.js';
import { contains } from '../project/settings.js';
import { type Evidence, type OwnClass, tolerating } from './evidence.js';

const configuration = 'org.springframework.context.annotation.Configuration';

/** The Spring files, initializers, fragments and overlays that no context stands for. */
export async function unloadedGaps(evidence: Evidence): Promise<Gap[]> {
  const { found } = evidence.project;
  if (found.source === 'files') return [];
  return [
    ...(found.started?.gaps ?? (await unreadSources(evidence))),
    ...(evidence.coversProject ? await unloadedFiles(evidence) : []),
  ];
}

async function unreadSources(evidence: Evidence): Promise<Gap[]> {
  const { project, upgradeCommand } = evidence;
  const { found, config, classpath } = project;
  if (found.source === 'discovery' && !found.kept) return [];
  const { furtherSources } = await import('../discovery/started-contexts.js');
  const sources = furtherSources(placeOf(project, classpath)).filter(({ cause }) => !cause.startsWith('application:'));
  if (sources.length === 0) return [];
  const { isAsInitWroteIt } = await import('../project/init-contexts.js');
  const remedy =
    found.source === 'discovery' || isAsInitWroteIt(project)
      ? `To move to the contexts that really start, run: ${upgradeCommand}`
      : `Remove "contexts" and "discovered" from the config, then run: ${upgradeCommand}`;
  // A list that was written by hand may well be what the initializer starts. Its XML files are accounted for apart.
  const mayBeCovered = found.source === 'config' && !config.discovered && !hasUnreadConfiguration(evidence);
  const merged = path.join(project.root, mergedWebapp);
  const readsOverlays = project.contexts.some(({ request }) => request.files.some((file) => contains(merged, file)));
  const isCovered = ({ cause, remedy: own }: Gap): boolean =>
    (mayBeCovered && cause.startsWith('initializer:')) || (readsOverlays && cause.startsWith('overlay:') && !own);
  return sources.filter((gap) => !isCovered(gap)).map((gap) => ({ ...gap, remedy: gap.remedy ?? remedy }));
}

function hasUnreadConfiguration(evidence: Evidence): boolean {
  const held = new Set(
    [...evidence.models.values()].flatMap(({ beans }) => beans.map(({ definition }) => definition.class)),
  );
  const isConditional = (own: OwnClass): boolean =>
    carries(own, 'org.springframework.context.annotation.Conditional', evidence);
  return (
    evidence.coversProject &&
    evidence
      .ownClasses()
      .some(
        (own) => !own.isAbstract && !held.has(own.name) && carries(own, configuration, evidence) && !isConditional(own),
      )
  );
}

const carries = ({ annotations }: OwnClass, wanted: string, { types }: Evidence): boolean =>
  types.withMeta(annotations).some(({ type }) => type === wanted);

async function unloadedFiles({ project, models }: Evidence): Promise<Gap[]> {
  const layout = layoutOf(placeOf(project, project.classpath));
  if (![...layout.resourceFolders, layout.webappFolder].some((folder) => fs.existsSync(folder))) return [];
  const [{ findSpringFiles }, { ImportGraph }] = await Promise.all([
    import('../discovery/spring-files.js'),
    import('../discovery/imports.js'),
  ]);
  const files = tolerating(() => findSpringFiles(layout)) ?? [];
  const loaded = new Set([...models.values()].flatMap(({ loads }) => loads.map(({ file }) => file)));
  const isLoaded = ({ file, path: name, isResource }: (typeof files)[number]): boolean =>
    loaded.has(file) || (isResource && loaded.has(project.classpath?.find(name)?.file as string));
  // A file that only an inactive profile imports is that profile's gap.
  const graph = new ImportGraph(files, layout);
  const reached = graph.reachedFrom(
    files.filter(isLoaded),
    Object.assign({}, ...[...models.keys()].map(({ settings }) => settings.properties)),
  );
  const left = files.filter((file) => !reached.has(file));
  return new ImportGraph(left, layout).roots().map(({ file, location }) => {
    const name = relativeTo(project.root, file);
    const context = {
      [contextName(path.basename(file, '.xml'), Object.keys(project.found.configs))]: { files: [location] },
    };
    const contexts = JSON.stringify(
      project.found.source === 'config' ? context : { ...project.found.configs, ...context },
    );
    return {
      cause: `file:${name}`,
      message: `no context loads ${name}, so the snapshots lack its beans`,
      location: { file },
      remedy: `If the application loads it, add ${contexts.slice(1, -1)} under "contexts" in the config.`,
    };
  });
}
