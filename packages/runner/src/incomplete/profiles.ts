import { type Annotation, type EnvironmentSettings, Profiles, profilesOf } from '@spring-dump/core/engine';
import { beansNamespace } from '@spring-dump/core/model';
import { type Location, tokenize } from '@spring-dump/core/util';
import type { XmlElement } from '@spring-dump/core/xml';
import type { ContextConfig } from '../config/schema.js';
import type { Gap } from '../discovery/gap.js';
import { isComponentScan } from '../expand/component-scan.js';
import type { Context, Project } from '../project/project.js';
import { contextSettings } from '../project/settings.js';
import { type Evidence, type OwnClass, tolerating } from './evidence.js';
import { decidingDocuments } from './profile-files.js';

/** A `<beans profile>`, a `@Profile`, or the profile of one of Spring Boot's properties files. */
interface Condition {
  /** The profiles as written. */
  label: string;
  location: Location;
  /** For a properties file, a key in it that decides on beans. */
  key?: string;
  /** The contexts that reach it. */
  contexts: Context[];
  /** The names in it and in the conditions around it. */
  names: string[];
  accepts(profiles: Profiles): boolean;
  outer?: Condition;
}

export interface UncoveredProfile extends Pick<Condition, 'label' | 'location' | 'key' | 'contexts' | 'names'> {
  holdsWith(profiles: string[]): boolean;
  /** The fewest active profiles that would cover it. Absent if there are none. */
  profiles?: string[];
}

export async function profileGaps(evidence: Evidence): Promise<Gap[]> {
  if (evidence.project.found.source === 'files') return [];
  const uncovered = new Map((await uncoveredProfiles(evidence)).toReversed().map((one) => [one.label, one]));
  return [...uncovered.values()].reverse().map((one) => ({
    cause: `profile:${one.label}`,
    message: `no context has the profile ${one.label}, ${one.key ? `whose ${one.key} can add or remove beans` : 'so the snapshots lack its beans'}`,
    location: one.location,
    remedy: remedyFor(one, evidence.project),
  }));
}

/** The conditions that hold in no context, apart from those inside one that does not. */
export async function uncoveredProfiles(evidence: Evidence): Promise<UncoveredProfile[]> {
  const { project, models } = evidence;
  const expanded = new Set([...models.keys()].map(({ name }) => name));
  const others = Object.keys(project.found.configs).filter((name) => !expanded.has(name));
  const holds = (condition: Condition, profiles: Profiles): boolean =>
    (tolerating(() => condition.accepts(profiles)) ?? true) && (!condition.outer || holds(condition.outer, profiles));
  const isCovered = (condition: Condition): boolean =>
    [...condition.contexts.map(({ name }) => name), ...others].some((name) => {
      const profiles = tolerating(() => profilesIn(name, evidence));
      return !profiles || holds(condition, profiles);
    });
  return [...(await xmlConditions(evidence)), ...classConditions(evidence), ...documentConditions(evidence)]
    .filter((condition) => !/[$@]/.test(condition.label) && !isCovered(condition))
    .filter(({ outer }) => !outer || isCovered(outer))
    .map((condition) => {
      const holdsWith = (names: string[]): boolean => holds(condition, new Profiles(names, ['default']));
      return { ...condition, holdsWith, profiles: subsetsOf(condition.names).find(holdsWith) };
    });
}

/** Undefined for an application that was not expanded, whose own files may activate any profile. */
function profilesIn(name: string, { project, models }: Evidence): Profiles | undefined {
  if (!project.found.configs[name]?.application) return profilesOf(environmentOf(name, project));
  const active = [...models].find(([context]) => context.name === name)?.[1].activeProfiles;
  return active && new Profiles(active, []);
}

function environmentOf(name: string, project: Project): EnvironmentSettings {
  const own = project.found.configs[name];
  const { profiles, properties } = contextSettings(project, own);
  return { profiles, properties, parent: own?.parent === undefined ? undefined : environmentOf(own.parent, project) };
}

/** Smallest first. */
function subsetsOf(names: string[]): string[][] {
  const subsets: string[][] = [[]];
  for (const name of [...new Set(names)].slice(0, 8)) subsets.push(...subsets.map((subset) => [...subset, name]));
  return subsets.sort((a, b) => a.length - b.length);
}

const namesIn = (text: string): string[] => text.match(/[^\s,;!&|()]+/g) ?? [];

async function xmlConditions(evidence: Evidence): Promise<Condition[]> {
  const readers = new Map<string, Context[]>();
  for (const [context, { loads }] of evidence.models) {
    for (const file of new Set(loads.map((load) => load.file)))
      readers.set(file, [...(readers.get(file) ?? []), context]);
  }
  const conditions: Condition[] = [];
  const visit = (element: XmlElement, contexts: Context[], outer?: Condition): void => {
    if (element.name !== 'beans' || (element.namespace !== beansNamespace && element.namespace !== '')) return;
    const written = tokenize(element.attribute('profile'));
    const names = [...namesIn(written.join()), ...(outer?.names ?? [])];
    const accepts = (profiles: Profiles): boolean => profiles.acceptsNames(written);
    const own =
      written.length > 0
        ? { label: written.join(), location: element.location, contexts, names, accepts, outer }
        : undefined;
    if (own) conditions.push(own);
    for (const child of element.children()) visit(child, contexts, own ?? outer);
  };
  for (const [file, contexts] of readers) {
    const document = await evidence.document(file, 'profile');
    if (document) visit(document.root, contexts);
  }
  return conditions;
}

function documentConditions({ models }: Evidence): Condition[] {
  return [...models].flatMap(([context, { conditions }]) =>
    (conditions ? decidingDocuments(conditions) : []).map(({ file, profiles: written, key }) => ({
      label: written.join(),
      location: { file },
      key,
      contexts: [context],
      names: namesIn(written.join()),
      accepts: (profiles: Profiles) => profiles.acceptsExpressions(written),
    })),
  );
}

function classConditions(evidence: Evidence): Condition[] {
  const reach = [...evidence.models].map(([context, { beans, components }]) => ({
    context,
    classes: new Set(beans.map(({ definition }) => definition.class)),
    packages: components
      .filter(isComponentScan)
      .flatMap(({ attributes }) => tokenize(attributes?.['base-package'] ?? '')),
    // What configuration classes scan and import is not in the model, unless it passed its conditions.
    hasJavaConfig: beans.some(({ origin }) => /^@(ComponentScan|Import)/.test(origin.addedBy ?? '')),
  }));
  if (
    !reach.some(({ classes }) => [...classes].some((name) => name?.endsWith('ConfigurationClassPostProcessor'))) &&
    !reach.some(({ packages }) => packages.length > 0)
  )
    return [];
  return evidence.ownClasses().flatMap((own: OwnClass) => {
    const contexts = reach
      .filter(
        ({ classes, packages, hasJavaConfig }) =>
          hasJavaConfig ||
          classes.has(own.name) ||
          packages.some((name) => own.name.startsWith(`${name.replace(/\.?[*$].*/, '')}.`)),
      )
      .map(({ context }) => context);
    if (own.isInterface || contexts.length === 0) return [];
    const conditionOn = (annotations: Annotation[], outer?: Condition): Condition | undefined => {
      const value = evidence.types
        .withMeta(annotations)
        .find(({ type }) => type.endsWith('.context.annotation.Profile'))
        ?.values.get('value');
      const written = [value ?? []].flat().map(String);
      if (written.length === 0) return undefined;
      const names = [...namesIn(written.join()), ...(outer?.names ?? [])];
      const accepts = (profiles: Profiles): boolean => profiles.acceptsExpressions(written);
      return { label: written.join(), location: { file: own.file }, contexts, names, accepts, outer };
    };
    const onClass = conditionOn(own.annotations);
    return [onClass, ...own.methods.map(({ annotations }) => conditionOn(annotations, onClass))].filter(
      (one) => one !== undefined,
    );
  });
}

/** The contexts to add for a profile: a copy of `context` and of each of its ancestors, parents first. */
export function contextsForProfiles(
  context: Context,
  profiles: string[],
  configs: Record<string, ContextConfig>,
): Record<string, ContextConfig> {
  const nameOf = ({ name }: Context): string =>
    [name, ...(profiles.length > 0 ? profiles : ['default'])].join('-').replace(/[^\w.-]+/g, '-');
  const { parent } = context;
  // With none given, an application's own files choose the profiles.
  const given = context.request.application && profiles.length === 0 ? ['default'] : profiles;
  return {
    ...(parent && contextsForProfiles(parent, profiles, configs)),
    [nameOf(context)]: { ...configs[context.name], profiles: given, ...(parent && { parent: nameOf(parent) }) },
  };
}

function remedyFor(
  { contexts: [context], profiles }: UncoveredProfile,
  { found, configFile, options }: Project,
): string | undefined {
  if (!context || !profiles) return undefined;
  if (options.profiles) return "Leave out --profile, which takes the place of every context's own profiles.";
  if (!configFile) return 'To get a config with a context for each profile, run: spring-dump init';
  const added = contextsForProfiles(context, profiles, found.configs);
  const contexts = JSON.stringify(found.source === 'config' ? added : { ...found.configs, ...added });
  return `Add ${contexts.slice(1, -1)} under "contexts" in the config.`;
}
