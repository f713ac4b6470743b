import path from 'node:path';
import { type Classpath, openClasspath } from '@spring-dump/core/classpath';

/** Where a project's webapp folder is merged with its war overlays, from the project's folder. */
export const mergedWebapp = 'target/spring-dump/webapp';

/** A project, as the flags or the build describe it. Paths may be relative to `root`. */
export interface Place {
  root: string;
  resourceFolders: string[];
  webappFolder?: string;
  classpath?: Classpath;
  /** The values of `--overlay`. */
  overlays?: string[];
}

/** Where a project keeps its files. All paths are absolute. */
export interface Layout {
  root: string;
  resourceFolders: string[];
  webappFolder: string;
  classpath?: Classpath;
}

/** A context as a config file has it. */
export interface DiscoveredContext {
  files?: string[];
  classes?: string[];
  application?: string;
  profiles?: string[];
  properties?: Record<string, string>;
  parent?: string;
}

export function layoutOf({ root, classpath, resourceFolders, webappFolder = 'src/main/webapp' }: Place): Layout {
  const folders = resourceFolders.length > 0 ? resourceFolders : ['src/main/resources'];
  return {
    root,
    classpath,
    resourceFolders: folders.map((folder) => path.resolve(root, folder)),
    webappFolder: path.resolve(root, webappFolder),
  };
}

/** A build puts the resources on the classpath, so without the build's own they are still named by their place there. */
export function sourceClasspath(place: Place): Classpath {
  const { root, resourceFolders } = layoutOf(place);
  return openClasspath(resourceFolders.filter((folder) => !holdsProject(folder, root)));
}

/** A POM may name the whole project as a resource folder, to pick a licence from it. */
export function holdsProject(folder: string, root: string): boolean {
  const way = path.relative(folder, root);
  return !way.startsWith('..') && !path.isAbsolute(way);
}

export function relativeTo(folder: string, file: string): string {
  return path.relative(folder, file).split(path.sep).join('/');
}
