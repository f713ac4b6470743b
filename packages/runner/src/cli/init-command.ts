import fs from 'node:fs';
import path from 'node:path';
import { openClasspath, parseClasspath } from '@spring-dump/core/classpath';
import { DumpError, fail } from '@spring-dump/core/util';
import { type BuildTool, findBuildTool, hasModules } from '../discovery/build-tool.js';
import { discoverContexts } from '../discovery/contexts.js';
import { relativeTo, sourceClasspath } from '../discovery/layout.js';
import { webappInPom } from '../discovery/pom-folders.js';
import { addGitAttribute } from '../init/gitattributes.js';
import { ignoreNodeModules } from '../init/gitignore.js';
import { type Plan, planContexts } from '../init/plan-contexts.js';
import { wireBuild } from '../init/wire-build.js';
import { existingConfig, writeConfig } from '../init/write-config.js';
import { findClasspath } from '../project/classpath.js';
import { placeOf } from '../project/find-contexts.js';
import { loadSettings, type Settings } from '../project/settings.js';
import { consoleListener, printDiagnostic } from './output.js';

interface Flags {
  project?: string;
  classpath?: string;
  config?: string;
  vendor?: boolean;
  build?: BuildTool['name'];
}

/** Writes a config from what is found and wires the build. What is already there is kept. */
export async function init(flags: Flags): Promise<number> {
  const root = path.resolve(flags.project ?? '.');
  if (!fs.statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
    fail('bad-option', `--project names ${root}, which is not a folder`, { remedy: "Name the project's folder." });
  }
  const tool = findBuildTool(root, flags.build);
  if (flags.build && !tool) {
    fail('bad-flag', `--build names ${flags.build}, and there is no such build here`, {
      remedy: "Run init in the build's folder, or leave out --build.",
    });
  }
  if (flags.vendor && !tool) {
    fail('bad-flag', '--vendor copies a plugin, and there is no Maven or Gradle build here', {
      remedy: "Run init in the build's folder, or leave out --vendor.",
    });
  }
  print(await configure(root, tool, flags));
  if (tool) print(wireBuild(tool, root, flags.vendor === true));
  if (!flags.build && tool?.name === 'maven' && findBuildTool(root, 'gradle')) {
    print(['There is also a Gradle build here. To add the plugin to it, run init again with --build gradle.']);
  }
  print(await ignoreNodeModules(root));
  print([addGitAttribute(root), `Next, run "${dumpCommand(tool)}" and commit the snapshots that it writes.`]);
  return 0;
}

async function configure(root: string, tool: BuildTool | undefined, flags: Flags): Promise<string[]> {
  const named = flags.config === undefined ? undefined : path.resolve(flags.config);
  const existing = await existingConfig(root, named);
  if (existing) return [`Kept ${relativeTo(root, existing)}.`];
  const entries = flags.classpath === undefined ? undefined : parseClasspath(flags.classpath, process.cwd());
  const notes: string[] = [];
  const listener = { note: (text: string) => notes.push(text), warning: printDiagnostic };
  const settings = await loadSettings({ project: root, classpath: entries, listener });
  const plan = await planOf(settings, tool, notes);
  if (settings.options.config !== undefined) return [`Kept ${relativeTo(root, settings.options.config)}.`];
  if (Object.keys(plan.contexts).length === 0) {
    if (tool) return ['This folder has no context, so it got no config. The plugin finds those of modules by itself.'];
    fail('no-context', 'there is no Maven or Gradle build here, no web.xml and no Spring XML in src/main/resources', {
      remedy: "Run init in the project's folder, or list the contexts in .spring-dumprc.json.",
    });
  }
  const file = named ?? path.join(root, '.spring-dumprc.json');
  writeConfig(file, placeOf(settings), plan, entries);
  return [...notes, `Wrote ${relativeTo(root, file)}.`];
}

/** Stages and profiles are found by expanding. Where that cannot be done, the sources alone give the contexts. */
async function planOf(settings: Settings, tool: BuildTool | undefined, notes: string[]): Promise<Plan> {
  const { root, options } = settings;
  const entries = options.classpath as string[] | undefined;
  const fromSources = (...more: string[]): Plan => {
    // By now the options hold the build's folders, if it could be asked.
    const place = placeOf(settings);
    if (options.webapp === undefined && tool?.name === 'maven') options.webapp = place.webappFolder = webappInPom(root);
    const classpath = entries ? openClasspath(entries) : tool && sourceClasspath(place);
    const found = discoverContexts({ ...place, classpath });
    notes.splice(0, notes.length, ...found.notes, ...more);
    return found;
  };
  const isAggregator = tool && hasModules(tool, root) && !fs.existsSync(path.join(root, 'src/main'));
  if (!entries && (!tool || isAggregator)) return fromSources();
  try {
    const classpath = await findClasspath({ ...settings, listener: consoleListener() });
    return classpath ? await planContexts(settings, classpath) : fromSources();
  } catch (error) {
    if (!(error instanceof DumpError)) throw error;
    const cause = error.diagnostics[0]?.message;
    return fromSources(`The contexts got no stage, since ${cause}. Once that is mended, dump with --upgrade.`);
  }
}

function dumpCommand(tool: BuildTool | undefined): string {
  if (!tool) return 'npx spring-dump dump';
  const command = path.isAbsolute(tool.command) ? `.${path.sep}${path.basename(tool.command)}` : tool.command;
  return `${command} ${tool.name === 'maven' ? 'spring-dump:dump' : 'springDump'}`;
}

function print(lines: string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(''));
}
