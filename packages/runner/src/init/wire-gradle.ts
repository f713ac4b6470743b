import fs from 'node:fs';
import path from 'node:path';
import { gradleBuildFiles } from '../discovery/build-tool.js';
import { relativeTo } from '../discovery/layout.js';
import { pluginVersion } from '../discovery/plugin-files.js';
import { editBuildFile, type Wiring } from './edit.js';
import { addToGradleScript, gradleLines } from './gradle-script.js';

/** Adds the plugin to a Gradle build, and returns what to tell the user. */
export function wireGradle({ top, root, repository: folder }: Wiring): string[] {
  const at = (name: string) => path.join(top, name);
  const settings = ['settings.gradle', 'settings.gradle.kts'].map(at).find(fs.existsSync);
  const file =
    gradleBuildFiles.map(at).find(fs.existsSync) ??
    at(settings?.endsWith('.kts') ? 'build.gradle.kts' : 'build.gradle');
  const allProjects = settings !== undefined && /\binclude(Flat)?\b/.test(fs.readFileSync(settings, 'latin1'));
  const repository = relativeTo(top, folder);
  const wiring = { version: pluginVersion(), repository, kotlin: file.endsWith('.kts'), allProjects };
  return editBuildFile({ root, file, repository, lines: gradleLines(wiring) }, (text) =>
    addToGradleScript(text, wiring),
  );
}
