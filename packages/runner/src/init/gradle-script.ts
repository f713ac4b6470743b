// The additions to a Gradle build. Each is valid from Gradle 4.4 on.
import { gradleString } from '../discovery/gradle-string.js';
import { pluginGroup } from '../discovery/plugin-files.js';
import { lineEndOf } from './edit.js';
import { blockLines, insertBefore, insertInto } from './gradle-insert.js';
import { readScript, type Script, type Statement, statementsOf } from './gradle-syntax.js';

const portal = 'gradlePluginPortal()';

/** Adds the repository, which is given from the settings script's folder. Undefined if the script cannot be read. */
export function addRepository(script: Script, repository: string): string | undefined {
  const statements = bodyOf(script);
  if (!statements) return undefined;
  const maven = repositoryLine(repository, script.kotlin);
  const management = blockNamed(statements, 'pluginManagement');
  const inside = management && statementsOf(script, management.open + 1, management.close);
  const repositories = inside && blockNamed(inside, 'repositories');
  // Gradle takes plugins from the portal only for as long as no repository is named.
  const namesOthers =
    /\bpluginManagement\s*\.\s*repositories\b/.test(script.code) ||
    inside?.some(({ code }) => /\brepositories\b(?!\s*\{\s*\})/.test(code));
  const lines = namesOthers ? [maven] : [maven, portal];
  if (repositories) return insertInto(script, repositories, lines);
  if (management) return insertInto(script, management, blockLines('repositories', lines));
  return insertBefore(script, statements[0], blockLines('pluginManagement', blockLines('repositories', lines)));
}

/** Has the settings script apply the plugin to each subproject, which isolated projects allow. */
export function addSubprojects(script: Script): string {
  return insertBefore(script, undefined, subprojectLines(script.kotlin));
}

/** A root script that configures the other projects does so before the settings script's hook has run for them. */
export function configuresSubprojects({ code }: Script): boolean {
  return /\b(all|sub)projects\b/.test(code);
}

/** Has such a script apply the plugin to all projects, before it configures them. */
export function addAllProjects(script: Script): string {
  const first = bodyOf(script)?.find(({ block }) => block?.name !== 'buildscript' && block?.name !== 'plugins');
  const apply = script.kotlin ? `apply(plugin = "${pluginGroup}")` : `apply plugin: '${pluginGroup}'`;
  return insertBefore(script, first, [`allprojects { ${apply} }`]);
}

/** Adds the plugin to the root project's `plugins` block. Undefined if the script cannot be read. */
export function addPlugin(script: Script, version: string): string | undefined {
  const statements = bodyOf(script);
  if (!statements) return undefined;
  const line = pluginLine(version, script.kotlin);
  const plugins = blockNamed(statements, 'plugins');
  if (plugins) return insertInto(script, plugins, [line]);
  const isBuildscript = ({ block }: Statement) => block?.name === 'buildscript';
  const first = statements.find((statement) => !isBuildscript(statement));
  const late = first && statements.find((statement) => isBuildscript(statement) && statement.start > first.start);
  if (first && late) return addPlugin(moveBefore(script, late, first), version);
  return insertBefore(script, first, blockLines('plugins', [line]));
}

/** Only `buildscript` may stand before `plugins`, and it must. Gradle runs it first wherever it stands. */
function moveBefore({ text, kotlin }: Script, late: Statement, first: Statement): Script {
  const moved = text.slice(late.start, late.end) + lineEndOf(text).repeat(2);
  const after = text.slice(late.end).replace(/^(\r?\n)+/, (ends) => (text[late.start - 1] === '\n' ? '' : ends));
  return readScript(text.slice(0, first.start) + moved + text.slice(first.start, late.start) + after, kotlin);
}

/** The same additions, for the user to make. */
export function settingsLines(repository: string, kotlin: boolean, hasSubprojects: boolean): string[] {
  const repositories = blockLines('repositories', [repositoryLine(repository, kotlin), portal]);
  return [...blockLines('pluginManagement', repositories), ...(hasSubprojects ? subprojectLines(kotlin) : [])];
}

export function pluginsLines(version: string, kotlin: boolean): string[] {
  return blockLines('plugins', [pluginLine(version, kotlin)]);
}

function repositoryLine(repository: string, kotlin: boolean): string {
  const folder = gradleString(repository, kotlin);
  return kotlin
    ? `maven { url = settingsDir.resolve(${folder}).toURI() }`
    : `maven { url = new File(settingsDir, ${folder}).toURI() }`;
}

function pluginLine(version: string, kotlin: boolean): string {
  return kotlin ? `id("${pluginGroup}") version "${version}"` : `id '${pluginGroup}' version '${version}'`;
}

function subprojectLines(kotlin: boolean): string[] {
  return [
    kotlin
      ? `gradle.beforeProject { if (path != ":") pluginManager.apply("${pluginGroup}") }`
      : `gradle.beforeProject { if (it.path != ':') it.pluginManager.apply('${pluginGroup}') }`,
  ];
}

/** The statements after the file's annotations, package and imports. */
function bodyOf(script: Script): Statement[] | undefined {
  return statementsOf(script)?.filter(({ code }) => !/^(@file\s*:|(import|package)\s)/.test(code));
}

function blockNamed(statements: Statement[], name: string): Statement['block'] {
  return statements.find(({ block }) => block?.name === name)?.block;
}
