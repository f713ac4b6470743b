import { append } from '../util/group.js';
import type { Definition } from './definition.js';
import type { Bean, Model } from './model.js';
import { type Reference, referencesOf } from './references.js';

/** Look-ups on one model. */
export class BeanIndex {
  readonly model: Model;
  readonly byName: ReadonlyMap<string, Bean>;
  private readonly aliases: ReadonlyMap<string, string>;
  private referrers?: Map<Bean, { from: Bean; reference: Reference }[]>;

  constructor(model: Model) {
    this.model = model;
    this.byName = new Map(model.beans.map((bean) => [bean.name, bean]));
    this.aliases = new Map(model.aliases.map(({ alias, name }) => [alias, name]));
  }

  /** The name at the end of a chain of aliases, without the `&` that asks for a factory itself. */
  canonical(name: string): string {
    let current = name.replace(/^&+/, '');
    for (let steps = 0; steps < this.aliases.size && this.aliases.has(current); steps++) {
      current = this.aliases.get(current) ?? current;
    }
    return current;
  }

  resolve(name: string): Bean | undefined {
    return this.byName.get(this.canonical(name));
  }

  /** The parent beans of a definition that are in this context, nearest first. */
  parentsOf(definition: Definition): Bean[] {
    const parents = new Set<Bean>();
    let parent = definition.parent === undefined ? undefined : this.resolve(definition.parent);
    while (parent && parent.definition !== definition && !parents.has(parent)) {
      parents.add(parent);
      parent = parent.definition.parent === undefined ? undefined : this.resolve(parent.definition.parent);
    }
    return [...parents];
  }

  /** A definition's class, or the one that it inherits. */
  classOf(definition: Definition): string | undefined {
    return definition.class ?? this.parentsOf(definition).find((parent) => parent.definition.class)?.definition.class;
  }

  referrersOf(bean: Bean): { from: Bean; reference: Reference }[] {
    if (!this.referrers) {
      this.referrers = new Map();
      for (const from of this.model.beans) {
        for (const reference of referencesOf(from.definition)) {
          const target = reference.via === 'parent-context' ? undefined : this.resolve(reference.name);
          if (target) append(this.referrers, target, { from, reference });
        }
      }
    }
    return this.referrers.get(bean) ?? [];
  }
}
