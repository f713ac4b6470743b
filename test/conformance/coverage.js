import fs from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';
import { allDeclarations, childDeclarations, childElements, readSchemas, schemaBase } from './schemas.js';

/**
 * Finds the elements and attributes of a line's XSDs that no accepted case among `results` uses. An inherited
 * attribute counts once for each element that has it. Returns `{ total, gaps }`.
 */
export function coverage(line, results) {
  const globals = readSchemas(line);
  const used = new Set();
  const visit = (element, parent) => {
    const prefix = element.namespaceURI?.slice(schemaBase.length);
    const matches = (child) => child.prefix === prefix && child.name === element.localName;
    const declaration =
      (parent && childDeclarations(parent).find(matches)) ?? globals.get(`${prefix}:${element.localName}`);
    if (!declaration) return;
    used.add(declaration.id);
    for (const { name } of element.attributes) used.add(`${declaration.id}@${name}`);
    // Spring may never look at what lies under a profile.
    if (declaration.id === 'beans:beans' && element.hasAttribute('profile')) return;
    for (const child of childElements(element)) visit(child, declaration);
  };
  for (const file of results.flatMap(({ accepted, files }) => (accepted ? files : []))) {
    const text = fs.readFileSync(file, 'utf8');
    if (!text.startsWith('<') || text.includes('<!DOCTYPE')) continue;
    visit(new DOMParser({ onError() {} }).parseFromString(text, 'text/xml').documentElement);
  }
  const all = allDeclarations(globals).flatMap(({ id, attributes }) => [
    id,
    ...attributes.map(({ name }) => `${id}@${name}`),
  ]);
  return { total: all.length, gaps: all.filter((id) => !used.has(id)) };
}
