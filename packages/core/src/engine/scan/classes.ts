import type { Classpath } from '../../classpath/types.js';
import { type ClassFile, readClassFile } from './class-file.js';

/** The classes of a classpath by name, each read once. The JDK's own are not among them. */
export interface Classes {
  find(name: string): ClassFile | undefined;
  /** The class and everything that it extends or implements. A name that is not found ends its branch. */
  ancestry(name: string): Set<string>;
  /** Whether any JVM can load the class: it and its ancestry are on the classpath or in every JDK. */
  isLoadable(name: string): boolean;
  /** Finds a class as ClassUtils.forName does, which also takes a nested class with a dot before its name. */
  named(name: string): ClassFile | undefined;
  /** Whether ClassUtils.forName fails on any JVM. An array, a primitive or a class that a JDK may have is not absent. */
  isAbsent(name: string): boolean;
}

const qualifiedName = /^[\p{L}\d_$]+(\.[\p{L}\d_$]+)+$/u;

const known = new WeakMap<Classpath, Classes>();

export function classesOf(classpath: Classpath): Classes {
  const existing = known.get(classpath);
  if (existing) return existing;
  const files = new Map<string, ClassFile | undefined>();
  const classes: Classes = {
    find(name) {
      if (!files.has(name)) {
        const resource = name.startsWith('java.') ? undefined : classpath.find(`${name.replaceAll('.', '/')}.class`);
        const file = resource && readClassFile(resource);
        // A file system that ignores case also finds the file of another class.
        files.set(name, file?.name === name ? file : undefined);
      }
      return files.get(name);
    },
    ancestry(name) {
      const names = new Set([name]);
      for (const member of names) {
        const { superclass, interfaces = [] } = classes.find(member) ?? {};
        for (const parent of superclass ? [superclass, ...interfaces] : interfaces) names.add(parent);
      }
      return names;
    },
    isLoadable: (name) => [...classes.ancestry(name)].every((member) => classes.find(member) || isInJdk(member)),
    named: (name) => classes.find(name) ?? classes.find(name.replace(/\.([^.]*)$/, '$$$1')),
    isAbsent: (name) => !classes.named(name) && qualifiedName.test(name) && !mayBeInJdk(name),
  };
  known.set(classpath, classes);
  return classes;
}

/** Whether some JDK has classes in this package. */
export function mayBeInJdk(name: string): boolean {
  return /^(javax?|jdk|sun|com\.sun|netscape|org\.(w3c|xml|ietf|omg))\./.test(name);
}

/** Whether the package is in every JDK from 8 on, so that a class compiled against it will find it. */
function isInJdk(name: string): boolean {
  const javax = 'crypto|imageio|management|naming|net|script|security\\.auth|sql|swing|transaction\\.xa';
  const xml = 'datatype|namespace|parsers|stream|transform|validation|xpath';
  return new RegExp(`^(java|javax\\.(${javax}|xml\\.(${xml}))|org\\.(w3c\\.dom|xml\\.sax))\\.`).test(name);
}
