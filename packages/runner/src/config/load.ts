import fs from 'node:fs';
import path from 'node:path';
import { DumpError, fail, messageOf } from '@spring-dump/core/diagnostic';
import { cosmiconfig, defaultLoaders, type Loader } from 'cosmiconfig';
import { locateKey, parseJson, readText } from './config-text.js';
import type { Config } from './schema.js';
import { configProblems } from './validate.js';

export interface LoadedConfig {
  config: Config;
  file?: string;
}

/** Loads `file`, or searches `folder` and, with `upwards`, the folders above it as far as the project goes. */
export async function loadConfig(where: { file?: string; folder: string; upwards: boolean }): Promise<LoadedConfig> {
  if (where.file && !fs.statSync(where.file, { throwIfNoEntry: false })?.isFile()) {
    fail('bad-config', 'there is no such config file', {
      location: { file: where.file },
      remedy: 'Mend the path after --config, or write a config with "spring-dump init".',
    });
  }
  const extension = path.extname(where.file ?? '');
  const named = extension && { [extension]: loaders[extension.toLowerCase()] ?? reporting(either) };
  const explorer = cosmiconfig('spring-dump', {
    loaders: { ...loaders, ...named },
    cache: false,
    ignoreEmptySearchPlaces: false,
  });
  let found = where.file ? await explorer.load(where.file) : await explorer.search(where.folder);
  for (let folder = where.folder; !found && where.upwards && !isTop(folder); ) {
    folder = path.dirname(folder);
    found = await explorer.search(folder);
  }
  if (!found) return { config: {} };
  const file = found.filepath;
  const config: unknown = found.config ?? {};
  const problems = configProblems(config);
  if (problems.length === 0) return { config: config as Config, file };
  throw new DumpError(
    problems.map(({ path, ...rest }) => ({
      id: 'bad-config',
      severity: 'error',
      location: locateKey(file, path),
      ...rest,
    })),
  );
}

/** A module's own contexts are not those of the config above it. */
const topMarks = ['.git', 'package.json', 'pom.xml', 'build.gradle', 'build.gradle.kts'];

function isTop(folder: string): boolean {
  return folder === path.dirname(folder) || topMarks.some((mark) => fs.existsSync(path.join(folder, mark)));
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
