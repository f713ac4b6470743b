import type { Context, Project } from '../project/project.js';
import { readSnapshot, snapshotFile } from '../project/snapshot-files.js';
import { BeanTypes } from './bean-types.js';

const beanType = /(?<= class="|"spring-dump:factory-method-returns" value=")[\w.$]+/g;

/** Reads the class files that the snapshots name, which `beanOrders` is about to need. For the time that a JVM works. */
export function readClassesAhead({ classpath, snapshotFolder }: Project, contexts: Context[]): void {
  const types = new BeanTypes(classpath);
  try {
    for (const { name } of contexts) {
      for (const type of new Set(readSnapshot(snapshotFile(snapshotFolder, name))?.match(beanType)))
        types.ancestry(type);
    }
  } catch {
    // A fault comes up again where the file is needed.
  }
}
