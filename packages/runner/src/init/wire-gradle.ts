import fs from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';
import { gradleBuildFiles } from '../discovery/build-tool.js';
import { relativeTo } from '../discovery/layout.js';
import { pluginVersion } from '../discovery/plugin-files.js';
import type { Wiring } from './edit.js';
import {
  addAllProjects,
  addPlugin,
  addRepository,
  addSubprojects,
  configuresSubprojects,
  pluginsLines,
  settingsLines,
} from './gradle-script.js';
import { readScript, type Script } from './gradle-syntax.js';
import {
  namesPackagedRepository,
  namesPlugin,
  namesRepository,
  namesVersion,
  withRepository,
  withVersion,
} from './update-gradle.js';

interface ScriptFile extends Script {
  file: string;
  /** The file, as the user is told it. */
  name: string;
}

/** Adds the plugin to a Gradle build, or brings it up to date, and returns what to tell the user. */
export function wireGradle(wiring: Wiring): string[] {
  const { top, root } = wiring;
  const find = (names: string[]) => names.map((name) => path.join(top, name)).find(fs.existsSync);
  const knownBuild = find(gradleBuildFiles);
  const settingsFile = find(['settings.gradle', 'settings.gradle.kts']) ?? scriptBeside(knownBuild, top, 'settings');
  const settings = open(settingsFile, root);
  const renamed = /\brootProject\.buildFileName\s*=\s*['"]([^'"$]+)['"]/.exec(settings.withoutComments)?.[1];
  const build = open(
    renamed ? path.join(top, renamed) : (knownBuild ?? scriptBeside(settingsFile, top, 'build')),
    root,
  );
  const scripts = [build, settings, ...otherScripts(wiring, [build.file, settings.file])];
  return scripts.some(namesPlugin) ? update(scripts, settings, wiring) : add(settings, build, wiring);
}

/** Either script alone would break the build, so both are written or neither is. */
function add(settings: ScriptFile, build: ScriptFile, { top, repository: folder }: Wiring): string[] {
  const repository = relativeTo(top, folder);
  // Projects can also be included by another script, or by a plugin.
  const hasSubprojects =
    /\binclude(?!Build|Group|Module|Version)|\bapply\b/.test(settings.code) || hasNestedProject(top);
  const withPlugin = addPlugin(build, pluginVersion());
  const found = addRepository(settings, repository);
  if (withPlugin === undefined || found === undefined) {
    const unread = withPlugin === undefined ? build : settings;
    return [
      `The build was left as it is, since the brackets in ${unread.name} could not be paired.`,
      ...linesFor(settings, settingsLines(repository, settings.kotlin, hasSubprojects)),
      ...linesFor(build, pluginsLines(pluginVersion(), build.kotlin)),
    ];
  }
  const byRoot = hasSubprojects && configuresSubprojects(build);
  save(settings, hasSubprojects && !byRoot ? addSubprojects(readScript(found, settings.kotlin)) : found);
  save(build, byRoot ? addAllProjects(readScript(withPlugin, build.kotlin)) : withPlugin);
  return [
    `Added the plugin to ${build.name} and ${settings.name}. The build takes it from ${repository}.`,
    ...verificationAdvice(top),
  ];
}

/** A build that takes the plugin from a repository of its team is left alone, unless `--vendor` asks otherwise. */
function update(scripts: ScriptFile[], settings: ScriptFile, { top, repository: folder, vendored }: Wiring): string[] {
  const repository = relativeTo(top, folder);
  const users = scripts.filter(namesPlugin);
  const present = `${users[0]?.name} already has the plugin.`;
  const sources = [...new Set([settings, ...users])];
  const isPackaged = sources.some(namesPackagedRepository);
  const isThere = sources.some((script) => namesRepository(script, repository));
  if (!vendored && !isThere) return [present];
  const changed = sources.filter((script) => {
    const versioned = withVersion(script, pluginVersion());
    const text = (vendored ? withRepository(versioned, repository) : versioned).text;
    return save(script, script === settings && !isPackaged && !isThere ? addRepositoryTo(text) : text);
  });
  const advice = users.some(namesVersion)
    ? []
    : [`Where the build sets the plugin's version, it needs ${pluginVersion()}.`];
  if (changed.length === 0) return [present, ...advice];
  const names = changed.map(({ name }) => name).join(' and ');
  return [`Updated ${names}. The build takes the plugin from ${repository}.`, ...advice, ...verificationAdvice(top)];

  function addRepositoryTo(text: string): string {
    return addRepository(readScript(text, settings.kotlin), repository) ?? text;
  }
}

/** Subprojects, convention plugins and version catalogs can name the plugin too. */
function otherScripts({ top, root }: Wiring, known: string[]): ScriptFile[] {
  const files = findFiles(top, ['**/*.gradle', '**/*.gradle.kts', 'gradle/*.toml']).sort();
  const nestedBuilds = files
    .filter((file) => /^settings\.gradle(\.kts)?$/.test(path.basename(file)) && !known.includes(file))
    .map((file) => path.dirname(file) + path.sep)
    .filter((folder) => !/[\\/](buildSrc|build-logic)[\\/]$/.test(folder));
  return files
    .filter((file) => !known.includes(file) && !nestedBuilds.some((folder) => file.startsWith(folder)))
    .map((file) => open(file, root));
}

function hasNestedProject(top: string): boolean {
  return findFiles(top, ['*/**/build.gradle', '*/**/build.gradle.kts', '!buildSrc/**']).length > 0;
}

function findFiles(top: string, patterns: string[]): string[] {
  const ignore = ['**/node_modules/**', '**/build/**', '**/src/*/{java,resources,webapp}/**'];
  const options = { cwd: top, ignore, deep: 7, followSymbolicLinks: false, suppressErrors: true };
  return glob.sync(patterns, options).map((file) => path.join(top, file));
}

function verificationAdvice(top: string): string[] {
  return fs.existsSync(path.join(top, 'gradle/verification-metadata.xml'))
    ? ['This build verifies its dependencies. Run it once with --write-verification-metadata sha256.']
    : [];
}

/** A new script is in the language of the one that is there. */
function scriptBeside(other: string | undefined, top: string, name: string): string {
  return path.join(top, other?.endsWith('.kts') ? `${name}.gradle.kts` : `${name}.gradle`);
}

/** Latin-1 gives back every byte as it was, whatever the file's encoding. */
function open(file: string, root: string): ScriptFile {
  const text = fs.existsSync(file) ? fs.readFileSync(file, 'latin1') : '';
  return { ...readScript(text, file.endsWith('.kts')), file, name: relativeTo(root, file) };
}

/** Returns whether that changed the file. */
function save(script: ScriptFile, text: string): boolean {
  if (text !== script.text) fs.writeFileSync(script.file, text, 'latin1');
  return text !== script.text;
}

function linesFor({ name }: ScriptFile, lines: string[]): string[] {
  return [`${name} needs these lines:`, '', ...lines.map((line) => line.replaceAll('\t', '    ')), ''];
}
