import type { Classpath, ClasspathRoot } from '@spring-dump/core/classpath';
import type { Change } from '@spring-dump/core/compare';
import { type Component, type Model, type Origin, tagName } from '@spring-dump/core/model';
import type { Owner } from '../config/choices.js';

/** A jar that a build made of one of its modules, or the classes of a packaged application. */
const builtHere = /[/\\](target|build[/\\]libs)[/\\][^/\\!]+\.jar(!\/|$)|!\/(WEB|BOOT)-INF\/(?!lib\/)/;

const isOwnFile = (file: string): boolean =>
  !/\.jar(!\/|$)/.test(file) || (builtHere.test(file) && !/-INF\/lib\//.test(file));

const isOwnRoot = ({ kind, file }: ClasspathRoot): boolean => kind === 'folder' || isOwnFile(file);

/** Tells the beans that the project declares from those that a library makes. What cannot be told is the library's. */
export class Ownership {
  private readonly classpath: Classpath | undefined;
  private readonly handlers: Map<string, Component>;
  private readonly readsLibraries: boolean;
  private readonly ownClasses = new Map<string, boolean>();
  private packages: Set<string> | undefined;

  constructor({ components, loads }: Model, classpath?: Classpath, imports: string[] = []) {
    this.classpath = classpath;
    this.handlers = new Map(
      components.filter((one) => one.handler).map((one) => [tagName(one.namespace, one.name), one]),
    );
    // `classpath*:` asks every jar for a file, so one may have had it when the snapshot was made.
    this.readsLibraries =
      imports.some((resource) => resource.startsWith('classpath*:')) || loads.some(({ file }) => !isOwnFile(file));
  }

  /** A bean that passed from a library to the project, or back, changes what the library makes. */
  of({ origin, oldOrigin, classes }: Pick<Change, 'origin' | 'oldOrigin' | 'classes'>): Owner {
    const isOwn = this.isOwn(origin, classes[0]) && (!oldOrigin || this.isOwn(oldOrigin, classes.at(-1)));
    return isOwn ? 'project' : 'library';
  }

  private isOwn({ tag, addedBy, autoConfiguration, location }: Origin, className: string | undefined): boolean {
    if (autoConfiguration && !this.isOwnClass(autoConfiguration)) return false;
    if (tag === 'context:component-scan' || /^@(ComponentScan|Import)$/.test(addedBy ?? ''))
      return this.isOwnClass(className);
    if (location && !location.file.endsWith('.class') && !isOwnFile(location.file)) return false;
    if (tag) return this.isOwnHandler(this.handlers.get(tag)?.handler);
    if (!addedBy) return location !== undefined || !this.readsLibraries || this.isOwnClass(className);
    const method = /^@Bean (.+)\.[^.]+\(\)$/.exec(addedBy)?.[1];
    // A registrar or post-processor may register the project's class, and an import of the project's a library's.
    return this.isOwnClass(
      method ?? (/^[\w$]+(\.[\w$]+)+$/.test(addedBy) && addedBy !== className ? addedBy : className),
    );
  }

  /** A handler is a class, or the file of a module or template that the config names. */
  private isOwnHandler(handler: string | undefined): boolean {
    return /[/\\]/.test(handler ?? '') ? !handler?.includes('node_modules') : this.isOwnClass(handler);
  }

  private isOwnClass(name: string | undefined): boolean {
    if (!name || !this.classpath) return false;
    const known = this.ownClasses.get(name) ?? this.lookUp(`${name.replaceAll('.', '/')}.class`, this.classpath);
    this.ownClasses.set(name, known);
    return known;
  }

  /** A class that is gone was the project's if that has classes in its package, or in one above. */
  private lookUp(file: string, classpath: Classpath): boolean {
    const root = classpath.find(file)?.root;
    if (root) return isOwnRoot(root);
    const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
    this.packages ??= new Set(
      classpath.roots
        .filter(isOwnRoot)
        .flatMap((own) => own.list('').filter((path) => path.endsWith('.class')))
        .map(folderOf),
    );
    for (let folder = folderOf(file); folder; folder = folderOf(folder)) if (this.packages.has(folder)) return true;
    return false;
  }
}
