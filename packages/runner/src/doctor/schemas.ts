import type { Location } from '@spring-dump/core/util';
import { findSchemas, type Schema, type SchemaUse, schemaAdvice } from '@spring-dump/core/xml';
import { importChain } from '../explain/places.js';
import type { Project } from '../project/project.js';
import type { Symptom } from './finding.js';
import { type ContextFiles, tolerating } from './read-files.js';

export type NeededSchema = SchemaUse & { importedFrom: Location[] };

/** The schemas that validating the files takes. Xerces never opens one whose namespace nothing in the file is in. */
export async function neededSchemas(
  project: Project,
  { files, loads, placeOf }: ContextFiles,
  cache: Map<string, Schema>,
): Promise<NeededSchema[]> {
  const needed: NeededSchema[] = [];
  for (const { document, load } of files) {
    const uses = document.doctype?.systemId ? [] : await tolerating(() => findSchemas(document, project, { cache }));
    const importedFrom = importChain(loads, load);
    for (const use of uses ?? []) needed.push({ ...use, location: placeOf(use.location), importedFrom });
  }
  return needed;
}

const isRemote = (systemId: string): boolean => /^(https?|ftp):/i.test(systemId);

export function remoteSchemas(project: Project, needed: NeededSchema[]): Symptom[] {
  const remote = new Map<string, Symptom>();
  for (const use of needed) {
    const { schema, systemId, namespace, location, importedFrom } = use;
    // A handler in the config stands in for a jar, and so for that jar's schema.
    if (schema || !isRemote(systemId) || project.config.handlers?.[namespace]) continue;
    const first = remote.get(systemId);
    if (first) first.related?.push({ text: 'also needed by', location });
    else {
      remote.set(systemId, {
        id: 'remote-schema',
        message: `Spring would fetch the schema ${systemId} from the network`,
        location,
        importedFrom,
        related: [],
        ...schemaAdvice(use, project.classpath),
      });
    }
  }
  return [...remote.values()];
}

/** A parser reads the DTD even where it does not validate. */
export function remoteDtds({ files, loads, placeOf }: ContextFiles): Symptom[] {
  return files.flatMap(({ document: { doctype, doctypeLocation }, load }): Symptom[] => {
    if (!doctype?.systemId || doctype.complete || !isRemote(doctype.systemId)) return [];
    return [
      {
        id: 'remote-schema',
        message: `Spring would fetch the DTD ${doctype.systemId} from the network`,
        location: doctypeLocation && placeOf(doctypeLocation),
        importedFrom: importChain(loads, load),
        remedy: 'Name https://www.springframework.org/dtd/spring-beans-2.0.dtd, or a copy of the DTD in the project.',
      },
    ];
  });
}
