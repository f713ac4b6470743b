import type { ConstructorArg, Definition, Property, Value } from '../model/definition.js';
import { strip } from '../util/strings.js';
import { constructorNamespace, propertyNamespace } from './format.js';

export interface Shortcuts {
  attributes: { namespace: string; name: string; value: string }[];
  /** What is left to write as elements. */
  constructorArgs: ConstructorArg[];
  properties: Property[];
}

/**
 * Picks what `c:` and `p:` attributes can say without loss. Spring applies them after the child elements, in the
 * order of their names, so only a closing run that is in that order already can move.
 */
export function shortcuts({ constructorArgs, properties }: Definition): Shortcuts {
  const indexed = constructorArgs.filter((arg) => arg.index !== undefined);
  const byIndex = indexed.map((arg) =>
    arg.name || arg.type ? undefined : argumentShortcut(`_${arg.index}`, arg.value),
  );
  const byName = closingRun(constructorArgs.slice(indexed.length), (arg) =>
    arg.type || !arg.name || arg.name.startsWith('_') || constructorArgs.some((o) => o !== arg && o.name === arg.name)
      ? undefined
      : argumentShortcut(arg.name, arg.value),
  );
  const set = closingRun(properties, (p) => (p.meta || p.optional ? undefined : shortcut(p.name, p.value)));
  return {
    attributes: [
      ...[...byIndex, ...byName.moved].flatMap((found) =>
        found ? [{ namespace: constructorNamespace, ...found }] : [],
      ),
      ...set.moved.map((found) => ({ namespace: propertyNamespace, ...found })),
    ],
    constructorArgs: [...indexed.filter((_, at) => !byIndex[at]), ...byName.left],
    properties: set.left,
  };
}

interface Shortcut {
  name: string;
  value: string;
}

function shortcut(name: string, value: Value): Shortcut | undefined {
  if (!/^[A-Za-z_][\w.]*$/.test(name)) return undefined;
  if (value.kind === 'ref' && !value.parent) return { name: `${name}-ref`, value: value.bean };
  if (value.kind === 'text' && !value.type && !value.text.includes('\n')) return { name, value: value.text };
  return undefined;
}

/** SimpleConstructorNamespaceHandler strips the value. */
function argumentShortcut(name: string, value: Value): Shortcut | undefined {
  const found = shortcut(name, value);
  return found && strip(found.value) === found.value ? found : undefined;
}

function closingRun<T>(items: T[], convert: (item: T) => Shortcut | undefined): { left: T[]; moved: Shortcut[] } {
  const moved: Shortcut[] = [];
  for (const item of items.toReversed()) {
    const found = convert(item);
    const next = moved.at(-1);
    if (!found || (next && found.name >= next.name)) break;
    moved.push(found);
  }
  return { left: items.slice(0, items.length - moved.length), moved: moved.reverse() };
}
