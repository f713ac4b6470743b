import fs from 'node:fs';
import path from 'node:path';
import type { Style } from '@spring-dump/core/dump';
import { fail } from '@spring-dump/core/util';
import type { Engine } from '../config/choices.js';
import { loadConfig } from '../config/load.js';
import type { Config, ContextConfig } from '../config/schema.js';
import type { Listener, Options } from './options.js';
import { resolvePath } from './paths.js';

/** The flags and the config. Making these needs no classpath, no build and no Java. */
export interface Settings {
  options: Options;
  config: Config;
  configFile?: string;
  cwd: string;
  /** The project's folder. */
  root: string;
  /** What the config's paths are relative to. */
  base: string;
  snapshotFolder: string;
  style: Style;
  listener: Listener;
}

export async function loadSettings(options: Options): Promise<Settings> {
  const cwd = path.resolve(options.cwd ?? '.');
  const folder = path.resolve(cwd, options.project ?? '.');
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    fail('bad-flag', `there is no folder ${options.project ?? cwd}`, { remedy: "Give --project the module's folder." });
  }
  const file = options.config === undefined ? undefined : path.resolve(cwd, options.config);
  const loaded = await loadConfig({ file, folder, upwards: options.project === undefined });
  const base = loaded.file ? path.dirname(loaded.file) : folder;
  return {
    options,
    config: loaded.config,
    configFile: loaded.file,
    cwd,
    root: options.project === undefined && !contains(folder, base) ? base : folder,
    base,
    snapshotFolder: path.resolve(base, loaded.config.snapshots ?? 'spring-dump'),
    style: options.style ?? loaded.config.style ?? 'plain',
    listener: options.listener ?? {},
  };
}

export function contains(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

export type ContextSettings = Omit<ContextConfig, 'properties'> & {
  engine: Engine;
  properties: Record<string, string>;
};

/** A context's settings: the flags over its own, over the config's. Properties, exclusions and masks add up. */
export function contextSettings({ options, config }: Settings, own: ContextConfig = {}): ContextSettings {
  const properties = Object.entries({ ...config.properties, ...own.properties, ...options.properties });
  return {
    ...own,
    engine: options.engine ?? own.engine ?? config.engine ?? 'auto',
    profiles: (options.profiles ?? own.profiles ?? config.profiles)?.flatMap((each) => each.split(/\s*,\s*/)),
    properties: Object.fromEntries(properties.map(([key, value]) => [key, String(value)])),
    validate: options.validate ?? own.validate ?? config.validate,
    stage: options.stage ?? own.stage ?? config.stage,
    placeholders: own.placeholders ?? config.placeholders,
    skipProcessors: [...(config.skipProcessors ?? []), ...(own.skipProcessors ?? [])],
    network: own.network ?? config.network,
    order: own.order ?? config.order,
    hideInfrastructure: options.hideInfrastructure ?? own.hideInfrastructure ?? config.hideInfrastructure,
    exclude: [...(config.exclude ?? []), ...(own.exclude ?? [])],
    mask: [...(config.mask ?? []), ...(own.mask ?? [])],
  };
}

/** How to start a JVM for the project. */
export function javaSettings({ options, config, cwd, base }: Settings): {
  java?: string;
  jvmArgs?: string[];
  timeoutSeconds?: number;
} {
  const executable = (name: string | undefined, folder: string): string | undefined =>
    name !== undefined && /[/\\]/.test(name) ? resolvePath(folder, name) : name;
  return {
    java: executable(options.java, cwd) ?? executable(config.java, base),
    jvmArgs: config.jvmArgs,
    timeoutSeconds: options.timeout ?? config.timeout,
  };
}
