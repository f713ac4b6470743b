import type { Classpath } from '../../classpath/types.js';
import type { ContextRequest } from '../../model/request.js';
import { resolvePlaceholders } from '../../util/placeholders.js';
import { commaList, hasText } from '../../util/strings.js';
import type { Environment, Registry } from '../handler-api/types.js';
import { placeholdersEscape } from '../spring/beans.js';
import type { SpringLine } from '../spring/lines.js';
import { Profiles } from './profiles.js';

/** What a context's environment is made of. */
export interface EnvironmentSettings extends Pick<ContextRequest, 'profiles' | 'properties'> {
  parent?: EnvironmentSettings;
}

export function createEnvironment(
  request: ContextRequest,
  fixed: { spring: SpringLine; classpath: Classpath | undefined; registry: Registry },
): Environment & { profiles: Profiles } {
  const { resolve, profiles } = readSettings(request, placeholdersEscape(fixed.spring));
  return {
    ...fixed,
    root: request.root,
    profiles,
    hasClass: (name) => fixed.classpath?.hasClass(name) ?? false,
    resolvePlaceholders: resolve,
    acceptsProfiles: (expressions) => profiles.acceptsExpressions(expressions),
  };
}

export const profilesOf = (settings: EnvironmentSettings): Profiles => readSettings(settings, false).profiles;

function readSettings(
  settings: EnvironmentSettings,
  escapes: boolean,
): { resolve: Environment['resolvePlaceholders']; profiles: Profiles } {
  const lineage: EnvironmentSettings[] = [];
  for (let each: EnvironmentSettings | undefined = settings; each; each = each.parent) lineage.unshift(each);
  const properties = new Map(lineage.flatMap((each) => Object.entries(each.properties ?? {})));
  const rules = { valueOf: (key: string) => properties.get(key), escapes };
  const resolve: Environment['resolvePlaceholders'] = (text, { required = false } = {}) =>
    resolvePlaceholders(text, { ...rules, required });
  const listed = (key: string): string[] | undefined => {
    const value = properties.get(key);
    return hasText(value) ? commaList(resolve(value, { required: true }).replace(/\s/g, '')) : undefined;
  };
  const given = lineage.flatMap((each) => each.profiles ?? []);
  const profiles = new Profiles(
    given.length > 0 ? given : (listed('spring.profiles.active') ?? []),
    listed('spring.profiles.default') ?? ['default'],
  );
  return { resolve, profiles };
}
