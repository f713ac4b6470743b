import fs from 'node:fs';
import path from 'node:path';
import { distPath, fail } from '@spring-dump/core/util';
import type { BuildTool } from '../discovery/build-tool.js';
import { pluginGroup, pluginJar, pluginVersion } from '../discovery/plugin-files.js';
import { onDisk } from '../project/snapshot-files.js';

type Tool = BuildTool['name'];

const groupFolder = pluginGroup.replaceAll('.', '/');

/** Many projects have git ignore `*.jar`, or change line ends, which would break the checksums. */
const gitFiles = { '.gitignore': '!*\n', '.gitattributes': '* -text\n' };

/** Beside the build's wrapper. */
export const vendorFolder = (tool: Tool, top: string): string =>
  path.join(top, tool === 'maven' ? '.mvn' : 'gradle', 'spring-dump');

/** Makes the vendor folder a Maven repository with this version of one plugin, and returns what to tell the user. */
export function vendorPlugin(tool: Tool, top: string, shownFolder: string): string {
  const folder = vendorFolder(tool, top);
  const files = pluginFiles(tool);
  const isCurrent = ([name, bytes]: [string, Buffer]): boolean => {
    if (!fs.existsSync(path.join(folder, name))) return false;
    const copy = fs.readFileSync(path.join(folder, name));
    // A POM may have been given a licence header.
    return name.endsWith('.pom') ? copy.includes(bytes.subarray(bytes.indexOf('<project'))) : bytes.equals(copy);
  };
  return onDisk(folder, 'written', () => {
    if (files.every(isCurrent)) return `${shownFolder} already holds this plugin.`;
    fs.rmSync(path.join(folder, groupFolder), { recursive: true, force: true });
    for (const [name, bytes] of files) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), bytes);
    }
    return `Copied the plugin to ${shownFolder}. Commit that folder.`;
  });
}

function pluginFiles(tool: Tool): [name: string, bytes: Buffer][] {
  if (!fs.existsSync(pluginJar(tool))) {
    fail('no-build-plugin', 'this copy of spring-dump was built without its plugins, so it has none to copy', {
      remedy: 'Install spring-dump again with Maven and a JDK on PATH.',
    });
  }
  const version = pluginVersion();
  const nameOf = (artifact: string, type: string): string =>
    `${groupFolder}/${artifact}/${version}/${artifact}-${version}.${type}`;
  const names = ['jar', 'pom'].map((type) => nameOf(`spring-dump-${tool}-plugin`, type));
  // Gradle finds a plugin's id through this POM.
  if (tool === 'gradle') names.push(nameOf(`${pluginGroup}.gradle.plugin`, 'pom'));
  return [
    ...names
      .flatMap((name) => [name, `${name}.sha1`])
      .map((name): [string, Buffer] => [name, fs.readFileSync(distPath(`repository/${name}`))]),
    ...Object.entries(gitFiles).map(([name, text]): [string, Buffer] => [name, Buffer.from(text)]),
  ];
}
