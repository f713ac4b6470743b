import fs from 'node:fs';
import path from 'node:path';
import { type Classpath, expandWildcard, openClasspath, parseClasspath } from '@spring-dump/core/classpath';
import { type Diagnostic, fail } from '@spring-dump/core/util';
import type { BuildAnswer } from '../build/maven/answer.js';
import { locateKey } from '../config/config-text.js';
import { mergedWebapp } from '../discovery/layout.js';
import type { Options } from './options.js';
import { expandGlob, resolvePath } from './paths.js';
import { contains, loadSettings, type Settings } from './settings.js';

/** The classpath from the flag, the config or the project's build, in that order. An empty one is none at all. */
export async function findClasspath(settings: Settings): Promise<Classpath | undefined> {
  const entries = await findEntries(settings);
  const classpath = entries?.length ? openClasspath(entries) : undefined;
  const added = await mergeForConfig(settings, classpath);
  return added.length > 0 ? openClasspath([...(entries ?? []), ...added]) : classpath;
}

/** A config that names files of the merged webapp needs them up to date, and the classes and jars that go with them. */
async function mergeForConfig(settings: Settings, classpath: Classpath | undefined): Promise<string[]> {
  const { options, config, cwd, base, root } = settings;
  const files = Object.values(config.contexts ?? {}).flatMap((context) => context.files ?? []);
  if (!files.some((file) => contains(path.join(root, mergedWebapp), resolvePath(base, file)))) return [];
  const { Overlays } = await import('../discovery/overlays.js');
  const webappFolder = options.webapp === undefined ? undefined : path.resolve(cwd, options.webapp);
  const overlays = options.overlay?.map((file) => path.resolve(cwd, file));
  return new Overlays({ root, resourceFolders: [], webappFolder, classpath, overlays }).merge();
}

export async function findEntries(settings: Settings): Promise<string[] | undefined> {
  const entries = await givenEntries(settings);
  const { options, root } = settings;
  if (options.webapp === undefined && !options.resources && fs.existsSync(path.join(root, 'pom.xml'))) {
    options.webapp = (await import('../discovery/pom-folders.js')).webappInPom(root);
  }
  return entries;
}

async function givenEntries(settings: Settings): Promise<string[] | undefined> {
  const { options, config, cwd, base, root, listener } = settings;
  if (typeof options.classpath === 'string') return parseClasspath(options.classpath, cwd);
  if (options.classpath) return options.classpath.flatMap((entry) => expandWildcard(path.resolve(cwd, entry)));
  if (options.mavenFacts !== undefined) {
    const { answerForPlugin } = await import('../build/maven/answer.js');
    return adopt(answerForPlugin(path.resolve(cwd, options.mavenFacts), listener.warning), options);
  }
  if (config.classpath === undefined) {
    const { askBuild } = await import('../discovery/build-classpath.js');
    const [answer] = await askBuild(root, 'module', listener);
    if (answer?.config && options.config === undefined) {
      options.config = answer.config;
      Object.assign(settings, await loadSettings({ ...options, project: root }), { options });
    }
    if (settings.config.java === undefined) options.java ??= answer?.java;
    return answer && adopt(answer, options);
  }
  const listed = typeof config.classpath === 'string' ? splitEntries(config.classpath) : config.classpath;
  const entries = await Promise.all(
    listed.map(async (entry, index) => {
      if (entry.startsWith('@')) return parseClasspath(entry, base);
      const matches = /(^|[/\\])\*$/.test(entry) ? undefined : await expandGlob(entry, base);
      const advice = (): Pick<Diagnostic, 'location' | 'remedy'> => ({
        location: settings.configFile ? locateKey(settings.configFile, ['classpath', index]) : undefined,
        remedy: 'Build the project first, or take the entry off the classpath.',
      });
      const id = 'missing-classpath-entry';
      if (matches?.length === 0) fail(id, `nothing matches the classpath entry ${entry}`, advice());
      const found = matches ?? expandWildcard(resolvePath(base, entry));
      // A missing archive is an error once the classpath is opened.
      if (!/\.(jar|war|zip)$/i.test(entry) && found.some((file) => !fs.existsSync(file))) {
        listener.warning?.({ id, severity: 'warning', message: `there is no folder ${entry}`, ...advice() });
      }
      return found;
    }),
  );
  return entries.flat();
}

/** Takes the build's folders where no flag names them, and returns its classpath. */
export function adopt(answer: BuildAnswer, options: Options): string[] {
  options.resources ??= answer.resourceFolders;
  options.webapp ??= answer.webappFolder;
  options.overlay ??= answer.overlays;
  return answer.classpath;
}

const splitEntries = (text: string): string[] =>
  text.startsWith('@') ? [text] : text.split(path.delimiter).filter(Boolean);
