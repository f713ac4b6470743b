import { compareModels } from '@spring-dump/core/compare';
import { BeanIndex, type Model } from '@spring-dump/core/model';
import { sortedBy } from '@spring-dump/core/util';
import { addLink, dependenciesOf } from '../model/links.js';
import { pageNames } from '../model/page-names.js';
import { beanOf, targetOf } from '../model/site.js';
import type { Decorator, DocBean, DocContext } from '../model/types.js';

export interface Earlier {
  /** Absent for a context that is new. */
  model?: Model;
  order?: 'name' | 'registration';
  /** The context is gone. */
  removed?: boolean;
}

const nothing: Model = { beans: [], aliases: [], unexpanded: [], components: [], loads: [] };

/** Marks what differs from each context's model at `ref`, and brings back the removed beans and references. */
export function markChanges(ref: string, earlier: ReadonlyMap<string, Earlier>): Decorator {
  return (site) => {
    site.since = ref;
    for (const context of site.contexts) {
      const { model, order, removed } = earlier.get(context.name) ?? {};
      if (removed || !model) context.status = removed ? 'removed' : 'added';
      const old = new BeanIndex(model ?? nothing);
      addRemovedLinks(old, markBeans(context, old, order));
    }
  };
}

/** Returns the bean that each old name leads to. */
function markBeans(context: DocContext, old: BeanIndex, order: Earlier['order']): Map<string, DocBean> {
  const current = new Map(context.beans.map((bean) => [bean.name, bean]));
  const successors = new Map(current);
  const gone = new Map<string, DocBean>();
  const changes = compareModels(old.model, context.model, { order });
  const pageOf = pageNames(old.byName.keys());
  for (const change of changes) {
    const was = change.change === 'removed' ? old.byName.get(change.bean) : undefined;
    if (!was) continue;
    const bean = beanOf(was, context, `removed~${pageOf(was.name)}`);
    gone.set(was.name, Object.assign(bean, { status: 'removed', class: old.classOf(was.definition) }));
  }
  for (const change of changes) {
    const [here, removed] = [current.get(change.bean), gone.get(change.bean)];
    const bean = change.change === 'removed' ? removed : (here ?? removed);
    (bean ?? context).changes.push(change);
    if (!bean) continue;
    bean.status = change.change === 'added' ? 'added' : (bean.status ?? 'changed');
    if (change.oldName !== undefined) successors.set(change.oldName, bean);
  }
  context.beans = sortedBy([...context.beans, ...gone.values()], ({ name }) => name.toLowerCase());
  return new Map([...successors, ...gone]);
}

function addRemovedLinks(old: BeanIndex, successors: Map<string, DocBean>): void {
  for (const bean of old.model.beans) {
    const { name, definition } = bean;
    const from = successors.get(name);
    if (!from?.status) continue;
    for (const { name: target, via, label } of dependenciesOf(definition, bean)) {
      const was = via === 'parent-context' ? undefined : old.resolve(target);
      const to = was && was.name !== name ? successors.get(was.name) : targetOf(from, target, via);
      if (typeof to !== 'object' || from.links.some((link) => link.to === to && link.label === label)) continue;
      addLink({ from, to, via, label, removed: true });
    }
  }
}
