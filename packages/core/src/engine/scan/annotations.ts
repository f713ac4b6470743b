import { isDeepStrictEqual } from 'node:util';
import { decline } from '../../util/diagnostic.js';
import { type AnnotationType, type AnnotationTypes, mirroredValue } from './annotation-types.js';
import type { Annotation, AnnotationValue } from './class-file.js';

/** An annotation on a class or method, either directly or through the annotations of other annotations. */
export interface Use {
  type: AnnotationType;
  annotation: Annotation;
  /** The use whose type carries this one. Absent for a direct one. */
  via?: Use;
}

const mostUses = 10_000;

/** The direct annotations and all that they bring, nearest first, which is the order of Spring's MergedAnnotations. */
export function usesOf(annotations: Annotation[], types: AnnotationTypes): Use[] {
  const uses: Use[] = [];
  const add = (annotation: Annotation, via?: Use): void => {
    const type = types.get(annotation.type);
    for (let outer = via; outer; outer = outer.via) if (outer.type === type) return;
    if (type) uses.push({ type, annotation, via });
    if (uses.length > mostUses) decline(`@${annotation.type} is part of too large a web of annotations`);
  };
  for (const annotation of annotations) add(annotation);
  for (const use of uses) for (const meta of use.type.meta) add(meta, use);
  return uses;
}

/** An attribute's value after `@AliasFor`: the alias nearest to the annotated class wins, even with its default. */
export function mergedValue(use: Use, attribute: string): AnnotationValue | undefined {
  const aliased: { type: string; attribute: string }[] = [];
  let value: AnnotationValue | undefined;
  for (let level: Use | undefined = use; level; level = level.via) {
    const { type } = level;
    const pointing = [...type.attributes.values()]
      .filter(({ alias }) => aliased.some((target) => isDeepStrictEqual(target, alias)))
      .map(({ name }) => name);
    const [first] = level === use ? [attribute] : pointing;
    const names = first === undefined ? [] : (type.mirrors.find((group) => group.includes(first)) ?? [first]);
    // Before 7.0, AnnotationTypeMapping lets an attribute override another just by having its name.
    const namesake = aliased.find(({ attribute: name }) => name !== 'value' && type.attributes.has(name));
    if (namesake && !names.includes(namesake.attribute)) {
      decline(`@${type.name} may override ${namesake.attribute} of @${namesake.type} without an @AliasFor`);
    }
    if (names.length > 0) value = mirroredValue(type, level.annotation, names);
    aliased.push(...names.map((name) => ({ type: type.name, attribute: name })));
  }
  return value;
}

/** The value of a `String[]` attribute, which an alias may give as one string. */
export function strings(value: AnnotationValue | undefined): string[] {
  return [value ?? []].flat().map(String);
}

export function enumName(value: AnnotationValue | undefined): string | undefined {
  return typeof value === 'object' && 'name' in value ? value.name : undefined;
}
