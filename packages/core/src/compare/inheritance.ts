import type { BeanIndex } from '../model/bean-index.js';
import type { Definition } from '../model/definition.js';
import type { Bean } from '../model/model.js';
import { walkValues } from '../model/walk.js';
import type { Difference } from './change.js';

/** The attributes that a child takes from its parent where it has none of its own. */
const inherited: Record<string, keyof Definition> = {
  class: 'class',
  scope: 'scope',
  'init-method': 'initMethod',
  'destroy-method': 'destroyMethod',
  'factory-bean': 'factoryBean',
  'factory-method': 'factoryMethod',
};

/** The beans that a change in their parent reaches, directly, through other children or in an inner bean. */
export function heirsOf(parent: Bean, difference: Difference, index: BeanIndex): string[] {
  if (difference.change === 'injection' || difference.change === 'advice') return [];
  const heirs = new Set<Bean>();
  const parents = new Set([parent]);
  for (const current of parents) {
    for (const { from, reference } of index.referrersOf(current)) {
      if (reference.via !== 'parent' || from === parent) continue;
      const inherits = (child: Definition): boolean =>
        child.parent !== undefined && index.resolve(child.parent) === current && !overrides(child, difference);
      if (inherits(from.definition)) {
        heirs.add(from);
        parents.add(from);
      }
      walkValues(from.definition, (value) => {
        if (value.kind === 'bean' && inherits(value.definition)) heirs.add(from);
      });
    }
  }
  return [...heirs].map((heir) => heir.name);
}

function overrides(child: Definition, { change, path, properties: [name] }: Difference): boolean {
  if (change === 'property' || change === 'constructor-arg') {
    const own =
      change === 'property'
        ? child.properties.find((property) => property.name === name)
        : child.constructorArgs.find((arg) => path.startsWith(`constructor-arg[${arg.index ?? arg.name}]`));
    return own !== undefined && !('merge' in own.value && own.value.merge);
  }
  const field = inherited[path];
  if (field) return child[field] !== undefined;
  return !/^(parent$|meta\[|qualifier\[|lookup-method\[|replaced-method\[)/.test(path);
}
