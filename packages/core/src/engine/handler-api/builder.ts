import type { ConstructorArg, Definition, Value } from '../../model/definition.js';
import { camelCase } from '../../util/strings.js';
import type { Element } from '../../xml/element-api.js';
import { type Input, ref, toValue } from './values.js';

/** Starts a definition. */
export function bean(className?: string): BeanBuilder {
  return new BeanBuilder({ class: className, constructorArgs: [], properties: [] });
}

/** Attributes to copy: names, each of which sets the property of that name in camel case, or attribute-to-property maps. */
export type AttributeTable = (string | Record<string, string>)[];

/** Edits a definition in place, also after it has been registered. Wherever a value is undefined, nothing is set. */
export class BeanBuilder {
  readonly definition: Definition;
  /** The element given to `source`. */
  element: Element | undefined;

  constructor(definition: Definition) {
    this.definition = definition;
  }

  /** Sets fields of the definition, such as `{ factoryMethod: 'of', lazyInit: true }`. */
  with(fields: Partial<Definition>): this {
    for (const [key, value] of Object.entries(fields)) {
      if (value !== undefined) Object.assign(this.definition, { [key]: value });
    }
    return this;
  }

  infrastructure(): this {
    this.definition.role = 'infrastructure';
    return this;
  }

  /** Something that `<bean>` cannot say, such as `synthetic`. */
  trait(name: string, value = 'true'): this {
    this.definition.traits = { ...this.definition.traits, [name]: value };
    return this;
  }

  /** Sets an attribute of the definition, as `<meta>` does. */
  meta(key: string, value: string): this {
    this.definition.meta = [...(this.definition.meta ?? []).filter((entry) => entry.key !== key), { key, value }];
    return this;
  }

  /** Names the child of the handler's tag that this bean stands for. The child becomes the bean's component. */
  source(element: Element): this {
    this.element = element;
    return this;
  }

  /** Sets a property. One that is already set keeps its place. */
  property(name: string, input: Input | undefined): this {
    if (input === undefined) return this;
    const { properties } = this.definition;
    const index = properties.findIndex((property) => property.name === name);
    properties[index < 0 ? properties.length : index] = { name, value: toValue(input) };
    return this;
  }

  properties(inputs: Record<string, Input | undefined>): this {
    for (const [name, input] of Object.entries(inputs)) this.property(name, input);
    return this;
  }

  /** Sets a property to a reference. */
  ref(name: string, beanName: string | undefined): this {
    return this.property(name, ref(beanName));
  }

  /** Sets a property to each attribute that has text. */
  copy(element: Element, ...table: AttributeTable): this {
    for (const [attribute, property] of pairs(table)) this.property(property, element.optional(attribute));
    return this;
  }

  /** Sets a property to each attribute that is there, even if it is empty. */
  copyPresent(element: Element, ...table: AttributeTable): this {
    for (const [attribute, property] of pairs(table)) {
      if (element.has(attribute)) this.property(property, element.attribute(attribute));
    }
    return this;
  }

  /** Sets a property to a reference for each attribute that has text. A name's `-ref` is dropped. */
  copyRefs(element: Element, ...table: AttributeTable): this {
    for (const [attribute, property] of pairs(table, /-ref$/)) this.ref(property, element.optional(attribute));
    return this;
  }

  /** Adds constructor arguments at the next indexes, like `BeanDefinitionBuilder.addConstructorArgValue`. */
  args(...inputs: (Input | undefined)[]): this {
    let index = Math.max(-1, ...this.definition.constructorArgs.map((arg) => arg.index ?? -1));
    for (const input of inputs) if (input !== undefined) this.arg(input, { index: ++index });
    return this;
  }

  /** Adds one constructor argument. Without an index it is generic, like `addGenericArgumentValue`. */
  arg(input: Input | undefined, where: Omit<ConstructorArg, 'value'> = {}): this {
    if (input === undefined) return this;
    const args = this.definition.constructorArgs;
    const taken = where.index === undefined ? -1 : args.findIndex((arg) => arg.index === where.index);
    args[taken < 0 ? args.length : taken] = { ...where, value: toValue(input) };
    return this;
  }

  /** The value of a property. */
  get(name: string): Value | undefined {
    return this.definition.properties.find((property) => property.name === name)?.value;
  }
}

function pairs(table: AttributeTable, suffix?: RegExp): [string, string][] {
  return table.flatMap((entry): [string, string][] =>
    typeof entry === 'string'
      ? [[entry, camelCase(suffix ? entry.replace(suffix, '') : entry)]]
      : Object.entries(entry),
  );
}
