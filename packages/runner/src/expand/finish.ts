import { type Header, writeDump } from '@spring-dump/core/dump';
import type { Model } from '@spring-dump/core/model';
import type { Context, Project } from '../project/project.js';
import { readSnapshot, snapshotFile } from '../project/snapshot-files.js';
import { beanOrders } from './bean-orders.js';
import { applyMasks, withoutExcluded } from './shape.js';
import { Sources } from './sources.js';

/** Finishing changes a model in place, so it is done once. */
const finished = new WeakMap<Model, Model>();

/** An engine's model with its places in the source files, its masks applied, its orders and its header. */
export function finishModel(project: Project, context: Context, model: Model): Model {
  if (!finished.has(model)) {
    for (const load of model.loads) if (!load.importedFrom) load.pattern ??= context.globs.get(load.file);
    new Sources(project).relocateModel(model);
    const orders = beanOrders(model, project.classpath);
    applyMasks(model, context.settings.mask);
    finished.set(model, { ...model, ...(orders.length > 0 && { orders }) });
  }
  return { ...(finished.get(model) as Model), ...headerFor(context, project) };
}

/** Whether the dump of an engine's model is, byte for byte, the context's snapshot. */
export function givesSnapshot(project: Project, context: Context, model: Model): boolean {
  const { name, settings } = context;
  try {
    const snapshot = readSnapshot(snapshotFile(project.snapshotFolder, name));
    if (snapshot === undefined) return false;
    const dumped = withoutExcluded(finishModel(project, context, model), settings);
    return snapshot === writeDump(dumped, { style: project.style, order: settings.order });
  } catch {
    // The command meets the same fault later, if it needs the snapshot.
    return false;
  }
}

/** `parsed` goes without saying, except where it shows that discovery read initializers, fragments and overlays. */
function headerFor({ request: { stage } }: Context, { found }: Project): Header {
  if (stage === 'parsed' && !(found.source === 'discovery' && found.started)) return {};
  return { stage, ...(found.kept && { contextsKept: true }) };
}
