import type { Classpath } from '@spring-dump/core/classpath';
import { type Annotation, type ClassFile, classesOf, classOfDescriptor } from '@spring-dump/core/engine';
import type { BeanIndex, Definition } from '@spring-dump/core/model';
import { DumpError } from '@spring-dump/core/util';

export const factoryProcessor = 'org.springframework.beans.factory.config.BeanFactoryPostProcessor';
export const registryProcessor = 'org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor';

/** Spring's sample applications share its package. */
export const isSpringClass = (type: string): boolean => /^org\.springframework\.(?!samples\.)/.test(type);

/** What the class files say of beans' types. A class that is missing or broken has nothing but its name. */
export class BeanTypes {
  private readonly ancestries = new Map<string, Set<string>>();
  private readonly listings = new Map<string, string[]>();

  constructor(private readonly classpath: Classpath | undefined) {}

  file(name: string): ClassFile | undefined {
    try {
      return this.classpath && classesOf(this.classpath).named(name);
    } catch (error) {
      if (error instanceof DumpError) return undefined;
      throw error;
    }
  }

  /** The class that a definition makes: its own, or what its factory method returns. */
  typeOf(definition: Definition, index: BeanIndex): string | undefined {
    const { factoryMethod, factoryBean, traits } = definition;
    if (factoryMethod === undefined) return index.classOf(definition);
    const declared = traits?.['factory-method-returns'];
    if (declared) return declared;
    const factory = factoryBean === undefined ? definition : index.resolve(factoryBean)?.definition;
    const methods = this.filesOf((factory && index.classOf(factory)) ?? '').flatMap((file) => file.methods);
    const descriptor = methods.find(({ name }) => name === factoryMethod)?.descriptor;
    return descriptor && classOfDescriptor(descriptor.slice(descriptor.indexOf(')') + 1));
  }

  /** The class, and all that it extends or implements. */
  ancestry(name: string): Set<string> {
    let names = this.ancestries.get(name);
    if (names) return names;
    names = new Set([name]);
    for (const member of names) {
      const { superclass, interfaces = [] } = this.file(member) ?? {};
      for (const parent of superclass ? [superclass, ...interfaces] : interfaces) names.add(parent);
    }
    this.ancestries.set(name, names);
    return names;
  }

  filesOf(name: string): ClassFile[] {
    return [...this.ancestry(name)].flatMap((member) => this.file(member) ?? []);
  }

  /** The named member classes of a class, at any depth. */
  nestedIn(name: string): string[] {
    const file = name.replaceAll('.', '/');
    const root = this.classpath?.find(`${file}.class`)?.root;
    if (!root) return [];
    const folder = file.slice(0, file.lastIndexOf('/') + 1);
    const key = `${root.file}!${folder}`;
    const nested = this.listings.get(key) ?? root.list(folder).filter((entry) => /\$\D[^/]*\.class$/.test(entry));
    this.listings.set(key, nested);
    return nested
      .filter((entry) => entry.startsWith(`${file}$`))
      .map((entry) => entry.slice(0, -6).replaceAll('/', '.'));
  }

  /** These annotations and the annotations on them, at any depth. */
  withMeta(direct: Annotation[]): Annotation[] {
    const all = new Map(direct.map((annotation) => [annotation.type, annotation]));
    for (const type of all.keys()) {
      for (const meta of this.file(type)?.annotations ?? []) if (!all.has(meta.type)) all.set(meta.type, meta);
    }
    return [...all.values()];
  }
}
