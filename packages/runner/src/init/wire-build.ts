import fs from 'node:fs';
import path from 'node:path';
import { distPath } from '@spring-dump/core/util';
import { type BuildTool, reactorOf } from '../discovery/build-tool.js';
import { relativeTo } from '../discovery/layout.js';
import { pluginVersion } from '../discovery/plugin-files.js';
import { editBuildFile } from './edit.js';
import { addToPom, pomLines } from './pom.js';
import { wireGradle } from './wire-gradle.js';

const installedRepository = 'node_modules/spring-dump/dist/repository';

/** Adds the plugin to the build's outermost file, and returns what to tell the user. */
export function wireBuild(tool: BuildTool, root: string): string[] {
  const wiring = { top: tool.top, root, repository: repositoryFor(root, tool.top), vendored: false };
  if (tool.name === 'gradle') return wireGradle(wiring);
  const repository = relativeTo(tool.top, wiring.repository);
  const pom = { root, file: path.join(tool.top, 'pom.xml'), repository, lines: pomLines(pluginVersion(), repository) };
  return [...editBuildFile(pom, (text) => addToPom(text, pluginVersion(), repository)), ...markMavenTop(tool)];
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
