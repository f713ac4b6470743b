import {
  type Bean,
  type BeanIndex,
  type Definition,
  type Foresight,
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

export interface Need {
  link: Link;
  target: Bean;
  depth: number;
}

const creating = new Set<Link['via']>(['ref', 'parent-context', 'depends-on', 'factory-bean']);
const isEarly = ({ early }: Link): boolean => early;

/** The beans of a context as Spring would create them: merged with their parents, inner beans too. */
export class Wiring {
  readonly lineage: Lineage;
  readonly beans = new Map<Bean, Wired>();
  /** Spring creates these while it starts: the singletons that are not lazy, and all that they lead to. */
  readonly eager = new Set<Bean>();
  /** The beans that the context itself asks for as it starts, in order. */
  readonly roots: Bean[];
  /** The bean post-processors and all that they need, which may be created too early to be advised. */
  readonly beforeProxies: Set<Bean>;
  readonly foresight?: Foresight;
  private readonly prefixes = new Set(['${', '#{', inventedMarker]);

  constructor(
    index: BeanIndex,
    private readonly parent?: Wiring,
  ) {
    this.lineage = [index, ...(parent?.lineage ?? [])];
    this.foresight = index.model.foresight;
    for (const bean of index.model.beans) {
      const merged = mergeBean(bean, this.lineage);
      const parts = partsOf(merged.definition, (inner) => this.mergeInner(inner).definition);
      this.beans.set(bean, { bean, merged, ...parts });
      const prefix = merged.definition.properties.find(({ name }) => name === 'placeholderPrefix')?.value;
      if (prefix?.kind === 'text' && prefix.text) this.prefixes.add(prefix.text);
    }
    const named = (names: string[] = []): Bean[] => names.flatMap((name) => index.byName.get(name) ?? []);
    this.roots = [
      ...named(this.foresight?.processors),
      ...index.model.beans.filter((bean) => isEagerSingleton(this.definitionOf(bean))),
      ...named(this.foresight?.lifecycles).filter((bean) => this.scopeOf(bean) === 'singleton'),
    ];
    this.create(named(this.foresight?.processors));
    this.beforeProxies = new Set(this.eager);
    this.create(this.roots);
  }

  /** A child context may ask for a bean that its parent left lazy. */
  private create(beans: Bean[]): void {
    const pending = new Set(beans);
    for (const bean of pending) {
      if (this.eager.has(bean)) continue;
      this.eager.add(bean);
      for (const { target, depth } of this.requests(bean)) {
        if (depth === 0) pending.add(target);
        else this.at(depth).create([target]);
      }
    }
  }

  /** EventListenerMethodProcessor asks for the type of every bean, lazy or not. */
  get loadsEveryClass(): boolean {
    const name = 'org.springframework.context.event.internalEventListenerProcessor';
    return this.foresight !== undefined && (this.lineage[0] as BeanIndex).byName.has(name);
  }

  /** The context at that place in the lineage. */
  at(depth: number): Wiring {
    return depth > 0 && this.parent ? this.parent.at(depth - 1) : this;
  }

  definitionOf(bean: Bean): Definition {
    return this.beans.get(bean)?.merged.definition ?? bean.definition;
  }

  scopeOf(bean: Bean): string {
    return this.definitionOf(bean).scope ?? 'singleton';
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
  needs(bean: Bean): Need[] {
    return this.requests(bean).filter(({ depth }) => depth === 0);
  }

  /** The same with the beans of the parent contexts. */
  requests(bean: Bean): Need[] {
    const { links = [], merged } = this.beans.get(bean) ?? {};
    if (merged?.definition.abstract) return [];
    const injected = (bean.injections ?? []).flatMap(({ status, targets, point, early = false }): Link[] =>
      status === 'resolved' ? targets.map((name) => ({ name, via: 'ref', path: point, early, holder: bean })) : [],
    );
    // Spring fills annotated fields before it sets the definition's properties.
    const all = [links.filter(isEarly), injected.filter(isEarly), injected, links].flat();
    return [...new Set(all)].flatMap((link) => {
      const found = creating.has(link.via) ? this.find(link) : undefined;
      return found ? [{ link, target: found.bean, depth: found.depth }] : [];
    });
  }

  /** Says where a bean comes from, if its place does not. */
  sourceNotes({ name, definition, origin: { addedBy, tag } }: Bean): string[] {
    if (addedBy?.startsWith('@Bean')) return [`'${name}' is made by ${addedBy}`];
    return definition.class && (addedBy || tag === 'context:component-scan')
      ? [`'${name}' is ${definition.class}`]
      : [];
  }

  /** Where a finding about a bean points. */
  about({ bean, depth }: Found): Pick<Symptom, 'bean' | 'location' | 'importedFrom'> {
    const { loads, components } = (this.lineage[depth] as BeanIndex).model;
    const { location, component } = bean.origin;
    return { bean: bean.name, location, importedFrom: importChain(loads, components[component ?? -1]?.load) };
  }
}

const isEagerSingleton = ({ abstract, lazyInit, scope = 'singleton' }: Definition): boolean =>
  !abstract && !lazyInit && scope === 'singleton';

export const laterNote = 'the context starts without it, and fails when it is first needed';
