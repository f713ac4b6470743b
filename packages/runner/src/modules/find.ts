import fs from 'node:fs';
import path from 'node:path';
import { type BuildTool, findBuildTool, hasModules } from '../discovery/build-tool.js';
import { relativeTo } from '../discovery/layout.js';
import { reactorOf } from '../discovery/reactor.js';
import { adopt } from '../project/classpath.js';
import type { Listener, Options } from '../project/options.js';
import { loadSettings, type Settings } from '../project/settings.js';
import { listSnapshots } from '../project/snapshot-files.js';
import { inModule, labelled } from './names.js';

export interface Module {
  /** Its folder, from the top. Empty for the top itself. */
  name: string;
  /** What a command gets for this module alone. */
  settings: Settings;
}

/**
 * The modules that a command covers, or nothing where it is about one project. With `built`, the build compiles them and
 * gives their classpaths and folders, in one run.
 */
export async function findModules(options: Options, built: boolean): Promise<Module[] | undefined> {
  const folder = path.resolve(options.cwd ?? '.', options.project ?? '.');
  const tool = findBuildTool(folder);
  if (!tool || !hasModules(tool, folder)) return undefined;
  const top = fs.realpathSync(folder);
  const { config, root, listener } = await loadSettings(options);
  if (config.classpath !== undefined || (config.contexts && root !== folder)) return undefined;
  const modules: Module[] = [];
  for (const own of await (built ? askModules(top, options) : listModules(top, tool, options))) {
    const name = relativeTo(top, own.project as string);
    const settings = await loadSettings({ ...own, listener: listenerOf(name, listener) });
    const hasSnapshots = listSnapshots(settings.snapshotFolder).length > 0;
    // A config at the top may list the files of a module, which then needs no snapshots of its own.
    if (name && config.contexts && !hasSnapshots && !settings.configFile) continue;
    // The snapshots of a module that has lost its last context are obsolete.
    settings.options.ifPresent = built && hasSnapshots;
    modules.push({ name, settings });
  }
  return modules;
}

async function askModules(top: string, given: Options): Promise<Options[]> {
  const { askBuild } = await import('../discovery/build-classpath.js');
  const answers = await askBuild(top, 'all', given.listener ?? {});
  return answers.flatMap((answer) => {
    const options = { ...given, project: answer.folder, config: answer.config, java: given.java ?? answer.java };
    if (!answer.skip) return Object.assign(options, { classpath: adopt(answer, options) });
    given.listener?.note?.(`Skipped ${relativeTo(top, answer.folder) || 'the top'}, as the plugin does.`);
    return [];
  });
}

/** Only Gradle can tell its projects, so without it they are the folders that have snapshots, a config or a script. */
async function listModules(top: string, tool: BuildTool, given: Options): Promise<Options[]> {
  let folders = [...reactorOf(top)];
  if (tool.name === 'gradle') {
    const { default: glob } = await import('fast-glob');
    const ignore = ['**/{node_modules,build,target,src,.git,.gradle}/**'];
    const marks = ['**/spring-dump/*.xml', '**/.spring-dumprc*', '**/build.gradle{,.kts}'];
    const files = glob.sync(marks, { cwd: top, ignore, followSymbolicLinks: false }).sort();
    const folderOf = (file: string): string => path.resolve(top, file, file.endsWith('.xml') ? '../..' : '..');
    folders = [...new Set([top, ...files.map(folderOf)])];
  }
  return folders.map((project) => ({ ...given, project }));
}

function listenerOf(name: string, { warning, note, detail }: Listener): Listener {
  return {
    warning: (diagnostic) => warning?.(inModule(name, diagnostic)),
    note: (text) => note?.(labelled(name, text)),
    detail: detail && ((text) => detail(labelled(name, text))),
  };
}
