import {
  type Bean,
  type BeanIndex,
  type Definition,
  type Found,
  findBean,
  inventedMarker,
  type Lineage,
  type Merged,
  mergeBean,
} from '@spring-dump/core/model';
import { type Link, type Parts, partsOf } from '../explain/parts.js';
import { importChain } from '../explain/places.js';
import type { Symptom } from './finding.js';

export interface Wired extends Parts {
  bean: Bean;
  merged: Merged;
}

/** The beans of a context as Spring would create them: merged with their parents, inner beans too. */
export class Wiring {
  readonly lineage: Lineage;
  readonly beans = new Map<Bean, Wired>();
  /** Spring creates these while it starts: the singletons that are not lazy, and all that they lead to. */
  readonly eager = new Set<Bean>();
  private readonly prefixes = new Set(['${', '#{', inventedMarker]);

  constructor(lineage: Lineage) {
    this.lineage = lineage;
    for (const bean of (lineage[0] as BeanIndex).model.beans) {
      const merged = mergeBean(bean, lineage);
      const parts = partsOf(merged.definition, (inner) => this.mergeInner(inner).definition);
      this.beans.set(bean, { bean, merged, ...parts });
      if (isEagerSingleton(merged.definition)) this.eager.add(bean);
      const prefix = merged.definition.properties.find(({ name }) => name === 'placeholderPrefix')?.value;
      if (prefix?.kind === 'text' && prefix.text) this.prefixes.add(prefix.text);
    }
    for (const bean of this.eager) for (const { target } of this.needs(bean)) this.eager.add(target);
  }

  mergeInner(definition: Definition): Merged {
    return mergeBean({ definition }, this.lineage);
  }

  /** Whether the text holds a placeholder or an expression, so that only the running application knows it. */
  isDynamic(text: string): boolean {
    return [...this.prefixes].some((prefix) => text.includes(prefix));
  }

  find({ name, via }: Pick<Link, 'name' | 'via'>): Found | undefined {
    return findBean(name, this.lineage, via === 'parent-context' ? 1 : 0);
  }

  /** The beans of this context that creating a bean asks for, in order. */
  needs(bean: Bean): { link: Link; target: Bean }[] {
    const { links = [], merged } = this.beans.get(bean) ?? {};
    if (merged?.definition.abstract) return [];
    return links.flatMap((link) => {
      const found = ['ref', 'depends-on', 'factory-bean'].includes(link.via) ? this.find(link) : undefined;
      return found?.depth === 0 ? [{ link, target: found.bean }] : [];
    });
  }

  /** Where a finding about a bean points. */
  about({ bean, depth }: Found): Pick<Symptom, 'bean' | 'location' | 'importedFrom'> {
    const { loads, components } = (this.lineage[depth] as BeanIndex).model;
    const { location, component } = bean.origin;
    return { bean: bean.name, location, importedFrom: importChain(loads, components[component ?? -1]?.load) };
  }
}

export const isEagerSingleton = ({ abstract, lazyInit, scope = 'singleton' }: Definition): boolean =>
  !abstract && !lazyInit && scope === 'singleton';

export const laterNote = 'the context starts without it, and fails when it is first needed';
