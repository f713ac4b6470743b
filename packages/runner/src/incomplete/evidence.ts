import { locate, type Resource } from '@spring-dump/core/classpath';
import { type ClassFile, readClassFile } from '@spring-dump/core/engine';
import type { Model } from '@spring-dump/core/model';
import { DumpError, Rejection } from '@spring-dump/core/util';
import type { XmlDocument } from '@spring-dump/core/xml';
import { ownClassRoots } from '../discovery/applications-module.js';
import { BeanTypes } from '../expand/bean-types.js';
import { upgradeCommandOf } from '../project/options.js';
import type { Context, Project } from '../project/project.js';
import { contains } from '../project/settings.js';

/** Each context's beans, before any is excluded. */
export type ContextModels = Map<Context, Model>;

export interface OwnClass extends ClassFile {
  file: string;
}

/** What the search for gaps reads, each part at most once. */
export class Evidence {
  readonly types: BeanTypes;
  private classes?: OwnClass[];

  constructor(
    readonly project: Project,
    readonly models: ContextModels,
  ) {
    this.types = new BeanTypes(project.classpath);
  }

  /** Whether all of the project's contexts were expanded, so that what none of them holds is known. */
  get coversProject(): boolean {
    const { source, configs } = this.project.found;
    return source !== 'files' && this.models.size === Object.keys(configs).length;
  }

  get upgradeCommand(): string {
    return upgradeCommandOf(this.project.options);
  }

  /** The annotated classes that were compiled into the project's own folder, or that are a Boot application's own. */
  ownClasses(): OwnClass[] {
    const { classpath, root } = this.project;
    const hasApplication = [...this.models.keys()].some(({ request }) => request.application);
    const ofApplication = classpath && hasApplication ? ownClassRoots(root, classpath) : [];
    this.classes ??= (classpath?.roots ?? [])
      .filter((one) => ofApplication.includes(one) || (one.kind !== 'jar' && !one.archive && contains(root, one.file)))
      .flatMap((one) => one.list('').flatMap((name) => (name.endsWith('.class') && one.find(name)) || []))
      .flatMap((resource) => {
        const bytes = Buffer.from(resource.read());
        if (!bytes.includes('RuntimeVisibleAnnotations')) return [];
        const found = tolerating(() => readClassFile({ file: resource.file, read: () => bytes }));
        return found ? [{ ...found, file: resource.file }] : [];
      });
    return this.classes;
  }

  /** A file that a context read. With `word`, undefined unless it may hold that word. */
  async document(file: string, word?: string): Promise<XmlDocument | undefined> {
    const { classpath, root } = this.project;
    const resource = this.resourceAt(file);
    if (!resource) return undefined;
    if (word !== undefined) {
      const bytes = Buffer.from(resource.read());
      const isWide = bytes.subarray(0, 4).includes(0);
      if (!isWide && !bytes.includes(word) && !bytes.includes('<!ENTITY')) return undefined;
    }
    const { readDocument } = await import('./read-document.js');
    return readDocument(resource, { classpath, root }).catch(rethrowFault);
  }

  private resourceAt(file: string): Resource | undefined {
    const { classpath, root } = this.project;
    const holder = classpath?.roots.findLast(
      (one) => one.kind !== 'folder' && [`${one.file}!/`, `${one.file}/`].some((start) => file.startsWith(start)),
    );
    return holder ? holder.find(file.slice(holder.file.length).replace(/^!?\//, '')) : locate(file, { root })[0];
  }
}

/** Gives undefined where the user's input is at fault, which is the engines' to report. */
export function tolerating<T>(body: () => T): T | undefined {
  try {
    return body();
  } catch (error) {
    return rethrowFault(error);
  }
}

export function rethrowFault(error: unknown): undefined {
  if (error instanceof DumpError || error instanceof Rejection) return undefined;
  throw error;
}
