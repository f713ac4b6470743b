import { childOf, childrenOf, type Outline, readOutline, textOf } from '../discovery/outline.js';
import { pluginGroup } from '../discovery/plugin-files.js';
import { type Edit, lineEndOf } from './edit.js';

const artifact = 'spring-dump-maven-plugin';

/** Adds the plugin and its repository to a POM. It only inserts text, in the file's own indentation. */
export function addToPom(text: string, version: string, repository: string): Edit {
  const { root, error } = readOutline(text);
  if (error || root?.name !== 'project') return { status: 'unsure', reason: 'it cannot be read as a POM' };
  const plugins = childrenOf(childOf(childOf(root, 'build'), 'plugins'), 'plugin');
  if (plugins.some((plugin) => textOf(plugin, 'artifactId') === artifact)) return { status: 'present' };
  if (mentionsPlugin(root)) return { status: 'unsure', reason: 'it names the plugin outside <build><plugins>' };
  const hasModules = /<(modules|subprojects)>/.test(text);
  const repositories = childrenOf(childOf(root, 'pluginRepositories'), 'pluginRepository');
  const edited = repositories.some((each) => textOf(each, 'id') === 'spring-dump')
    ? text
    : insert(text, ['pluginRepositories'], repositoryLines(repository, hasModules));
  return { status: 'edited', text: insert(edited, ['build', 'plugins'], pluginLines(version)) };
}

/** The same additions, for the user to make. */
export function pomLines(version: string, repository: string): string[] {
  return [
    ...wrap(['pluginRepositories'], repositoryLines(repository, true)),
    ...wrap(['build', 'plugins'], pluginLines(version)),
  ].map((line) => line.replaceAll('\t', '  '));
}

/** A module inherits the URL, and would read `project.baseUri` as its own folder. */
function repositoryLines(repository: string, hasModules: boolean): string[] {
  const folder = repository.split('/').map(encodeURIComponent).join('/');
  const url = (hasModules ? 'file://${maven.multiModuleProjectDirectory}/' : '${project.baseUri}') + folder;
  return wrap(['pluginRepository'], ['<id>spring-dump</id>', `<url>${url}</url>`]);
}

function pluginLines(version: string): string[] {
  return wrap(
    ['plugin'],
    [
      `<groupId>${pluginGroup}</groupId>`,
      `<artifactId>${artifact}</artifactId>`,
      `<version>${version}</version>`,
      ...wrap(['executions', 'execution', 'goals'], ['<goal>check</goal>']),
    ],
  );
}

function mentionsPlugin(element: Outline): boolean {
  return element.text.trim() === artifact || element.children.some(mentionsPlugin);
}

/** A tab stands for one level of indentation. */
function wrap(names: string[], lines: string[]): string[] {
  return names.reduceRight((inner, name) => [`<${name}>`, ...inner.map((line) => `\t${line}`), `</${name}>`], lines);
}

/** Makes `lines` the last child of the element at `route`, creating what is missing of the route. */
function insert(text: string, route: string[], lines: string[]): string {
  let parent = readOutline(text).root as Outline;
  const unit = /^([ \t]+)<modelVersion/m.exec(text)?.[1] ?? '  ';
  let depth = 0;
  for (const name of route) {
    const child = childOf(parent, name);
    if (!child) break;
    parent = child;
    depth++;
  }
  const eol = lineEndOf(text);
  const indent = /(?:^|\n)([ \t]*)$/.exec(text.slice(0, parent.start))?.[1] ?? unit.repeat(depth);
  const block = wrap(route.slice(depth), lines)
    .map((line) => indent + unit + line.replaceAll('\t', unit) + eol)
    .join('');
  if (text.startsWith('/>', parent.end - 2)) {
    return `${text.slice(0, parent.end - 2)}>${eol}${block}${indent}</${parent.name}>${text.slice(parent.end)}`;
  }
  const endTag = text.lastIndexOf('</', parent.end - 1);
  const lineStart = text.lastIndexOf('\n', endTag) + 1;
  return text.slice(lineStart, endTag).trim() === ''
    ? text.slice(0, lineStart) + block + text.slice(lineStart)
    : text.slice(0, endTag) + eol + block + indent + text.slice(endTag);
}
