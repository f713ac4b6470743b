/** A file on disk or in an archive. */
export interface Resource {
  /** As `Location.file` has it. */
  readonly file: string;
  /** For a resource found through the classpath: its root, and its path below that root. */
  readonly root?: ClasspathRoot;
  readonly path?: string;
  /** Named by a `classpath:` location without a pattern, so that a relative import may come from any root. */
  readonly anyRoot?: boolean;
  /** A multi-release jar holds several versions of this file, so its content depends on the Java that runs. */
  readonly varies?: boolean;
  /** Unpacked bytes, known without reading. */
  size(): number;
  read(): Uint8Array;
}

/** One place that a class loader looks in. */
export interface ClasspathRoot {
  /** `/a/classes`, `/a/lib.jar`, `/a/app.war!/WEB-INF/classes` or `/a/app.jar!/BOOT-INF/lib/lib.jar`. */
  readonly file: string;
  /** `nested` roots lie inside an archive, so a JVM needs them unpacked. */
  readonly kind: 'folder' | 'jar' | 'nested';
  /** For a nested root that is a jar, that jar. Any other nested root acts as a folder. */
  readonly archive?: Resource;
  find(path: string): Resource | undefined;
  /** Whether a class loader finds `folder` (ending in `/`) here. In a jar, that takes an entry for the folder itself. */
  hasFolder(folder: string): boolean;
  /** The paths of all files below `folder` (empty, or ending in `/`), by code point. */
  list(folder: string): string[];
}

/** An entry of `spring.handlers` or `spring.schemas`. */
export interface Mapping {
  value: string;
  root: ClasspathRoot;
  /** The entries for the same key that this one won over. */
  shadowed: { value: string; root: ClasspathRoot }[];
}

/** A root's copy of the classes of one Spring Framework module. */
export interface SpringCopy {
  module: string;
  root: ClasspathRoot;
  /** Undefined where the root is not one of Spring's own jars. */
  version?: string;
}

export interface Classpath {
  /** In the order of look-up, with manifest `Class-Path` entries and nested jars in their places. */
  readonly roots: readonly ClasspathRoot[];
  find(path: string): Resource | undefined;
  findAll(path: string): Resource[];
  hasClass(name: string): boolean;
  /** Namespace URI to handler class. */
  handlers(): ReadonlyMap<string, Mapping>;
  /** Schema location to resource path. */
  schemas(): ReadonlyMap<string, Mapping>;
  /** The version of each Spring Framework module present, such as `spring-beans` to `6.2.19`; undefined if unknown. */
  springModules(): ReadonlyMap<string, string | undefined>;
  /** Every copy of every module, hidden ones too, in the order of look-up. */
  springCopies(): readonly SpringCopy[];
  /** A class from elsewhere that takes the place of one of those modules' own. */
  springPatch(): Resource | undefined;
}
