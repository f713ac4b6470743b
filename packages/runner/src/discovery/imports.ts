import path from 'node:path';
import { antPattern, isPattern } from '@spring-dump/core/classpath';
import { fillPlaceholders } from '@spring-dump/core/util';
import { type Layout, relativeTo } from './layout.js';
import type { SpringFile } from './spring-files.js';

/** Follows `<import>` among a project's own Spring files. */
export class ImportGraph {
  private readonly byLocation = new Map<string, SpringFile[]>();

  constructor(
    private readonly files: SpringFile[],
    private readonly layout: Layout,
  ) {
    for (const file of files) {
      const keys = [relativeTo(layout.root, file.file), ...(file.isResource ? [`classpath:${file.path}`] : [])];
      for (const key of keys) this.byLocation.set(key, [...(this.byLocation.get(key) ?? []), file]);
    }
  }

  /** The files at a location, as a config would have it. */
  at(location: string): SpringFile[] {
    const [, prefix, rest = ''] = /^(classpath\*?:\/*)?(.*)$/s.exec(location) ?? [];
    const key = (prefix ? 'classpath:' : '') + path.posix.normalize(rest);
    if (!isPattern(key)) return this.byLocation.get(key) ?? [];
    const { matches } = antPattern(path.posix.normalize(rest));
    return this.files.filter((file) =>
      prefix ? file.isResource && matches(file.path) : matches(relativeTo(this.layout.root, file.file)),
    );
  }

  importsOf(from: SpringFile, properties?: Record<string, string>): SpringFile[] {
    return from.imports.flatMap((written) => {
      const location = fillPlaceholders(written, properties).trim().replaceAll('\\', '/');
      if (/^classpath\*?:/.test(location)) return this.at(location);
      if (location.startsWith('file:')) {
        return this.at(relativeTo(this.layout.root, path.resolve(this.layout.root, location.slice('file:'.length))));
      }
      // A leading slash does not make an import absolute (DefaultBeanDefinitionDocumentReader).
      const sibling = path.posix.join(path.posix.dirname(from.path), location);
      if (from.isResource) return this.at(`classpath:${sibling}`);
      return this.at(relativeTo(this.layout.root, path.join(this.layout.webappFolder, sibling)));
    });
  }

  /** These files and all that they import. */
  reachedFrom(files: SpringFile[], properties?: Record<string, string>): Set<SpringFile> {
    const reached = new Set(files);
    for (const file of reached) for (const imported of this.importsOf(file, properties)) reached.add(imported);
    return reached;
  }

  /** The files that no other imports, and one from each cycle that those do not reach, so that none goes unread. */
  roots(): SpringFile[] {
    const imported = new Set(this.files.flatMap((file) => this.importsOf(file).filter((other) => other !== file)));
    const roots = this.files.filter((file) => !imported.has(file));
    const reached = this.reachedFrom(roots);
    for (const file of this.files) {
      if (reached.has(file)) continue;
      roots.push(file);
      for (const other of this.reachedFrom([file])) reached.add(other);
    }
    return roots;
  }
}
