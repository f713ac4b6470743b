import type { Definition } from '../../model/definition.js';
import type { Alias, Bean, Origin } from '../../model/model.js';
import { Rejection } from '../../util/diagnostic.js';
import { hasText } from '../../util/strings.js';
import { BeanBuilder } from '../handler-api/builder.js';
import type { Registry } from '../handler-api/types.js';
import { definitionReplacesAlias } from '../spring/beans.js';
import type { SpringLine } from '../spring/lines.js';

/** The definitions and aliases of one context, kept as DefaultListableBeanFactory keeps them. */
export class BeanRegistry implements Registry {
  readonly beans = new Map<string, Bean>();
  readonly aliases = new Map<string, Alias>();
  /** The names given to nameless inner beans. */
  readonly hashed = new Set<string>();
  registrations = 0;
  /** For each stem of a generated name, a number below which every name is taken. */
  private readonly counters = new Map<string, number>();

  constructor(
    private readonly line: SpringLine,
    private readonly originOf: (bean?: BeanBuilder) => Origin,
  ) {}

  has(name: string): boolean {
    return this.beans.has(name);
  }

  get(name: string): BeanBuilder | undefined {
    const bean = this.beans.get(name);
    return bean && new BeanBuilder(bean.definition);
  }

  names(): string[] {
    return [...this.beans.keys()];
  }

  register(name: string, bean: BeanBuilder, aliases: readonly string[] = []): void {
    const { definition } = bean;
    if (!hasText(name)) throw new Rejection('a bean cannot have an empty name', 'Give it an id.');
    if (definition.methods?.length && definition.factoryMethod !== undefined) {
      throw new Rejection(
        `the bean '${name}' has both a factory method and a lookup or replaced method`,
        'Remove one of them: Spring cannot override methods of an object that a factory makes.',
      );
    }
    const entry: Bean = { name, definition, origin: this.originOf(bean) };
    const earlier = this.beans.get(name);
    if (earlier?.definition === definition) Object.assign(entry, earlier);
    else if (earlier) {
      entry.overrode = earlier.overrode ?? [];
      entry.overrode.push({ definition: earlier.definition, origin: earlier.origin });
    } else if (this.aliases.has(name) && definitionReplacesAlias(this.line)) this.aliases.delete(name);
    this.beans.set(name, entry);
    this.registrations++;
    for (const alias of aliases) this.alias(name, alias);
  }

  registerGenerated(bean: BeanBuilder): string {
    const name = this.generateName(bean);
    this.register(name, bean);
    return name;
  }

  generateName(bean: BeanBuilder): string {
    const stem = stemOf(bean.definition);
    let count = this.counters.get(stem) ?? 0;
    while (this.beans.has(`${stem}#${count}`)) count++;
    this.counters.set(stem, count);
    return `${stem}#${count}`;
  }

  /** Stands in for a name that ends in an identity hash. It is longer than any, so no user's name can be taken for it. */
  innerName(stem: string): string {
    const name = `${stem}#${(0xabcde00000000 + this.hashed.size).toString(16)}`;
    this.hashed.add(name);
    return name;
  }

  remove(name: string): void {
    if (!this.beans.delete(name)) throw new Rejection(`there is no bean '${name}' to remove`, 'Define it first.');
    this.counters.clear();
  }

  alias(name: string, alias: string, location = this.originOf().location): void {
    if (!hasText(name) || !hasText(alias))
      throw new Rejection('an alias and its name cannot be empty', 'Fill in both.');
    if (alias === name) {
      this.aliases.delete(alias);
      return;
    }
    if (this.aliases.get(alias)?.name === name) return;
    for (let target = this.aliases.get(name); target; target = this.aliases.get(target.name)) {
      if (target.name === alias) {
        throw new Rejection(`'${alias}' and '${name}' would be aliases of each other`, 'Remove one of the aliases.');
      }
    }
    this.aliases.set(alias, { alias, name, location });
  }

  removeAlias(alias: string): void {
    if (!this.aliases.delete(alias)) throw new Rejection(`there is no alias '${alias}' to remove`, 'Define it first.');
  }

  isAlias(name: string): boolean {
    return this.aliases.has(name);
  }

  canonicalName(name: string): string {
    const alias = this.aliases.get(name);
    return alias ? this.canonicalName(alias.name) : name;
  }
}

/** What a generated name starts with. */
export function stemOf({ class: className, parent, factoryBean }: Definition): string {
  const made = factoryBean === undefined ? undefined : `${factoryBean}$created`;
  const stem = className ?? (parent === undefined ? made : `${parent}$child`);
  if (hasText(stem)) return stem;
  throw new Rejection('a bean without a name needs a class, a parent or a factory-bean', 'Add one of those, or an id.');
}
