import { type Dependency, isPackaged, type Module, type Setting, warSetting } from './facts.js';
import { selector } from './files.js';

/** One layer of a war, as the war plugin's settings describe it. */
export interface Layer {
  /** Absent for the module's own files. */
  dependency?: Dependency;
  filtered: boolean;
  isTakenWhole: boolean;
  /** Where a file of this layer goes in the war, if it is not left out. */
  destinationOf(name: string): string | undefined;
}

/** The layers of a module, of which the first that has a file wins (the war plugin's OverlayManager). */
export function layersOf(module: Module): Layer[] {
  const layers: Layer[] = [];
  const unlisted = new Set(module.dependencies);
  for (const settings of warSetting(module, 'overlays')?.children ?? []) {
    const dependency = module.dependencies?.find((each) => names(settings, each));
    if (dependency) unlisted.delete(dependency);
    const isOwn = !textOf(settings, 'groupId') && !textOf(settings, 'artifactId');
    if ((isOwn || dependency) && !isTrue(settings, 'skip')) {
      layers.push(layer(dependency, settings, childOf(settings, 'includes'), childOf(settings, 'excludes')));
    }
  }
  if (layers.every(({ dependency }) => dependency)) layers.unshift(layer());
  const patterns = [warSetting(module, 'dependentWarIncludes'), warSetting(module, 'dependentWarExcludes')];
  const wars = [...unlisted].filter((each) => each.type === 'war' && isPackaged(each));
  return [...layers, ...wars.map((war) => layer(war, undefined, ...patterns))];
}

function layer(dependency?: Dependency, settings?: Setting, included?: Setting, excluded?: Setting): Layer {
  const [includes, excludes] = [patternsOf(included), patternsOf(excluded)];
  const takes = selector(includes, excludes);
  const prefix = `${textOf(settings, 'targetPath') ?? ''}/`.replace(/[/\\]+/g, '/').replace(/^\//, '');
  const filtered = isTrue(settings, 'filtered');
  return {
    dependency,
    filtered,
    isTakenWhole: includes.length + excludes.length === 0 && prefix === '' && !filtered,
    destinationOf: (name) => (takes(name) ? prefix + name : undefined),
  };
}

function names(settings: Setting, { groupId, artifactId, type, classifier = '' }: Dependency): boolean {
  return (
    groupId === textOf(settings, 'groupId') &&
    artifactId === textOf(settings, 'artifactId') &&
    type === (textOf(settings, 'type') ?? 'war') &&
    classifier === (textOf(settings, 'classifier') ?? '')
  );
}

/** They are given as child elements, or with commas between them. */
export function patternsOf(setting: Setting | undefined): string[] {
  const own = setting?.value?.split(',').filter((each) => each.trim()) ?? [];
  return [...(setting?.children.flatMap(patternsOf) ?? []), ...own];
}

export const childOf = (settings: Setting | undefined, name: string): Setting | undefined =>
  settings?.children.find((child) => child.name === name);

export const textOf = (settings: Setting | undefined, name: string): string | undefined =>
  childOf(settings, name)?.value?.trim();

export const isTrue = (settings: Setting | undefined, name: string): boolean =>
  textOf(settings, name)?.toLowerCase() === 'true';
