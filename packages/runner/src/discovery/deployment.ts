import type { Location } from '@spring-dump/core/util';
import type { RecordedContext, RecordedEnvironment } from '@spring-dump/jvm';
import type { Gap } from './gap.js';

export type Parameters = Record<string, string>;

/** What a servlet container knows of a web application before it starts a listener or servlet. */
export interface Deployment {
  parameters: Parameters;
  envEntries: Parameters;
  /** Those that initializers set. */
  systemProperties: Parameters;
  root?: ContextOwner;
  servlets: Servlet[];
  /** What could not be read. */
  gaps: Gap[];
}

/** The listener that loads the root context, or a servlet. */
export interface ContextOwner {
  /** Empty where it is not known. */
  className: string;
  /** The file or class that declares it, as a note names it. */
  origin: string;
  location: Location;
  /** The context that it was handed, in place of making its own. */
  context?: GivenContext;
  environment?: RecordedEnvironment;
  contextInitializers?: string[];
}

export interface Servlet extends ContextOwner {
  name: string;
  parameters: Parameters;
  /** Its class is known to extend `FrameworkServlet`. */
  holdsContext?: boolean;
}

export interface GivenContext extends Omit<RecordedContext, 'parent'> {
  parent?: GivenContext;
}

export const emptyDeployment = (): Deployment => ({
  parameters: {},
  envEntries: {},
  systemProperties: {},
  servlets: [],
  gaps: [],
});

/** Adds a fragment. What `main` says wins, and the parameters of a servlet that both declare add up. */
export function mergeDeployments(main: Deployment, fragment: Deployment): Deployment {
  const servlets = new Map(main.servlets.map((servlet) => [servlet.name, servlet]));
  for (const added of fragment.servlets) {
    const declared = servlets.get(added.name);
    const parameters = { ...added.parameters, ...declared?.parameters };
    servlets.set(added.name, { ...(declared?.className ? declared : added), parameters });
  }
  return {
    ...main,
    parameters: { ...fragment.parameters, ...main.parameters },
    envEntries: { ...fragment.envEntries, ...main.envEntries },
    root: main.root?.className ? main.root : (fragment.root ?? main.root),
    servlets: [...servlets.values()],
    gaps: [...main.gaps, ...fragment.gaps],
  };
}
