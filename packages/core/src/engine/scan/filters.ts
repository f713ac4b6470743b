import { decline } from '../../util/diagnostic.js';
import { indexedPackages, jsrStereotypes } from '../spring/context.js';
import type { SpringLine } from '../spring/lines.js';
import type { AnnotationTypes } from './annotation-types.js';
import { type Use, usesOf } from './annotations.js';
import { component } from './bean-name.js';
import type { ClassFile } from './class-file.js';
import type { Classes } from './classes.js';
import { javaRegex } from './java-regex.js';

export interface ScannedClass {
  file: ClassFile;
  uses: Use[];
}

type Matcher = (scanned: ScannedClass) => boolean;

export interface Filter {
  matches: Matcher;
  /** The stereotype under which a component index lists the matches, if it does. */
  indexedAs?: string;
}

/** The filter of an `include-filter` or `exclude-filter`. Undefined if its class is absent, which Spring ignores. */
export function typeFilter(
  type: string,
  expression: string,
  types: AnnotationTypes,
  spring: SpringLine,
): Filter | undefined {
  if (type === 'regex') {
    const pattern = javaRegex(expression);
    return { matches: ({ file }) => pattern.test(file.name) };
  }
  if (type !== 'annotation' && type !== 'assignable') decline(`a filter of type ${type} needs code to run`);
  const target = namedClass(expression, types.classes);
  if (!target) return undefined;
  const indexed =
    target.annotations.some((mark) => mark.type === 'org.springframework.stereotype.Indexed') ||
    (type === 'annotation' && indexedPackages(spring).some((prefix) => target.name.startsWith(prefix)));
  return {
    matches: type === 'annotation' ? annotatedWith(target, types) : assignableTo(target.name, types.classes),
    indexedAs: indexed ? target.name : undefined,
  };
}

/** `@Component` at any distance, and the standard annotations where a class carries them itself. */
export function defaultFilters(types: AnnotationTypes, spring: SpringLine): Filter[] {
  const standard = jsrStereotypes(spring).filter((name) => types.classes.find(name));
  return [
    typeFilter('annotation', component, types, spring) ?? decline(`${component} is not on the classpath`),
    ...standard.map(
      (name): Filter => ({
        matches: ({ uses }) => uses.some((use) => use.type.name === name && !use.via),
        indexedAs: name,
      }),
    ),
  ];
}

/** Matches an annotation at any distance, and on superclasses if it is `@Inherited`. */
function annotatedWith({ name, annotations }: ClassFile, types: AnnotationTypes): Matcher {
  const carries = (uses: Use[]): boolean => uses.some((use) => use.type.name === name);
  if (!annotations.some(({ type }) => type === 'java.lang.annotation.Inherited')) return ({ uses }) => carries(uses);
  return ({ file, uses }) => {
    if (carries(uses)) return true;
    const parents = new Set([file.superclass]);
    for (const parent of parents) {
      if (parent === undefined || parent === 'java.lang.Object') break;
      // AnnotationTypeFilter treats every name that starts with "java" apart, and loads the class.
      if (parent.startsWith('java')) return name.startsWith('java') && decline(`${parent} may carry @${name}`);
      const found = types.classes.find(parent);
      if (found && carries(usesOf(found.annotations, types))) return true;
      parents.add(found?.superclass);
    }
    return false;
  };
}

function assignableTo(target: string, classes: Classes): Matcher {
  const extendsTarget = (name: string | undefined): boolean => name !== undefined && classes.ancestry(name).has(target);
  return ({ file }) => file.name === target || extendsTarget(file.superclass) || file.interfaces.some(extendsTarget);
}

function namedClass(name: string, classes: Classes): ClassFile | undefined {
  const found = classes.named(name);
  if (found ? !classes.isLoadable(found.name) : !classes.isAbsent(name)) {
    decline(`knowing the filter's class ${name} needs code to run`);
  }
  return found;
}
