import { fileResource } from '@spring-dump/core/classpath';
import { append, DumpError, type Location } from '@spring-dump/core/util';
import { type Reach, readDocument, type XmlElement } from '@spring-dump/core/xml';

/** Finds the elements of source files by the locations that a model gives. */
export class SourceTags {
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
    for (const child of element.children()) this.add(child);
  }
}

const isIn = (root: string, file: string): boolean => file.startsWith(`${root}!/`) || file.startsWith(`${root}/`);
