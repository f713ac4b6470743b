// What the Maven plugin's Facts.java writes.
import fs from 'node:fs';
import path from 'node:path';

export interface Facts {
  /** When the build began, in milliseconds. */
  startTime: number;
  /** In a module that is built: the file to create, to have the plugin compile it again and repeat the command. */
  recompileRequest?: string;
  /** The ids of the modules that the question was about. The others are those that they use. */
  asked: string[];
  modules: Module[];
}

export interface Module {
  id: string;
  groupId: string;
  artifactId: string;
  packaging: string;
  folder: string;
  buildFolder: string;
  classesFolder: string;
  sourceFolders: string[];
  resources: Resource[];
  /** This build had the compiler compile every source. */
  recompiled: boolean;
  /** A plugin is told of the classes folder, and so may put files there that have no source. */
  pluginsNameOutput: boolean;
  /** The module's settings of our own plugin, as they are written. */
  skip?: string;
  config?: string;
  /** The war plugin's configurations: those of its executions, then its own. */
  warSettings: Setting[];
  /** Given for the modules that were asked about, and for the wars that they use. */
  dependencies?: Dependency[];
}

export interface Resource {
  folder: string;
  targetPath?: string;
  includes: string[];
  excludes: string[];
  filtering: boolean;
}

export interface Dependency {
  groupId: string;
  artifactId: string;
  version: string;
  type: string;
  classifier?: string;
  scope: string;
  optional: boolean;
  onClasspath: boolean;
  file?: string;
  /** The id of the reactor's module that builds it. */
  module?: string;
}

export interface Setting {
  name: string;
  value?: string;
  children: Setting[];
}

export const readFacts = (file: string): Facts => JSON.parse(fs.readFileSync(file, 'utf8'));

export const moduleOf = (facts: Facts, id: string | undefined): Module | undefined =>
  facts.modules.find((module) => module.id === id);

export const askedModules = (facts: Facts): Module[] => facts.asked.flatMap((id) => moduleOf(facts, id) ?? []);

/** A path from a POM, in which Maven takes either separator. */
export const pathIn = (module: Module, written: string): string =>
  path.resolve(module.folder, written.replaceAll('\\', '/'));

export function warSetting(module: Module, name: string): Setting | undefined {
  return module.warSettings
    .flatMap(({ children }) => children)
    .find((setting) => setting.name === name && (setting.value || setting.children.length > 0));
}

export function webappOf(module: Module): string {
  return pathIn(module, warSetting(module, 'warSourceDirectory')?.value ?? 'src/main/webapp');
}

/** Whether the war plugin puts a dependency into the war. */
export const isPackaged = ({ optional, scope }: Dependency): boolean =>
  !optional && ['compile', 'runtime'].includes(scope);
