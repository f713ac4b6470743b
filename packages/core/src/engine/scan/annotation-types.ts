import { isDeepStrictEqual } from 'node:util';
import { decline } from '../../util/diagnostic.js';
import { type Annotation, type AnnotationValue, classOfDescriptor, type Member } from './class-file.js';
import type { Classes } from './classes.js';

export interface AnnotationType {
  name: string;
  attributes: Map<string, Attribute>;
  /** The annotations on the type that Spring looks at, with repeated ones taken out of their container. */
  meta: Annotation[];
  /** The sets of attributes that are aliases of each other. */
  mirrors: string[][];
}

export interface Attribute {
  name: string;
  /** The descriptor of its type. */
  returns: string;
  defaultValue: AnnotationValue | undefined;
  /** What its `@AliasFor` points to. */
  alias?: { type: string; attribute: string };
}

/**
 * The annotation types of a classpath. Spring loads these as classes and is strict about them, in ways that differ
 * between versions, so anything that is not plainly right is declined.
 */
export class AnnotationTypes {
  readonly classes: Classes;
  private readonly types = new Map<string, AnnotationType | undefined>();

  constructor(classes: Classes) {
    this.classes = classes;
  }

  /** Undefined for a type that Spring passes over: one that is absent, or that AnnotationFilter.PLAIN matches. */
  get(name: string): AnnotationType | undefined {
    if (this.types.has(name)) return this.types.get(name);
    const file = /^(java|org\.springframework)\.lang\./.test(name) ? undefined : this.classes.find(name);
    const methods = file?.methods.filter(({ descriptor }) => /^\(\)[^V]/.test(descriptor)) ?? [];
    const attributes = new Map(methods.map((method) => [method.name, attributeOf(name, method)]));
    const type: AnnotationType | undefined = file && { name, attributes, meta: [], mirrors: [] };
    // Set first, because annotations may annotate each other.
    this.types.set(name, type);
    if (!file || !type) return undefined;
    if (!file.interfaces.includes('java.lang.annotation.Annotation')) decline(`${name} is not an annotation`);
    type.meta = file.annotations.flatMap((meta) => this.repeated(meta) ?? meta).filter((meta) => this.get(meta.type));
    for (const meta of type.meta) this.check(meta, true);
    for (const attribute of attributes.values()) this.checkAttribute(type, attribute);
    type.mirrors = this.mirrorsOf(type);
    return type;
  }

  /** Makes sure that Spring can read an annotation. It loads the classes that one names only for some purposes. */
  check(annotation: Annotation, loadsClasses: boolean): void {
    const type = this.get(annotation.type);
    if (!type) return;
    for (const value of annotation.values.values()) this.checkValue(value, type.name, loadsClasses);
    for (const names of type.mirrors) mirroredValue(type, annotation, names);
  }

  private checkValue(value: AnnotationValue | undefined, owner: string, loadsClasses: boolean): void {
    if (typeof value !== 'object') return;
    if (Array.isArray(value)) for (const item of value) this.checkValue(item, owner, loadsClasses);
    else if (value.kind === 'annotation') this.check(value, loadsClasses);
    else if (value.kind === 'class' && loadsClasses) this.checkLoadable(value.descriptor, owner);
    else if (value.kind === 'enum' && !value.type.startsWith('java.')) {
      const exists = this.classes.find(value.type)?.fields.some((field) => field.name === value.name);
      if (!exists) decline(`@${owner} names ${value.type}.${value.name}, which is not on the classpath`);
    }
  }

  private checkLoadable(descriptor: string, owner: string): void {
    const name = classOfDescriptor(descriptor);
    if (name && !this.classes.isLoadable(name)) decline(`@${owner} names ${name}, which may not load`);
  }

  private checkAttribute(type: AnnotationType, attribute: Attribute): void {
    this.checkLoadable(attribute.returns, type.name);
    this.checkValue(attribute.defaultValue, type.name, true);
    const { alias } = attribute;
    if (!alias) return;
    const target = this.get(alias.type)?.attributes.get(alias.attribute);
    const fits =
      target && target !== attribute && [attribute.returns, `[${attribute.returns}`].includes(target.returns);
    const mutual = isDeepStrictEqual(target?.alias, { type: type.name, attribute: attribute.name });
    if (!fits || !(alias.type === type.name ? mutual : this.metaTypes(type).has(alias.type))) {
      decline(`the @AliasFor on ${type.name}.${attribute.name} is not well formed`);
    }
  }

  private metaTypes(type: AnnotationType): Set<string> {
    const names = new Set([type.name]);
    for (const name of names) for (const meta of this.get(name)?.meta ?? []) names.add(meta.type);
    return names;
  }

  /** Attributes mirror each other if their aliases lead, in any number of steps, to the same attribute. */
  private mirrorsOf(type: AnnotationType): string[][] {
    const groups = new Map<string, Attribute[]>();
    for (const attribute of type.attributes.values()) {
      const steps: string[] = [];
      let step: Attribute['alias'] = { type: type.name, attribute: attribute.name };
      while (step && !steps.includes(`${step.type}.${step.attribute}`)) {
        steps.push(`${step.type}.${step.attribute}`);
        step = this.get(step.type)?.attributes.get(step.attribute)?.alias;
      }
      const end = String(steps.slice(step ? -2 : -1).sort());
      groups.set(end, [...(groups.get(end) ?? []), attribute]);
    }
    const mirrors = [...groups.values()].filter((group) => group.length > 1);
    for (const [first, ...others] of mirrors) {
      const agree = others.every((other) => isDeepStrictEqual(other.defaultValue, first?.defaultValue));
      if (!agree || first?.defaultValue === undefined) decline(`the aliases in @${type.name} need the same default`);
    }
    return mirrors.map((group) => group.map((attribute) => attribute.name));
  }

  private repeated(container: Annotation): Annotation[] | undefined {
    const items = container.values.get('value');
    if (!Array.isArray(items) || !items.every(isAnnotation) || !items[0]) return undefined;
    const marks = this.classes.find(items[0].type)?.annotations;
    return marks?.some((mark) => mark.type === 'java.lang.annotation.Repeatable') ? items : undefined;
  }
}

/** The one value of attributes that are aliases of each other: the one that is not the default, if any. */
export function mirroredValue(type: AnnotationType, use: Annotation, names: string[]): AnnotationValue | undefined {
  const fallback = type.attributes.get(names[0] ?? '')?.defaultValue;
  const given = names.map((name) => use.values.get(name) ?? fallback);
  const [first = fallback, ...others] = given.filter((value) => !isDeepStrictEqual(value, fallback));
  if (others.some((other) => !isDeepStrictEqual(other, first))) {
    decline(`@${type.name} is given different values for the aliases ${names.join(' and ')}`);
  }
  return first;
}

function attributeOf(owner: string, { name, descriptor, defaultValue, annotations }: Member): Attribute {
  const attribute: Attribute = { name, returns: descriptor.slice(2), defaultValue };
  const values = annotations.find(({ type }) => type === 'org.springframework.core.annotation.AliasFor')?.values;
  if (!values) return attribute;
  if (values.get('value') && values.get('attribute')) decline(`the @AliasFor on ${owner}.${name} names two attributes`);
  const [target = 'java.lang.annotation.Annotation'] = classNames(values.get('annotation'));
  const type = target === 'java.lang.annotation.Annotation' ? owner : target;
  return { ...attribute, alias: { type, attribute: String(values.get('attribute') || values.get('value') || name) } };
}

/** The classes that a value of type `Class` or `Class[]` names. */
export function classNames(value: AnnotationValue | undefined): string[] {
  if (Array.isArray(value)) return value.flatMap(classNames);
  if (typeof value !== 'object' || value.kind !== 'class') return [];
  return [classOfDescriptor(value.descriptor) ?? value.descriptor];
}

function isAnnotation(value: AnnotationValue): value is Annotation {
  return typeof value === 'object' && !Array.isArray(value) && value.kind === 'annotation';
}
