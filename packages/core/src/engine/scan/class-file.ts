import type { Resource } from '../../classpath/types.js';
import { fail } from '../../util/diagnostic.js';
import { ClassReader, Malformed } from './class-reader.js';

/** What a class file declares. Class names are binary names, such as `shop.Outer$Inner`. */
export interface ClassFile {
  name: string;
  /** The major version: 52 for Java 8, 69 for Java 25. */
  version: number;
  isInterface: boolean;
  isAbstract: boolean;
  /** `inner` is a member class that is not static. `local` ones, anonymous or not, are declared in code. */
  nesting: 'top-level' | 'static' | 'inner' | 'local' | 'static-local';
  superclass: string | undefined;
  interfaces: string[];
  /** Only those kept for run time, as on members. */
  annotations: Annotation[];
  fields: Member[];
  methods: Member[];
}

export interface Member {
  name: string;
  descriptor: string;
  isPublic: boolean;
  annotations: Annotation[];
  /** The default of an annotation's attribute. */
  defaultValue?: AnnotationValue;
}

export interface Annotation {
  kind: 'annotation';
  type: string;
  /** The attributes that were written out. */
  values: Map<string, AnnotationValue>;
}

export type AnnotationValue =
  | string
  | number
  | bigint
  | boolean
  | { kind: 'enum'; type: string; name: string }
  | { kind: 'class'; descriptor: string }
  | Annotation
  | AnnotationValue[];

const flags = { public: 0x1, static: 0x8, interface: 0x200, abstract: 0x400 };
const deepestValue = 64;

/** Reads a class's declarations and skips its code. Throws a `broken-class-file` diagnostic. */
export function readClassFile(resource: Pick<Resource, 'file' | 'read'>): ClassFile {
  const bytes = resource.read();
  try {
    return classFile(new ClassReader(bytes));
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    return fail('broken-class-file', `the class file cannot be read: ${error.message}`, {
      location: { file: resource.file },
      remedy: 'Compile it again, or keep it out of the scanned packages.',
    });
  }
}

/** The class that a descriptor such as `[Lshop/Cart;` names, or undefined for a primitive type. */
export function classOfDescriptor(descriptor: string): string | undefined {
  return /^\[*L(.+);$/s.exec(descriptor)?.[1]?.replaceAll('/', '.');
}

function classFile(reader: ClassReader): ClassFile {
  const access = reader.u2();
  const name = reader.className() ?? reader.malformed('it has no name');
  const superclass = reader.className();
  const interfaces = reader.table(() => reader.className() ?? reader.malformed('an interface has no name'));
  const fields = reader.table(() => member(reader));
  const methods = reader.table(() => member(reader));
  let annotations: Annotation[] = [];
  const nested = { local: false, member: false, static: false };
  reader.attributes((attribute) => {
    if (attribute === 'RuntimeVisibleAnnotations') annotations = reader.table(() => annotation(reader, 0));
    if (attribute === 'EnclosingMethod') nested.local = true;
    if (attribute !== 'InnerClasses') return;
    reader.table(() => {
      const [inner, outer, , innerAccess] = [reader.className(), reader.u2(), reader.u2(), reader.u2()];
      if (inner === name) Object.assign(nested, { member: outer !== 0, static: (innerAccess & flags.static) !== 0 });
    });
  });
  return {
    name,
    version: reader.version,
    isInterface: (access & flags.interface) !== 0,
    isAbstract: (access & flags.abstract) !== 0,
    nesting: nestingOf(nested),
    superclass,
    interfaces,
    annotations,
    fields,
    methods,
  };
}

function nestingOf(nested: Record<'local' | 'member' | 'static', boolean>): ClassFile['nesting'] {
  if (nested.member) return nested.static ? 'static' : 'inner';
  if (nested.local) return nested.static ? 'static-local' : 'local';
  return 'top-level';
}

function member(reader: ClassReader): Member {
  const isPublic = (reader.u2() & flags.public) !== 0;
  const read: Member = { isPublic, name: reader.text(), descriptor: reader.text(), annotations: [] };
  reader.attributes((attribute) => {
    if (attribute === 'RuntimeVisibleAnnotations') read.annotations = reader.table(() => annotation(reader, 0));
    if (attribute === 'AnnotationDefault') read.defaultValue = value(reader, 0);
  });
  return read;
}

function annotation(reader: ClassReader, depth: number): Annotation {
  const type = typeName(reader);
  return { kind: 'annotation', type, values: new Map(reader.table(() => [reader.text(), value(reader, depth + 1)])) };
}

function value(reader: ClassReader, depth: number): AnnotationValue {
  if (depth > deepestValue) reader.malformed('an annotation is nested too deeply');
  const tag = String.fromCharCode(reader.u1());
  switch (tag) {
    case 's':
      return reader.text();
    case 'Z':
      return reader.number() !== 0;
    case 'e':
      return { kind: 'enum', type: typeName(reader), name: reader.text() };
    case 'c':
      return { kind: 'class', descriptor: reader.text() };
    case '@':
      return annotation(reader, depth);
    case '[':
      return reader.table(() => value(reader, depth + 1));
    default:
      return 'BCDFIJS'.includes(tag) ? reader.number() : reader.malformed('an annotation has a value of no known kind');
  }
}

function typeName(reader: ClassReader): string {
  return classOfDescriptor(reader.text()) ?? reader.malformed('an annotation names a type that is not a class');
}
