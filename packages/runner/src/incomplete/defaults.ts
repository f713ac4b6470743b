import { beansNamespace, tagName } from '@spring-dump/core/model';
import { applySchemas, findSchemas, Grammar, type XmlElement } from '@spring-dump/core/xml';
import type { Gap } from '../discovery/gap.js';
import { type Evidence, rethrowFault } from './evidence.js';

/** A reader that does not validate reads no schema, so its handlers do not get the defaults that ours did. */
export async function defaultGaps(evidence: Evidence): Promise<Gap[]> {
  const unvalidated = [...evidence.models].filter(([{ request }]) => request.validate === false);
  const files = new Set(unvalidated.flatMap(([, { loads }]) => loads.map(({ file }) => file)));
  const { classpath, root } = evidence.project;
  const gaps = new Map<string, Gap>();
  const visit = (element: XmlElement): void => {
    const isCustom = element.namespace !== beansNamespace && element.namespace !== '';
    const applied = isCustom ? element.attributes.filter((attribute) => !element.written.includes(attribute)) : [];
    const cause = `defaults:${tagName(element.namespace, element.name)}`;
    if (applied.length > 0 && !gaps.has(cause)) {
      const written = applied.map(({ name, value }) => `${name}=${JSON.stringify(value)}`).join(' ');
      gaps.set(cause, {
        cause,
        message: `<${element.qualifiedName}> got ${written} from its schema, which an application that does not validate never reads`,
        location: element.location,
        remedy: 'Write those attributes in the tag, or turn validation on if the application has it on.',
      });
    }
    for (const child of element.children()) visit(child);
  };
  for (const file of files) {
    const document = await evidence.document(file);
    const uses = document && (await findSchemas(document, { classpath, root }).catch(rethrowFault));
    const found = uses?.filter(({ schema }) => schema) ?? [];
    if (!document || found.length === 0) continue;
    applySchemas(document.root, new Grammar(found));
    visit(document.root);
  }
  return [...gaps.values()];
}
