import fs from 'node:fs';
import path from 'node:path';
import { distPath } from '@spring-dump/core/util';
import type { BuildTool } from '../discovery/build-tool.js';
import { relativeTo } from '../discovery/layout.js';
import { vendorFolder, vendorPlugin } from './vendor.js';
import { wireGradle } from './wire-gradle.js';
import { wireMaven } from './wire-maven.js';

const installedRepository = 'node_modules/spring-dump/dist/repository';

/** Adds the plugin to the build, and returns what to tell the user. */
export function wireBuild({ name, top }: BuildTool, root: string, vendored: boolean): string[] {
  const copy = vendorFolder(name, top);
  // A build that has a copy keeps to it, so the copy must be of the version that the build is given.
  const usesCopy = vendored || fs.existsSync(copy);
  const notes = usesCopy ? [vendorPlugin(name, top, relativeTo(root, copy))] : [];
  const wiring = { top, root, repository: usesCopy ? copy : repositoryFor(root, top), vendored };
  return [...notes, ...(name === 'gradle' ? wireGradle : wireMaven)(wiring)];
}

/** The project's own installation if it has one, or else the one that is running. */
function repositoryFor(root: string, top: string): string {
  const installed = [root, top].map((folder) => path.join(folder, installedRepository));
  return installed.find(fs.existsSync) ?? distPath('repository');
}
