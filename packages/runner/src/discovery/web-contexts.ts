import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fail, fillPlaceholders } from '@spring-dump/core/util';
import type { ContextOwner, Deployment, GivenContext, Parameters, Servlet } from './deployment.js';
import { type Gap, listInConfig } from './gap.js';
import type { DiscoveredContext, Layout } from './layout.js';
import { contextName } from './names.js';
import { type WebEnvironment, webEnvironment } from './web-environment.js';
import { configLocation } from './web-locations.js';
import { contextKind, setupGaps } from './web-setup.js';

export interface WebContexts {
  contexts: Map<string, DiscoveredContext>;
  /** What declares each context. */
  origins: Map<string, string>;
  gaps: Gap[];
}

/** How default profiles are given. Only as a property do they yield to the `profiles` at the top of a config. */
type Defaults = 'as profiles' | 'as a property';

/** A context of the application. It has a name only if it loads something. */
interface Started {
  name?: string;
  environment: WebEnvironment;
}

/** Parameters that say how to load a context, and so are not among its properties. */
const loaderParameters = /^(contextConfigLocation|contextClass|namespace|spring\.profiles\.(active|default))$/;

/** The root and servlet contexts that Spring makes for a deployment. */
export function webContexts(deployment: Deployment, layout: Layout, defaults: Defaults): WebContexts {
  const builder = new Builder(deployment, layout, defaults);
  const { root: listener, parameters, servlets } = deployment;
  const namespace = listener?.context?.namespace ?? 'applicationContext';
  const root = listener && builder.add('root', listener, parameters, namespace);
  for (const servlet of servlets.filter((each) => hasContext(each, layout))) {
    const { context, parameters: own } = servlet;
    const name = contextName(servlet.name, ['root', ...builder.contexts.keys()]);
    // FrameworkServlet gives its locations only to a context that it makes, and a parent only to an inactive one.
    const settings = context ? { ...own, contextConfigLocation: undefined } : own;
    builder.add(name, servlet, settings, namespaceOf(servlet), context?.refreshed ? undefined : root);
  }
  if (defaults === 'as profiles') keepDefaultProfilesToRoot(builder.contexts);
  return builder;
}

const namespaceOf = ({ name, parameters }: Servlet): string => parameters.namespace ?? `${name}-servlet`;

export function hasContext(servlet: Servlet, layout: Layout): boolean {
  const { className, parameters, holdsContext, context } = servlet;
  // With contextAttribute a servlet borrows a context that was made elsewhere (FrameworkServlet).
  if (!context && parameters.contextAttribute !== undefined) return false;
  return (
    holdsContext === true ||
    /^org\.springframework\..*DispatcherServlet$/.test(className) ||
    parameters.contextConfigLocation !== undefined ||
    fs.existsSync(path.join(layout.webappFolder, `WEB-INF/${namespaceOf(servlet)}.xml`))
  );
}

class Builder implements WebContexts {
  readonly contexts = new Map<string, DiscoveredContext>();
  readonly origins = new Map<string, string>();
  readonly gaps: Gap[] = [];
  private readonly given = new Map<GivenContext, Started>();

  constructor(
    private readonly deployment: Deployment,
    private readonly layout: Layout,
    private readonly defaults: Defaults,
  ) {}

  add(wish: string, owner: ContextOwner, own: Partial<Parameters>, namespace: string, root?: Started): Started {
    const { context: given } = owner;
    const known = given && this.given.get(given);
    if (known) return known;
    const { origin, location } = owner;
    const parentOwner = given?.parent && { className: '', origin, location, context: given.parent };
    const parent = parentOwner ? this.add(`${wish}-parent`, parentOwner, {}, 'applicationContext') : root;
    const defined = Object.entries(own).filter((entry): entry is [string, string] => entry[1] !== undefined);
    const environment = webEnvironment(
      this.deployment,
      { ...this.deployment.parameters, ...Object.fromEntries(defined) },
      given ? given.environment : owner.environment,
      parent?.environment,
      (text, properties) =>
        this.fill(text, properties, owner)
          .split(/\s*,\s*/)
          .filter(Boolean),
    );
    const started: Started = { environment };
    if (given) this.given.set(given, started);
    this.gaps.push(...setupGaps(wish, owner, own, this.deployment, this.layout));

    const sources = this.sourcesOf(owner, own, namespace, environment);
    if ((sources.files?.length ?? 0) + (sources.classes?.length ?? 0) === 0) return started;
    started.name = contextName(wish, this.contexts.keys());
    this.contexts.set(started.name, {
      ...sources,
      ...this.settingsOf(environment),
      ...(parent?.name && { parent: parent.name }),
    });
    this.origins.set(started.name, origin);
    return started;
  }

  private sourcesOf(
    owner: ContextOwner,
    own: Partial<Parameters>,
    namespace: string,
    environment: WebEnvironment,
  ): DiscoveredContext {
    const { context: given } = owner;
    const written = given?.refreshed ? undefined : own.contextConfigLocation;
    const locations = written === undefined ? given?.locations : this.locationsIn(written, environment, owner);
    const kind = given ? contextKind(given) : /AnnotationConfig/.test(own.contextClass ?? '') ? 'classes' : 'web files';
    if (kind === 'classes') {
      // A location that is no class is scanned as a package, so that a dummy value does no harm.
      const named = (locations ?? []).filter((name) => !given?.classes || this.holdsClasses(name));
      return { files: [], classes: [...(given?.classes ?? []), ...named] };
    }
    if (kind === undefined) return { files: [] };
    const files = (locations ?? (kind === 'web files' ? [`/WEB-INF/${namespace}.xml`] : []))
      .map((each) => (kind === 'classpath files' && !each.includes(':') ? `classpath:${each}` : each))
      .map((each) => configLocation(each, this.layout));
    return { files: given ? files.filter((file) => this.isPortable(file, owner)) : files };
  }

  private holdsClasses(name: string): boolean {
    const { classpath } = this.layout;
    const folder = `${name.replaceAll('.', '/').replace(/[^/]*\*.*/, '')}/`.replace(/\/+$/, '/');
    return classpath?.hasClass(name) || classpath?.roots.some((root) => root.list(folder).length > 0) === true;
  }

  private isPortable(file: string, { origin, location }: ContextOwner): boolean {
    const slashed = (text: string) => text.replaceAll('\\', '/');
    if (
      ![os.homedir(), this.layout.root].some(
        (folder) => file.startsWith('file:') && slashed(file).includes(`${slashed(folder)}/`),
      )
    )
      return true;
    const message = `${origin} loads ${path.basename(file)} by a path that differs from one machine to the next`;
    this.gaps.push({ cause: `location:${path.basename(file)}`, message, location, remedy: listInConfig });
    return false;
  }

  /** Spring fills these in before it loads the parameters (AbstractRefreshableConfigApplicationContext.resolvePath). */
  private locationsIn(written: string, environment: WebEnvironment, owner: ContextOwner): string[] {
    const early = fillPlaceholders(written, environment.earlyProperties);
    const filled = this.fill(early, environment.properties, owner);
    for (const [, name] of early.matchAll(/\$\{([^${}]*)\}/g)) {
      this.gaps.push({
        cause: `placeholder:${name}`,
        message:
          `Spring fills \${${name}} in contextConfigLocation from outside the application. ` +
          'The parameter of that name, which Spring does not see there, was taken in its place',
        location: owner.location,
        remedy: listInConfig,
      });
    }
    return filled.split(/[,;\s]+/).filter(Boolean);
  }

  private fill(text: string, properties: Parameters, { location }: ContextOwner): string {
    const filled = fillPlaceholders(text, properties);
    const open = /\$\{[^}]*\}/.exec(filled)?.[0];
    if (!open) return filled;
    return fail(
      'unresolved-placeholder',
      `${path.basename(location.file)} gives no value for ${open}, so its contexts are not known`,
      {
        location,
        remedy: listInConfig,
      },
    );
  }

  private settingsOf({ properties, active, defaults }: WebEnvironment): Omit<DiscoveredContext, 'files'> {
    const asProfiles = this.defaults === 'as profiles';
    const profiles = asProfiles && active.length === 0 ? defaults : active;
    const kept = Object.entries(properties).filter(([name]) => !loaderParameters.test(name));
    if (!asProfiles && defaults.length > 0) kept.push(['spring.profiles.default', defaults.join(',')]);
    return {
      ...(profiles.length > 0 && { profiles }),
      ...(kept.length > 0 && { properties: Object.fromEntries(kept) }),
    };
  }
}

/** A child's `profiles` add to its parent's, but a servlet's active profiles replace the root's default ones. */
function keepDefaultProfilesToRoot(contexts: Map<string, DiscoveredContext>): void {
  const { profiles, ...root } = contexts.get('root') ?? { files: [] };
  if (!profiles || [...contexts.values()].every((each) => profiles.every((one) => each.profiles?.includes(one))))
    return;
  contexts.set('root', { ...root, properties: { ...root.properties, 'spring.profiles.default': profiles.join(',') } });
}
