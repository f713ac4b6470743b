import path from 'node:path';
import { DumpError, fail, messageOf } from '@spring-dump/core/util';
import { cosmiconfig, defaultLoaders, type Loader, type PublicExplorer } from 'cosmiconfig';
import { parseJson, readText } from './config-text.js';

/** cosmiconfig, with loaders that give located errors. It can also load a file with this `extension`, whatever it is. */
export function explorer(extension = ''): PublicExplorer {
  const named = extension && { [extension]: loaders[extension.toLowerCase()] ?? reporting(either) };
  return cosmiconfig('spring-dump', {
    loaders: { ...loaders, ...named },
    cache: false,
    ignoreEmptySearchPlaces: false,
  });
}

const json: Loader = (file) => parseJson(file, readText(file));

const yaml: Loader = (file) => defaultLoaders['.yaml'](file, readText(file));

const either: Loader = (file, content) => (/^\s*(\{|\/[/*])/.test(readText(file)) ? json : yaml)(file, content);

function reporting(loader: Loader): Loader {
  return async (file, content) => {
    try {
      return await loader(file, content);
    } catch (error) {
      if (error instanceof DumpError) throw error;
      const { mark, reason, stack } = error as { mark?: { line: number }; reason?: string; stack?: string };
      const inStack = stack?.split(`${path.basename(file)}:`)[1];
      return fail('bad-config', `the config cannot be loaded: ${reason ?? messageOf(error).split('\n')[0]}`, {
        location: { file, line: mark ? mark.line + 1 : Number.parseInt(inStack ?? '', 10) || undefined },
        remedy: 'Mend the file, or write the config as .spring-dumprc.json.',
      });
    }
  };
}

const loaders = Object.fromEntries(
  Object.entries({ ...defaultLoaders, '.json': json, '.jsonc': json, '.yaml': yaml, '.yml': yaml, noExt: either }).map(
    ([extension, loader]) => [extension, reporting(loader)],
  ),
);
