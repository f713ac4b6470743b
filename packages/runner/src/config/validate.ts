import { suggest } from '@spring-dump/core/util';
import * as v from 'valibot';
import { type Config, configSchema } from './schema.js';

export type KeyPath = (string | number)[];

export interface Problem {
  path: KeyPath;
  message: string;
  remedy: string;
}

const seeSchema = 'docs/config.md lists the keys and their values.';

/** What is wrong with a config. With no problem, the input is a `Config`. */
export function configProblems(input: unknown): Problem[] {
  const structural = structureProblems(configSchema, input, []);
  if (structural.length > 0) return structural;
  const { issues = [] } = v.safeParse(configSchema, input);
  if (issues.length === 0) return [...contextProblems(input as Config), ...selectorProblems(input as Config)];
  return issues.map((issue) => {
    const path = (issue.path ?? []).map(({ key }) => key as string | number);
    const found = issue.input === undefined ? 'is missing' : `${issue.message}, but is ${JSON.stringify(issue.input)}`;
    return { path, message: `${showPath(path)} ${found}`, remedy: seeSchema };
  });
}

export function showPath(path: KeyPath): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  return path.length > 0 ? `"${steps.join('').replace(/^\./, '')}"` : 'the config';
}

interface Shape {
  type: string;
  entries?: Record<string, Shape>;
  wrapped?: Shape;
  item?: Shape;
  value?: Shape;
  options?: unknown[];
}

/** Unknown keys, each with the key that was meant, and lists in place of objects, which valibot lets through. */
function structureProblems(shape: Shape, input: unknown, path: KeyPath): Problem[] {
  if (typeof input !== 'object' || input === null) return [];
  if (shape.wrapped) return structureProblems(shape.wrapped, input, path);
  if (shape.type === 'union') return (shape.options as Shape[]).flatMap((one) => structureProblems(one, input, path));
  const { entries, item, value } = shape;
  if (Array.isArray(input)) {
    if (entries || value)
      return [{ path, message: `${showPath(path)} must be an object, but is a list`, remedy: seeSchema }];
    return item ? input.flatMap((entry, index) => structureProblems(item, entry, [...path, index])) : [];
  }
  return Object.entries(input).flatMap(([key, entry]): Problem[] => {
    const inner = value ?? (entries && Object.hasOwn(entries, key) ? entries[key] : undefined);
    if (inner) return structureProblems(inner, entry, [...path, key]);
    if (!entries) return [];
    const [meant] = suggest(key, Object.keys(entries));
    const remedy = meant ? `Did you mean "${meant}"?` : `The keys here are ${Object.keys(entries).join(', ')}.`;
    return [{ path: [...path, key], message: `${showPath([...path, key])} is not a known key`, remedy }];
  });
}

/** A name becomes a file name, on any system. valibot would skip the last three without a look. */
const badName = /^\.|[/\\:*?"<>|\p{Cc}]|^$|^.{200}|^(con|prn|aux|nul|com\d|lpt\d|__proto__|constructor|prototype)$/iu;

function contextProblems({ contexts = {} }: Config): Problem[] {
  const names = Object.keys(contexts);
  return Object.entries(contexts).flatMap(([name, context]): Problem[] => {
    const problem = (message: string, remedy: string, ...more: string[]): Problem[] => [
      { path: ['contexts', name, ...more], message: `the context "${name}" ${message}`, remedy },
    ];
    if (badName.test(name)) return problem('cannot be the name of a file', 'Use letters, digits and hyphens.');
    const twin = names.find((other) => other.toLowerCase() === name.toLowerCase());
    if (twin !== name) return problem(`would share its snapshot with "${twin}" on Windows and macOS`, 'Rename it.');
    const hasSources = Boolean(context.files?.length || context.classes?.length);
    if (!hasSources && !context.application)
      return problem('is empty', 'Give it "files" or "classes", or an "application".');
    if (context.application && (hasSources || context.parent !== undefined)) {
      const remedy =
        'Remove "files", "classes" and "parent". The application says what it loads, as with @ImportResource.';
      return problem('has more than its "application"', remedy, 'application');
    }
    if (context.parent !== undefined && !names.includes(context.parent)) {
      return problem(`has the unknown parent "${context.parent}"`, `The contexts are ${names.join(', ')}.`, 'parent');
    }
    let ancestor = context.parent;
    for (let steps = 0; ancestor !== undefined && steps < names.length; steps++) {
      if (ancestor === name) return problem('is its own ancestor', 'Take "parent" off the root context.', 'parent');
      ancestor = contexts[ancestor]?.parent;
    }
    return [];
  });
}

/** An empty selector, or a `!` as .gitignore has it, would take every bean or value out of the check. */
function selectorProblems(config: Config): Problem[] {
  const holders = [
    { at: [], holder: config },
    ...Object.entries(config.contexts ?? {}).map(([name, holder]) => ({ at: ['contexts', name], holder })),
  ];
  return holders.flatMap(({ at, holder }) =>
    (['exclude', 'mask'] as const).flatMap((key) =>
      (holder[key] ?? []).flatMap((selector, index): Problem[] => {
        const path = [...at, key, index];
        if (typeof selector === 'string' && selector.startsWith('!')) {
          const meant = JSON.stringify({ [key === 'mask' ? 'property' : 'bean']: selector });
          const remedy = `Narrow the other globs. To select all but these, write ${meant}.`;
          return [{ path, message: `${showPath(path)} starts with "!", but no entry takes back another`, remedy }];
        }
        if (Object.keys(selector).length > 0) return [];
        return [{ path, message: `${showPath(path)} selects everything`, remedy: 'Give it a glob, or remove it.' }];
      }),
    ),
  );
}
