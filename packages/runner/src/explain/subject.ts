import type { Classpath } from '@spring-dump/core/classpath';
import { BeanIndex, type Lineage, type Model, type Origin } from '@spring-dump/core/model';
import { expandContexts } from '../expand/expand-contexts.js';
import { readSources, Written } from '../judge/written.js';
import { lineageOf, withAncestors } from '../project/lineage.js';
import type { Context, Project } from '../project/project.js';
import { hideSecrets } from '../secrets/hide.js';
import { componentChain, importChain, jarOf } from './places.js';
import type { Provenance } from './result.js';

/** An expanded context, with the beans that snapshots leave out. */
export interface Subject {
  name: string;
  model: Model;
  lineage: Lineage;
  /** The name of each context of the lineage. */
  names: string[];
  /** False for a context that is here only as the parent of another. */
  asked: boolean;
  classpath?: Classpath;
  written: Written;
}

export async function subjectsOf(project: Project): Promise<Subject[]> {
  const contexts = withAncestors(project.contexts);
  for (const { request } of contexts) request.foresee = 'losers';
  const whole = await expandContexts(project, contexts);
  const models = hideSecrets(
    whole.map(({ unfilteredModel }) => unfilteredModel),
    project.classpath,
  );
  const expanded = whole.map(({ context }, at) => ({ context, unfilteredModel: models[at] as Model }));
  const indexes = new Map<Context, BeanIndex>(
    expanded.map(({ context, unfilteredModel }) => [context, new BeanIndex(unfilteredModel)]),
  );
  const sources = await readSources({ loads: models.flatMap(({ loads }) => loads) }, project);
  return expanded.map(({ context, unfilteredModel }) => ({
    name: context.name,
    model: unfilteredModel,
    lineage: lineageOf(context).map((one) => indexes.get(one) as BeanIndex),
    names: lineageOf(context).map(({ name }) => name),
    asked: project.contexts.includes(context),
    classpath: project.classpath,
    written: new Written(unfilteredModel, sources),
  }));
}

export function provenanceOf({ model, classpath, written }: Subject, { component, ...origin }: Origin): Provenance {
  const chain = componentChain(model, component);
  const handler = chain.find((one) => one.handler)?.handler;
  return {
    ...origin,
    ...written.spelling(origin.tag ? written.tagOf({ ...origin, component }) : undefined),
    importedFrom: importChain(model.loads, chain[0]?.load),
    handler,
    jar: handler && jarOf(handler, classpath),
  };
}
