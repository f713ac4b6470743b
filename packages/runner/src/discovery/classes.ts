import fs from 'node:fs';
import path from 'node:path';
import type { Classpath, ClasspathRoot, Resource } from '@spring-dump/core/classpath';
import { type ClassFile, readClassFile } from '@spring-dump/core/engine';
import { DumpError } from '@spring-dump/core/util';
import { cacheFolder, keyOf } from '@spring-dump/jvm';

/** Large libraries that set up no Spring context. In their jars only the classes named like an initializer are read. */
const wellKnown =
  /^(javax?|jakarta|kotlinx?|scala|groovy|oracle|reactor|io\.(netty|micrometer)|net\.bytebuddy|ch\.qos|software\.amazon|tools\.jackson|com\.(fasterxml|google\.(common|protobuf)|mysql|amazonaws|microsoft\.sqlserver)|org\.(springframework(?!\.samples)|hibernate|aspectj|antlr|h2|hsqldb|postgresql|bouncycastle|codehaus\.groovy|eclipse\.(jdt|jetty|persistence)|apache\.(commons|catalina|coyote|tomcat|ibatis|poi|xerces|xalan|xmlbeans|lucene)))\./;

/** The direct supertypes of each class. */
type Hierarchy = Record<string, string[]>;

const known = new WeakMap<Classpath, Classes>();

export function classesOf(classpath: Classpath): Classes {
  const classes = known.get(classpath) ?? new Classes(classpath);
  known.set(classpath, classes);
  return classes;
}

/** Finds classes by what they extend, as a servlet container does for `@HandlesTypes`. */
export class Classes {
  private readonly supertypes = new Map<string, string[]>();
  private readonly hierarchies = new Map<ClasspathRoot, Hierarchy>();

  constructor(private readonly classpath: Classpath) {}

  resource(name: string): Resource | undefined {
    return this.classpath.find(`${name.replaceAll('.', '/')}.class`);
  }

  read(name: string): ClassFile | undefined {
    return readIfSound(this.resource(name));
  }

  /** A class and its superclasses, as far as they are on the classpath. */
  lineage(name: string): ClassFile[] {
    const types: ClassFile[] = [];
    for (let type = this.read(name); type && types.length < 100; type = this.read(type.superclass ?? ''))
      types.push(type);
    return types;
  }

  isSubtype(name: string, base: string): boolean {
    const names = new Set([name]);
    for (const each of names) for (const supertype of this.supertypesOf(each)) names.add(supertype);
    return names.has(base);
  }

  /** The classes in `roots` that can be instantiated and that extend or implement `base`. */
  concreteSubtypes(base: string, roots: readonly ClasspathRoot[]): ClassFile[] {
    const names = new Set(roots.flatMap((root) => Object.keys(this.hierarchyOf(root))));
    return [...names]
      .filter((name) => this.isSubtype(name, base))
      .flatMap((name) => this.read(name) ?? [])
      .filter((type) => !type.isAbstract && !type.isInterface);
  }

  private supertypesOf(name: string): string[] {
    if (!this.supertypes.has(name)) {
      const mayMatter = name.startsWith('org.springframework.') || !wellKnown.test(name);
      this.supertypes.set(name, mayMatter ? supertypesIn(this.read(name)) : []);
    }
    return this.supertypes.get(name) ?? [];
  }

  private hierarchyOf(root: ClasspathRoot): Hierarchy {
    let hierarchy = this.hierarchies.get(root);
    if (hierarchy) return hierarchy;
    hierarchy = root.kind === 'folder' ? readHierarchy(root) : cachedHierarchy(root);
    this.hierarchies.set(root, hierarchy);
    for (const [name, types] of Object.entries(hierarchy))
      if (!this.supertypes.has(name)) this.supertypes.set(name, types);
    return hierarchy;
  }
}

function readHierarchy(root: ClasspathRoot): Hierarchy {
  const isJar = root.kind === 'jar' || root.archive !== undefined;
  const entries = root.list('').flatMap((file) => {
    if (!file.endsWith('.class') || file.startsWith('META-INF/')) return [];
    const name = file.slice(0, -'.class'.length).replaceAll('/', '.');
    if (isJar && wellKnown.test(name) && !name.endsWith('Initializer')) return [];
    const supertypes = supertypesIn(readIfSound(root.find(file)));
    return supertypes.length > 0 ? [[name, supertypes]] : [];
  });
  return Object.fromEntries(entries);
}

/** Reading each class of each jar takes seconds, so it is done once for a jar. */
function cachedHierarchy(root: ClasspathRoot): Hierarchy {
  const cache = cacheFolder();
  const stats = fs.statSync(root.file.split('!/')[0] ?? '', { throwIfNoEntry: false });
  if (!cache || !stats) return readHierarchy(root);
  const key = keyOf([wellKnown.source, root.file, `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`]);
  const file = path.join(cache, 'supertypes', `${keyOf([root.file])}.json`);
  try {
    const kept = JSON.parse(fs.readFileSync(file, 'utf8'));
    if (kept.key === key) return kept.hierarchy;
  } catch {
    // It is not there yet, or another run is writing it.
  }
  const hierarchy = readHierarchy(root);
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, JSON.stringify({ key, hierarchy }));
  } catch {
    // The next run reads the jar again.
  }
  return hierarchy;
}

function supertypesIn(type: ClassFile | undefined): string[] {
  return [type?.superclass ?? [], type?.interfaces ?? []].flat().filter((name) => !name.startsWith('java.'));
}

/** A container passes over a class file that it cannot read. */
function readIfSound(resource: Resource | undefined): ClassFile | undefined {
  try {
    return resource && readClassFile(resource);
  } catch (error) {
    if (error instanceof DumpError && error.diagnostics[0]?.id === 'broken-class-file') return undefined;
    throw error;
  }
}
