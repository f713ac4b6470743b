import { writeDump } from '@spring-dump/core/dump';
import { fail } from '@spring-dump/core/util';
import type { Gap } from '../discovery/gap.js';
import { giveClasspath } from '../expand/engines.js';
import { type Expanded, expandContexts } from '../expand/expand-contexts.js';
import { findGaps } from '../incomplete/gaps.js';
import { noContext, type Project } from '../project/project.js';
import { listSnapshots, snapshotFile } from '../project/snapshot-files.js';

export interface Prepared {
  current: (Expanded & { file: string; text: string })[];
  /** Snapshots whose context is gone. */
  obsolete: string[];
  /** The signs of beans or contexts that the snapshots lack. */
  gaps: Gap[];
}

/** What `dump` would write and remove, which is also what `check` holds the snapshots against. */
export async function prepareSnapshots(project: Project): Promise<Prepared> {
  const { options, config, contexts, snapshotFolder, style } = project;
  const obsolete = options.contexts?.length
    ? []
    : listSnapshots(
        snapshotFolder,
        contexts.map(({ name }) => name),
      );
  if (contexts.length + obsolete.length === 0) {
    if (!options.ifPresent) noContext(project);
    project.listener.note?.('No Spring context here, so there is nothing to do.');
  }
  if (contexts.length > 0 && !project.classpath && !(options.keepUnexpanded ?? config.keepUnexpanded)) {
    fail(
      'no-classpath',
      "there is no classpath, so the snapshot could lack beans that the project's Spring registers",
      {
        location: project.configFile ? { file: project.configFile } : undefined,
        remedy: `${giveClasspath} To keep unknown tags as written instead, set "keepUnexpanded": true.`,
      },
    );
  }
  const current = (await expandContexts(project)).map((expanded) => {
    const { name, settings } = expanded.context;
    const text = writeDump(expanded.model, { style, order: settings.order });
    return { ...expanded, file: snapshotFile(snapshotFolder, name), text };
  });
  const gaps = await findGaps(
    project,
    new Map(current.map(({ context, unfilteredModel }) => [context, unfilteredModel])),
  );
  return { current, obsolete, gaps };
}
