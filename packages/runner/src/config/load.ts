import fs from 'node:fs';
import path from 'node:path';
import { DumpError, fail } from '@spring-dump/core/util';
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
  let found = where.file ? await loadFile(where.file) : await search(where.folder);
  for (let folder = where.folder; !found && where.upwards && !isTop(folder); ) {
    folder = path.dirname(folder);
    found = await search(folder);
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

interface Found {
  config: unknown;
  filepath: string;
}

// cosmiconfig is slow to load, so it is left out where the answer is plain: one JSON file, or no config at all.

async function loadFile(file: string): Promise<Found | null> {
  const text = file.endsWith('.json') && path.basename(file) !== 'package.json' ? readText(file) : undefined;
  if (text !== undefined && !text.includes('$import')) return { config: parseJson(file, text), filepath: file };
  return (await import('./explorer.js')).explorer(path.extname(file)).load(file);
}

async function search(folder: string): Promise<Found | null> {
  if (mayHoldOthers(folder)) return (await import('./explorer.js')).explorer().search(folder);
  const file = path.join(folder, usualName);
  return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? loadFile(file) : null;
}

const usualName = '.spring-dumprc.json';

function mayHoldOthers(folder: string): boolean {
  try {
    return fs.readdirSync(folder).some((name) => {
      if (name === 'package.json') return 'spring-dump' in JSON.parse(readText(path.join(folder, name)));
      return name !== usualName && /^(\.config$|\.spring-dumprc|spring-dump\.config)/i.test(name);
    });
  } catch {
    return true;
  }
}
