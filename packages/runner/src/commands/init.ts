import fs from 'node:fs';
import path from 'node:path';
import { parseClasspath } from '@spring-dump/core/classpath/entries';
import { openClasspath } from '@spring-dump/core/classpath/open';
import { fail } from '@spring-dump/core/diagnostic';
import { type BuildTool, findBuildTool } from '../discovery/build-tool.js';
import { discoverContexts } from '../discovery/contexts.js';
import { relativeTo } from '../discovery/layout.js';
import { addGitAttribute } from '../init/gitattributes.js';
import { wireBuild } from '../init/wire-build.js';
import { existingConfig, writeConfig } from '../init/write-config.js';

interface Flags {
  project?: string;
  classpath?: string;
  config?: string;
}

/** Writes a config from what is found and wires the build. What is already there is kept. */
export async function init(flags: Flags): Promise<number> {
  const root = path.resolve(flags.project ?? '.');
  if (!fs.statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
    fail('bad-option', `--project names ${root}, which is not a folder`, { remedy: "Name the project's folder." });
  }
  const tool = findBuildTool(root);
  print(await configure(root, tool, flags));
  if (tool) print(wireBuild(tool, root));
  print([addGitAttribute(root), `Next, run "${dumpCommand(tool)}" and commit the snapshots that it writes.`]);
  return 0;
}

async function configure(root: string, tool: BuildTool | undefined, flags: Flags): Promise<string[]> {
  const named = flags.config === undefined ? undefined : path.resolve(flags.config);
  const existing = await existingConfig(root, named);
  if (existing) return [`Kept ${relativeTo(root, existing)}.`];
  const entries = flags.classpath === undefined ? undefined : parseClasspath(flags.classpath, process.cwd());
  // A build puts the resources on the classpath, so they are named by their place there.
  const resources = tool && [path.join(root, 'src/main/resources')].filter((folder) => fs.existsSync(folder));
  const roots = entries ?? resources;
  const { contexts, notes } = discoverContexts({ root, resourceFolders: [], classpath: roots && openClasspath(roots) });
  if (Object.keys(contexts).length === 0) {
    if (tool) return ['This folder has no context, so it got no config. The plugin finds those of modules by itself.'];
    fail('no-context', 'there is no Maven or Gradle build here, no web.xml and no Spring XML in src/main/resources', {
      remedy: "Run init in the project's folder, or list the contexts in .spring-dumprc.json.",
    });
  }
  const file = named ?? path.join(root, '.spring-dumprc.json');
  writeConfig(file, root, contexts, entries);
  return [...notes, `Wrote ${relativeTo(root, file)}.`];
}

function dumpCommand(tool: BuildTool | undefined): string {
  if (!tool) return 'npx spring-dump dump';
  const command = path.isAbsolute(tool.command) ? `.${path.sep}${path.basename(tool.command)}` : tool.command;
  return `${command} ${tool.name === 'maven' ? 'spring-dump:dump' : 'springDump'}`;
}

function print(lines: string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(''));
}
