import { childOf, childrenOf, type Outline, readOutline, textOf } from '../discovery/outline.js';
import { pluginGroup } from '../discovery/plugin-files.js';
import { type Edit, lineEndOf } from './edit.js';

export interface PomWiring {
  version: string;
  /** The folder of the repository, relative to the top POM's. */
  repository: string;
  inReactor: boolean;
  /** A POM that takes the plugin from elsewhere is pointed at this repository. */
  vendored: boolean;
}

const artifact = 'spring-dump-maven-plugin';
/** Otherwise Maven remembers for a day that the plugin was not there, and refuses a POM that got a licence header. */
const policies = '<releases><updatePolicy>always</updatePolicy><checksumPolicy>ignore</checksumPolicy></releases>';

/** Adds the plugin and its repository to a POM, or brings them up to date. All other text stays as it is. */
export function addToPom(text: string, wiring: PomWiring): Edit {
  const { root, error } = readOutline(text);
  if (error || root?.name !== 'project') return { status: 'unsure', reason: 'it cannot be read as a POM' };
  if (pluginIn(root)) {
    const updated = updatePom(text, wiring);
    return updated === text ? { status: 'present' } : { status: 'edited', text: updated, updated: true };
  }
  if (mentionsPlugin(root)) return { status: 'unsure', reason: 'it names the plugin outside <build><plugins>' };
  return { status: 'edited', text: insert(withRepository(text, wiring), ['build', 'plugins'], pluginLines(wiring)) };
}

/** As `addToPom`, for a POM that inherits the plugin, and may name a version or a repository of its own. */
export function updateChildPom(text: string, wiring: PomWiring): Edit {
  const { root, error } = readOutline(text);
  const updated = error || !root || !repositoryIn(root) ? text : updatePom(text, wiring);
  return updated === text ? { status: 'present' } : { status: 'edited', text: updated, updated: true };
}

/** The same additions, for the user to make. */
export function pomLines(wiring: PomWiring): string[] {
  return [
    ...wrap(['pluginRepositories'], repositoryLines(wiring)),
    ...wrap(['build', 'plugins'], pluginLines(wiring)),
  ].map((line) => line.replaceAll('\t', '  '));
}

/** A POM that takes the plugin from a team's repository is left to the team. */
function updatePom(text: string, wiring: PomWiring): string {
  const url = textOf(repositoryIn(rootOf(text)), 'url') ?? '';
  if (!wiring.vendored && !/^(file:|\$\{project\.baseUri\})/.test(url)) return text;
  const edited = withRepository(text, wiring);
  const version = childOf(pluginIn(rootOf(edited)), 'version');
  const property = /^\$\{(.+)\}$/.exec(version?.text.trim() ?? '')?.[1];
  const stated = property ? childOf(childOf(rootOf(edited), 'properties'), property) : version;
  return stated ? withText(edited, stated, wiring.version) : edited;
}

function withRepository(text: string, wiring: PomWiring): string {
  const repository = repositoryIn(rootOf(text));
  if (!repository) return insert(text, ['pluginRepositories'], repositoryLines(wiring));
  const url = childOf(repository, 'url');
  if (!url) return text;
  const old = url.text.trim();
  // Maven 4 cannot read a POM with project.baseUri here, and a module would take its own folder for the top.
  const moved = old.replace(/^(\$\{project\.baseUri\}|file:\/\/\$\{project\.basedir\}\/)/, () => baseOf(wiring));
  const wanted = wiring.vendored ? urlOf(wiring) : moved;
  const indent = /(?:\r?\n[ \t]*)?$/.exec(text.slice(0, url.start))?.[0] ?? '';
  const policy = childOf(repository, 'releases') || !wanted.startsWith('file:') ? '' : indent + policies;
  return withText(text.slice(0, url.end) + policy + text.slice(url.end), url, wanted);
}

function withText(text: string, { name, start, end, text: old }: Outline, wanted: string): string {
  if (old.trim() === wanted) return text;
  return `${text.slice(0, start)}<${name}>${wanted.replaceAll('&', '&amp;')}</${name}>${text.slice(end)}`;
}

const rootOf = (text: string): Outline => readOutline(text).root as Outline;

const pluginIn = (project: Outline): Outline | undefined =>
  childrenOf(childOf(childOf(project, 'build'), 'plugins'), 'plugin').find(
    (plugin) => textOf(plugin, 'artifactId') === artifact,
  );

const repositoryIn = (project: Outline): Outline | undefined =>
  childrenOf(childOf(project, 'pluginRepositories'), 'pluginRepository').find(
    (repository) => textOf(repository, 'id') === 'spring-dump',
  );

const baseOf = ({ inReactor }: PomWiring): string =>
  inReactor ? 'file://${maven.multiModuleProjectDirectory}/' : 'file://${project.basedir}/';

const urlOf = (wiring: PomWiring): string =>
  baseOf(wiring) + wiring.repository.split('/').map(encodeURIComponent).join('/');

function repositoryLines(wiring: PomWiring): string[] {
  return wrap(['pluginRepository'], ['<id>spring-dump</id>', `<url>${urlOf(wiring)}</url>`, policies]);
}

function pluginLines({ version }: PomWiring): string[] {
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
  let parent = rootOf(text);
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
