import path from 'node:path';
import { isPattern, openClasspath, splitPattern } from '@spring-dump/core/classpath';
import { DumpError } from '@spring-dump/core/util';
import { applicationSources, findApplications, withApplications } from './applications.js';
import { type Discovery, discoverContexts, discoveryOf } from './contexts.js';
import { type Gap, uniqueGaps } from './gap.js';
import { applyInitializers, type JvmSettings } from './initializers.js';
import { type Layout, layoutOf, type Place } from './layout.js';
import { Overlays } from './overlays.js';
import { findSpringFiles } from './spring-files.js';
import { readWebApplication } from './web-application.js';
import { webContexts } from './web-contexts.js';

export type { Gap, JvmSettings, Place };

/**
 * What could add to, or change, the contexts that `discoverContexts` gives. Needs no Java. Those that have no remedy
 * are what `discoverStartedContexts` reads; the others stay gaps there too.
 */
export function furtherSources(project: Place): Gap[] {
  const layout = layoutOf(project);
  if (findApplications(layout).standAlone) return applicationSources(layout);
  const overlays = project.overlays?.length ? new Overlays(project) : undefined;
  const gaps = [...applicationSources(layout), ...(overlays?.sources ?? []), ...(overlays?.gaps ?? [])];
  try {
    const { deployment, sources } = readWebApplication(layout);
    gaps.push(...sources, ...deployment.gaps);
    gaps.push(...webContexts(deployment, layout, 'as a property').gaps);
  } catch (error) {
    if (!(error instanceof DumpError)) throw error;
    for (const { id, message, location, remedy } of error.diagnostics) {
      gaps.push({ cause: `${id}:${path.basename(location?.file ?? '')}`, message, location, remedy });
    }
  }
  return uniqueGaps(gaps);
}

/** The contexts that Spring Boot or a servlet container would start, and what was found but could not be made a context. */
export async function discoverStartedContexts(project: Place, jvm: JvmSettings): Promise<Discovery & { gaps: Gap[] }> {
  if (findApplications(layoutOf(project)).standAlone) {
    return { ...(withApplications(undefined, layoutOf(project)) ?? discoverContexts(project)), gaps: [] };
  }
  const overlays = project.overlays?.length ? new Overlays(project) : undefined;
  const added = overlays?.sources.length ? overlays.merge() : undefined;
  const layout = layoutOf(project);
  if (overlays && added) layout.webappFolder = overlays.folder;
  if (added?.length) {
    const entries = project.classpath?.roots.map(({ file }) => file.split('!/')[0] ?? file) ?? [];
    layout.classpath = openClasspath([...entries, ...added]);
  }
  const application = readWebApplication(layout);
  const deployment = await applyInitializers(application, layout, jvm);
  const declared = webContexts(deployment, layout, 'as a property');
  const plain = added || application.sources.length > 0 ? discoveryOf(declared, layout) : discoverContexts(project);
  const discovery = withApplications(declared.contexts.size > 0 ? plain : undefined, layout) ?? plain;
  const gaps = [...(overlays?.gaps ?? []), ...deployment.gaps, ...declared.gaps];
  if (added?.length) gaps.push(...splitFolders(discovery, layout));
  return { ...discovery, ...(added?.length && { classpath: added }), gaps: uniqueGaps(gaps) };
}

/** A `classpath:` pattern looks in one root. In the war, the project's classes and an overlay's are that one root. */
function splitFolders({ contexts }: Discovery, layout: Layout): Gap[] {
  const roots = layout.classpath?.roots ?? [];
  const halves = roots.filter(
    ({ file }, index) => index === 0 || file === path.join(layout.webappFolder, 'WEB-INF/classes'),
  );
  const locations = [
    ...Object.values(contexts).flatMap(({ files = [] }) => files),
    ...findSpringFiles(layout).flatMap(({ imports }) => imports),
  ];
  return locations.flatMap((location) => {
    const pattern = /^classpath:\/*(.*)/.exec(location)?.[1] ?? '';
    if (!isPattern(pattern) || halves.filter((root) => root.hasFolder(splitPattern(pattern).folder)).length < 2)
      return [];
    const message = `${location} also matches files of a war overlay, which are not read`;
    return { cause: `overlay:${location}`, message, remedy: 'Start the location with classpath*: instead.' };
  });
}
