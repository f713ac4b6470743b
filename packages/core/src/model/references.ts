import type { Definition } from './definition.js';
import { walkValues } from './walk.js';

export interface Reference {
  /** As written, so it may be an alias, hold a placeholder, or start with `&`. */
  name: string;
  via: 'ref' | 'parent-context' | 'idref' | 'parent' | 'depends-on' | 'factory-bean' | 'lookup' | 'replacer';
}

/** Every bean that a definition names, in its inner beans too. */
export function referencesOf(definition: Definition): Reference[] {
  const found = ownReferences(definition);
  walkValues(definition, (value) => {
    if (value.kind === 'ref') found.push({ name: value.bean, via: value.parent ? 'parent-context' : 'ref' });
    else if (value.kind === 'idref') found.push({ name: value.bean, via: 'idref' });
    else if (value.kind === 'bean') found.push(...ownReferences(value.definition));
  });
  return found;
}

function ownReferences({ parent, factoryBean, dependsOn = [], methods = [] }: Definition): Reference[] {
  const found: Reference[] = dependsOn.map((name) => ({ name, via: 'depends-on' }));
  if (parent) found.push({ name: parent, via: 'parent' });
  if (factoryBean) found.push({ name: factoryBean, via: 'factory-bean' });
  for (const method of methods) {
    if (method.kind === 'replace') found.push({ name: method.replacer, via: 'replacer' });
    else if (method.bean) found.push({ name: method.bean, via: 'lookup' });
  }
  return found;
}
