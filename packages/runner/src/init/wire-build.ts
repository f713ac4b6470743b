import fs from 'node:fs';
import path from 'node:path';
import { distPath } from '@spring-dump/core/util';
import { type BuildTool, gradleBuildFiles, reactorOf } from '../discovery/build-tool.js';
import { relativeTo } from '../discovery/layout.js';
import { pluginVersion } from '../discovery/plugin-files.js';
import type { Edit } from './edit.js';
import { addToGradleScript, gradleLines } from './gradle-script.js';
import { addToPom, pomLines } from './pom.js';

const installedRepository = 'node_modules/spring-dump/dist/repository';

/** Adds the plugin to the build's outermost file, and returns what to tell the user. */
export function wireBuild(tool: BuildTool, root: string): string[] {
  const repository = relativeTo(tool.top, repositoryFor(root, tool.top));
  const { file, edit, lines } = (tool.name === 'maven' ? planMaven : planGradle)(tool.top, repository);
  const name = relativeTo(root, file);
  // Latin-1 gives back every byte as it was, whatever the file's encoding.
  const outcome = edit(fs.existsSync(file) ? fs.readFileSync(file, 'latin1') : '');
  switch (outcome.status) {
    case 'present':
      return [`${name} already has the plugin.`];
    case 'unsure':
      return [`${name} was left as it is, since ${outcome.reason}. It needs these lines:`, '', ...lines, ''];
    case 'edited':
      fs.writeFileSync(file, outcome.text, 'latin1');
      return [`Added the plugin to ${name}. The build takes it from ${repository}.`, ...markMavenTop(tool)];
  }
}

interface Plan {
  file: string;
  edit: (text: string) => Edit;
  lines: string[];
}

function planMaven(top: string, repository: string): Plan {
  return {
    file: path.join(top, 'pom.xml'),
    edit: (text) => addToPom(text, pluginVersion(), repository),
    lines: pomLines(pluginVersion(), repository),
  };
}

function planGradle(top: string, repository: string): Plan {
  const at = (name: string) => path.join(top, name);
  const settings = ['settings.gradle', 'settings.gradle.kts'].map(at).find(fs.existsSync);
  const file =
    gradleBuildFiles.map(at).find(fs.existsSync) ??
    at(settings?.endsWith('.kts') ? 'build.gradle.kts' : 'build.gradle');
  const allProjects = settings !== undefined && /\binclude(Flat)?\b/.test(fs.readFileSync(settings, 'latin1'));
  const wiring = { version: pluginVersion(), repository, kotlin: file.endsWith('.kts'), allProjects };
  return { file, edit: (text) => addToGradleScript(text, wiring), lines: gradleLines(wiring) };
}

/** The project's own installation if it has one, or else the one that is running. */
function repositoryFor(root: string, top: string): string {
  const installed = [root, top].map((folder) => path.join(folder, installedRepository));
  return installed.find(fs.existsSync) ?? distPath('repository');
}

/** Maven takes the nearest folder with `.mvn` for the top, and without one the folder that it was started in. */
function markMavenTop({ name, top }: BuildTool): string[] {
  if (name !== 'maven' || reactorOf(top).size === 1 || fs.existsSync(path.join(top, '.mvn'))) return [];
  fs.mkdirSync(path.join(top, '.mvn'));
  fs.writeFileSync(path.join(top, '.mvn/.gitkeep'), '');
  return ['Created .mvn beside it, so that a build started in a module finds the plugin too.'];
}
