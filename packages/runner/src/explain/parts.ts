import type { Definition, Reference, Value } from '@spring-dump/core/model';

/** A reference, with the place in the definition that holds it. */
export interface Link extends Reference {
  /** Such as `constructor-arg[0]`, `jobs[2].clock` or `depends-on`. */
  path: string;
  /** The outer bean cannot be instantiated until the link is resolved. */
  early: boolean;
  /** The value or definition that holds the name, which a merged definition shares with the one that declares it. */
  holder: object;
}

export interface InnerBean {
  path: string;
  name?: string;
  definition: Definition;
}

export interface Parts {
  /** In the order in which Spring resolves them. */
  links: Link[];
  innerBeans: InnerBean[];
}

/**
 * The references and inner beans of a definition, at any depth. `open` may put an inner bean's merged definition in its
 * place. Spring resolves nothing inside a live object, so those are left closed.
 */
export function partsOf(root: Definition, open = (inner: Definition): Definition => inner): Parts {
  const parts: Parts = { links: [], innerBeans: [] };
  const enclosing = new Set<Definition>();
  const definition = (current: Definition, outer: string, within?: boolean): void => {
    const below = (step: string): string => (outer ? `${outer}.${step}` : step);
    const link = (name: string | undefined, via: Link['via'], step: string, early: boolean): void => {
      if (name) parts.links.push({ name, via, path: below(step), early: within ?? early, holder: current });
    };
    link(current.parent, 'parent', 'parent', true);
    for (const name of current.dependsOn ?? []) link(name, 'depends-on', 'depends-on', true);
    link(current.factoryBean, 'factory-bean', 'factory-bean', true);
    for (const [at, arg] of current.constructorArgs.entries()) {
      value(arg.value, below(`constructor-arg[${arg.index ?? arg.name ?? at}]`), within ?? true);
    }
    for (const property of current.properties) value(property.value, below(property.name), within ?? false);
    for (const method of current.methods ?? []) {
      if (method.kind === 'lookup') link(method.bean, 'lookup', `lookup-method[${method.method}]`, false);
      else link(method.replacer, 'replacer', `replaced-method[${method.method}]`, false);
    }
  };
  const value = (current: Value, path: string, early: boolean): void => {
    if (current.kind === 'ref' || current.kind === 'idref') {
      const via = current.kind === 'ref' && current.parent ? 'parent-context' : current.kind;
      parts.links.push({ name: current.bean, via, path, early, holder: current });
    } else if (current.kind === 'bean' && !enclosing.has(current.definition)) {
      // An inner bean whose parent is the bean around it holds itself once it is merged.
      enclosing.add(current.definition);
      parts.innerBeans.push({ path, name: current.name, definition: current.definition });
      definition(open(current.definition), path, early);
      enclosing.delete(current.definition);
    } else if ('items' in current) {
      for (const [at, item] of current.items.entries()) value(item, `${path}[${at}]`, early);
    } else if (current.kind === 'map') {
      for (const [at, { key, value: held }] of current.entries.entries()) {
        value(key, `${path}[${at}].key`, early);
        value(held, `${path}[${key.kind === 'text' ? key.text : at}]`, early);
      }
    }
  };
  definition(root, '');
  return parts;
}
