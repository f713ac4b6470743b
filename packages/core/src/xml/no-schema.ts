import type { Classpath } from '../classpath/types.js';
import type { Diagnostic } from '../util/diagnostic.js';
import type { Location } from '../util/location.js';
import { artifactFor, namesakes, similarUris } from './no-handler.js';

/** A schema that was asked for and not found. */
export interface MissingSchema {
  systemId: string;
  namespace?: string;
  /** The locations of the schemas that led to it, outermost first. */
  chain: string[];
  location?: Location;
}

/** Both engines say it in these words. */
export function noSchema(missing: MissingSchema, classpath: Classpath | undefined): Diagnostic {
  const { systemId, chain, location } = missing;
  const { notes, remedy } = schemaAdvice(missing, classpath);
  const importer = chain.length > 0 ? `, which ${chain.at(-1)?.replace(/^.*\//, '')} imports,` : '';
  const message = `the schema ${systemId}${importer} is not on the classpath, and nothing is read from the network`;
  return { id: 'no-schema', severity: 'error', message, location, notes, remedy };
}

export function schemaAdvice(
  { systemId, namespace = '', chain }: MissingSchema,
  classpath: Classpath | undefined,
): { notes: string[]; remedy: string } {
  const notes = chain.toReversed().map((outer) => `imported by ${outer}`);
  const mappings = classpath?.schemas() ?? new Map<string, { value: string }>();
  const plain = systemId.replace(/^https:/, 'http:');
  const mapping = mappings.get(systemId) ?? mappings.get(plain);
  if (mapping && systemId.endsWith('.xsd')) {
    notes.push(`spring.schemas maps it to ${mapping.value}, which is not on the classpath`);
    return { notes, remedy: 'Package that file, or correct the path in spring.schemas.' };
  }
  const unversioned = (location: string): string => location.replace(/-[\d.]+\.xsd$/, '.xsd');
  if (plain !== unversioned(plain) && mappings.has(unversioned(plain))) {
    const remedy = chain.length
      ? 'The jars do not have that version. Use versions of the libraries that go together.'
      : `The jars do not have that version. Write ${unversioned(systemId)}.`;
    return { notes, remedy };
  }
  const owner = namespace || plain.replace(/\/[^/]*$/, '');
  const artifact = artifactFor(owner);
  if (artifact && !classpath?.handlers().has(owner)) {
    return { notes, remedy: `Add ${artifact} to the project's dependencies.` };
  }
  // The user cannot correct a location inside a library's schema.
  const known = chain.length > 0 ? [] : [...mappings.keys()];
  const [near] = [...similarUris(systemId, known), ...namesakes(systemId, known)];
  const otherwise = 'Add the jar that has it, or put a copy on the classpath and map it in META-INF/spring.schemas.';
  return { notes, remedy: near ? `Did you mean ${near}?` : otherwise };
}

/** Says that `xsi:schemaLocation` has no entry for the namespace of a tag, which is given as written. */
export function unnamedSchema(
  namespace: string,
  tag: string,
  classpath: Classpath | undefined,
  location?: Location,
): Diagnostic {
  const known = [...(classpath?.schemas().keys() ?? [])].filter((each) => each.startsWith(`${namespace}/`));
  const [shortest = 'LOCATION'] = known.sort((a, b) => a.length - b.length);
  return {
    id: 'invalid-xml',
    severity: 'error',
    message: `the file names no schema or DTD for <${tag}>`,
    location,
    remedy: namespace
      ? `Add "${namespace} ${shortest}" to xsi:schemaLocation.`
      : "Put it in Spring's beans namespace, with an xsi:schemaLocation.",
  };
}
