import type { KeptElement } from '../../model/definition.js';
import { beansNamespace } from '../../model/tag-name.js';
import { type XmlElement, xsiNamespace } from '../../xml/element.js';
import type { Attribute } from '../../xml/element-api.js';
import { artifactFor } from '../../xml/no-handler.js';
import type { Run } from './run.js';

/** Thrown by a handler that leaves its tag as written. */
export class Kept extends Error {}

export function keep(element: XmlElement): KeptElement {
  const children: KeptElement['children'] = [];
  for (const node of element.content) {
    const last = children.at(-1);
    if (typeof node !== 'string') children.push(keep(node));
    else if (typeof last === 'string') children[children.length - 1] = last + node;
    else if (node !== '') children.push(node);
  }
  const hasElements = children.some((child) => typeof child !== 'string');
  return {
    namespace: element.namespace || beansNamespace,
    name: element.name,
    attributes: element.written.filter(({ namespace }) => namespace !== xsiNamespace),
    children: children.filter((child) => !hasElements || typeof child !== 'string' || /[^ \t\n\r]/.test(child)),
  };
}

export function warnKept(node: Attribute | XmlElement, element: XmlElement, run: Run, reason = ''): void {
  const artifact = reason ? undefined : artifactFor(node.namespace);
  run.warn({
    id: 'unexpanded',
    message: `${'value' in node ? node.qualifiedName : `<${node.qualifiedName}>`} is kept as written, since ${reason || 'there is no classpath to find its handler on'}`,
    location: element.location,
    remedy: `Give the project's classpath${artifact ? `, with ${artifact},` : ''} in --classpath or the config.`,
  });
}
