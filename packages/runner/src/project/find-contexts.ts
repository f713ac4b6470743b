import path from 'node:path';
import { type Classpath, openClasspath } from '@spring-dump/core/classpath';
import { DumpError } from '@spring-dump/core/util';
import { unsupportedBoot } from '@spring-dump/jvm';
import type { ContextConfig } from '../config/schema.js';
import type { Discovery } from '../discovery/contexts.js';
import type { Gap } from '../discovery/gap.js';
import { layoutOf, type Place } from '../discovery/layout.js';
import { javaSettings, type Settings } from './settings.js';
import { headerOf, listSnapshots, snapshotFile } from './snapshot-files.js';

export interface FoundContexts {
  source: 'files' | 'config' | 'discovery';
  /** What their paths are relative to. */
  base: string;
  /** All of the project's contexts, whether or not they were asked for. */
  configs: Record<string, ContextConfig>;
  classpath?: Classpath;
  /** What Boot applications, initializers, web fragments and overlays gave, if the project has any and they were read. */
  started?: Discovery & { gaps: Gap[] };
  /** The project has those, but its snapshots were made without them. */
  kept?: boolean;
}

/** The contexts: the files of the command line, or else those of the config, or else those that are discovered. */
export async function findContexts(
  settings: Settings,
  forFiles: ContextConfig,
  classpath?: Classpath,
): Promise<FoundContexts> {
  const { options, config, cwd } = settings;
  if (!options.files?.length) {
    return config.contexts ? listed(settings, config.contexts, classpath) : discovered(settings, classpath);
  }
  const name = path.basename(options.files[0] as string, '.xml').replace(/^classpath\*?:/, '');
  return { source: 'files', base: cwd, configs: { [name]: { ...forFiles, files: options.files } }, classpath };
}

async function listed(
  settings: Settings,
  configs: FoundContexts['configs'],
  classpath?: Classpath,
): Promise<FoundContexts> {
  const { config, configFile, base } = settings;
  if (!config.discovered || !configFile) return { source: 'config', base, configs, classpath };
  const { coversStartedContexts, refuseStaleConfig } = await import('../discovery/stamp.js');
  const place = { ...placeOf(settings, classpath), root: base };
  const started = classpath && coversStartedContexts(config.discovered) ? await start(place, settings) : undefined;
  refuseStaleConfig(configFile, place, config.discovered, started);
  return { source: 'config', base, configs, classpath: extended(classpath, started), started };
}

async function discovered(settings: Settings, classpath?: Classpath): Promise<FoundContexts> {
  const place = placeOf(settings, classpath);
  const hasFurther = (await import('../discovery/started-contexts.js')).furtherSources(place).length > 0;
  const kept = hasFurther && keepsContexts(settings);
  const started = hasFurther && !kept ? await start(place, settings) : undefined;
  const { contexts, notes } = started ?? (await import('../discovery/contexts.js')).discoverContexts(place);
  if (started && Object.keys(contexts).length === 0) await refuseOldBoot(place, settings);
  for (const note of notes) settings.listener.note?.(note);
  return {
    source: 'discovery',
    base: settings.root,
    configs: contexts,
    classpath: extended(classpath, started),
    started,
    kept,
  };
}

/** Says why a module's application was not made a context. A build with other modules to check goes on. */
async function refuseOldBoot(place: Place, { options, listener }: Settings): Promise<void> {
  const { findApplications } = await import('../discovery/applications.js');
  const hasApplication = findApplications(layoutOf(place)).names.length > 0;
  const unsupported = hasApplication && place.classpath && unsupportedBoot(place.classpath);
  if (!unsupported) return;
  if (!options.ifPresent) throw new DumpError([unsupported]);
  listener.warning?.({ ...unsupported, severity: 'warning' });
}

/** A snapshot of a context that an application, initializer, fragment or overlay had a say in always records its stage. */
function keepsContexts({ options, snapshotFolder }: Settings): boolean {
  if (options.upgrade) return false;
  const headers = listSnapshots(snapshotFolder).map((name) => headerOf(snapshotFile(snapshotFolder, name)));
  return headers.length > 0 && (headers.every((one) => !one?.stage) || headers.some((one) => one?.contextsKept));
}

async function start(place: Place, settings: Settings): Promise<FoundContexts['started']> {
  const { discoverStartedContexts } = await import('../discovery/started-contexts.js');
  return discoverStartedContexts(place, { ...javaSettings(settings), network: settings.config.network === true });
}

function extended(classpath: Classpath | undefined, started: Discovery | undefined): Classpath | undefined {
  if (!classpath || !started?.classpath?.length) return classpath;
  const entries = classpath.roots.map(({ file }) => file.split('!/')[0] as string);
  return openClasspath([...entries, ...started.classpath]);
}

export function placeOf({ options, cwd, root }: Settings, classpath?: Classpath): Place {
  return {
    root,
    resourceFolders: (options.resources ?? []).map((folder) => path.resolve(cwd, folder)),
    webappFolder: options.webapp === undefined ? undefined : path.resolve(cwd, options.webapp),
    overlays: options.overlay?.map((file) => path.resolve(cwd, file)),
    classpath,
  };
}
