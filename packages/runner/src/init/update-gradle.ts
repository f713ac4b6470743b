import { gradleString } from '../discovery/gradle-string.js';
import { pluginGroup } from '../discovery/plugin-files.js';
import { readScript, type Script } from './gradle-syntax.js';

const id = pluginGroup.replaceAll('.', '\\.');

/** The plugin's version in a `plugins` block, in a `classpath` dependency, and in a version catalog. */
const versions = new RegExp(
  `(?<=${id}(?:['"][\\s).,]*version[\\s(=]*['"]|:spring-dump-gradle-plugin:|:))\\d[^'"$\\s]*(?=['"])`,
  'g',
);

/** The repository of an installed package, or of a checkout, as a whole string literal. */
const packagedRepositories = /(['"])[^'"\n]*\bdist\/repository\/?\1/g;

export function namesPlugin({ withoutComments }: Script): boolean {
  return withoutComments.includes(pluginGroup);
}

export function namesVersion({ withoutComments }: Script): boolean {
  return withoutComments.search(versions) >= 0;
}

export function namesRepository({ withoutComments, kotlin }: Script, repository: string): boolean {
  const folder = gradleString(repository, kotlin).slice(1, -1);
  return withoutComments.split(/\/?['"]/).some((part) => part === folder || part.endsWith(`/${folder}`));
}

export function namesPackagedRepository({ withoutComments }: Script): boolean {
  return withoutComments.search(packagedRepositories) >= 0;
}

export function withVersion(script: Script, version: string): Script {
  return replace(script, versions, () => version);
}

/** `repository` is given from the top folder. A path that starts with a variable, such as `$rootDir/`, keeps that. */
export function withRepository(script: Script, repository: string): Script {
  return replace(script, packagedRepositories, (literal) => {
    const variable = /^"(?:file:\/*)?\$[^/]+\//.exec(literal)?.[0];
    return variable ? variable + gradleString(repository, true).slice(1) : gradleString(repository, script.kotlin);
  });
}

function replace(script: Script, pattern: RegExp, replacement: (found: string) => string): Script {
  let { text } = script;
  for (const { index, 0: found } of [...script.withoutComments.matchAll(pattern)].reverse()) {
    text = text.slice(0, index) + replacement(found) + text.slice(index + found.length);
  }
  return readScript(text, script.kotlin);
}
