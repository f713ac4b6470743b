import path from 'node:path';
import { childOf, childrenOf, textOf } from './outline.js';
import { readPom } from './reactor.js';

/** The war plugin's `warSourceDirectory`, for a run that does not ask Maven. Only what the module's own POM says is seen. */
export function webappInPom(root: string): string | undefined {
  const project = readPom(path.join(root, 'pom.xml'))?.project;
  const build = childOf(project, 'build');
  const written = [build, childOf(build, 'pluginManagement')]
    .flatMap((section) => childrenOf(childOf(section, 'plugins'), 'plugin'))
    .filter((plugin) => textOf(plugin, 'artifactId') === 'maven-war-plugin')
    .map((plugin) => textOf(childOf(plugin, 'configuration'), 'warSourceDirectory'))
    .find(Boolean);
  const folder = written
    ?.replace(/\$\{([^}]+)\}/g, (whole, name) => textOf(childOf(project, 'properties'), name) ?? whole)
    .replace(/^\$\{(project\.)?basedir\}/, '.');
  return folder && !folder.includes('${') ? path.resolve(root, folder.replaceAll('\\', '/')) : undefined;
}
