import { fileResource } from '../classpath/folder-root.js';
import { DumpError } from '../util/diagnostic.js';
import { append } from '../util/group.js';
import type { Location } from '../util/location.js';
import { readDocument } from './document.js';
import type { XmlElement } from './element.js';
import type { Reach } from './resolve.js';

/** Finds the elements of source files by the locations that a model gives. */
export class SourceTags {
  /** The `resource` of each `<import>` in the files that were read. */
  readonly imports: string[] = [];
  private readonly files = new Set<string>();
  private readonly byLine = new Map<string, XmlElement[]>();

  constructor(private readonly reach: Reach) {}

  async read(file: string): Promise<void> {
    if (this.files.has(file)) return;
    this.files.add(file);
    const archive = this.reach.classpath?.roots.findLast((root) => root.kind !== 'folder' && isIn(root.file, file));
    const resource = archive ? archive.find(file.slice(archive.file.length).replace(/^!?\//, '')) : fileResource(file);
    if (!resource) return;
    try {
      this.add((await readDocument(resource, this.reach)).root);
    } catch (error) {
      // A source may be a template that only the build's filtering makes well-formed.
      if (!(error instanceof DumpError)) throw error;
    }
  }

  find({ file, line, column }: Location, name: string): XmlElement | undefined {
    const named = this.byLine.get(`${line} ${file}`)?.filter((element) => element.name === name) ?? [];
    return named.length === 1 ? named[0] : named.find((element) => element.location.column === column);
  }

  private add(element: XmlElement): void {
    const { file, line } = element.location;
    append(this.byLine, `${line} ${file}`, element);
    if (element.name === 'import') this.imports.push(element.attribute('resource'));
    for (const child of element.children()) this.add(child);
  }
}

const isIn = (root: string, file: string): boolean => file.startsWith(`${root}!/`) || file.startsWith(`${root}/`);
