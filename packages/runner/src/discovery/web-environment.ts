import type { RecordedEnvironment } from '@spring-dump/jvm';
import type { Deployment, Parameters } from './deployment.js';

/** A context's `Environment` when it is refreshed. */
export interface WebEnvironment {
  properties: Parameters;
  /** The properties that are there before the `ServletContext`'s parameters are. */
  earlyProperties: Parameters;
  active: string[];
  /** Empty where it is Spring's own default. */
  defaults: string[];
}

/** `parameters` are those of the `ServletContext` and the servlet. `listIn` fills in placeholders, and splits. */
export function webEnvironment(
  { envEntries, systemProperties }: Deployment,
  parameters: Parameters,
  recorded: RecordedEnvironment | undefined,
  parent: WebEnvironment | undefined,
  listIn: (text: string, properties: Parameters) => string[],
): WebEnvironment {
  const propertiesWith = (servletParameters: Parameters): Parameters => {
    const standard: Record<string, Parameters> = {
      servletContextInitParams: servletParameters,
      // JNDI comes just before the system properties, but is among the sources only in a container.
      systemProperties: { ...systemProperties, ...envEntries },
    };
    const sources = recorded?.sources ?? Object.keys(standard).map((name) => ({ name, values: undefined }));
    return Object.assign({}, ...sources.map(({ name, values }) => values ?? standard[name]).reverse());
  };
  const properties = propertiesWith(parameters);
  // A child takes its parent's profiles, and looks for a property only if that leaves none (AbstractEnvironment.merge).
  const profiles = (kind: 'active' | 'defaults', key: string): string[] => {
    const set = [...new Set([...(recorded?.[kind] ?? []), ...(parent?.[kind] ?? [])])];
    const chosen = kind === 'defaults' && (parent || set.length === 1) ? set.filter((name) => name !== 'default') : set;
    if (chosen.length === 0) return listIn(properties[key] ?? '', properties);
    return kind === 'defaults' && parent?.defaults.length === 0 ? [...chosen, 'default'] : chosen;
  };
  const active = profiles('active', 'spring.profiles.active');
  const defaults = active.length > 0 ? [] : profiles('defaults', 'spring.profiles.default');
  return { properties, earlyProperties: propertiesWith({}), active, defaults };
}
