import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { fail } from '@spring-dump/core/util';
import { applyEdits, modify, type ParseError, parse } from 'jsonc-parser';
import { readText } from '../config/config-text.js';
import type { Config } from '../config/schema.js';
import { discoveryStamp } from '../discovery/stamp.js';
import { runStages } from '../expand/stages.js';
import { placeOf } from '../project/find-contexts.js';
import { isAsInitWroteIt } from '../project/init-contexts.js';
import { withAncestors } from '../project/lineage.js';
import type { Options } from '../project/options.js';
import { openProject, type Project } from '../project/project.js';
import { loadSettings } from '../project/settings.js';
import { lineEndOf } from './edit.js';
import { planContexts, withStages } from './plan-contexts.js';

type Setting = [path: string[], value: unknown];

/**
 * Brings the contexts that a config lists to what `init` would write today. Where the user has edited them, they stay,
 * and each one with no stage gets its fullest.
 */
export async function upgradeConfig(options: Options): Promise<void> {
  const settings = await loadSettings(options);
  if (!settings.config.contexts || !settings.configFile) return;
  const project = await openProject(settings);
  const changes = (await (isAsInitWroteIt(project) && !options.contexts?.length ? replanned : staged)(project)).filter(
    ([keys, value]) => !isDeepStrictEqual(valueAt(settings.config, keys), value),
  );
  if (changes.length === 0) return;
  writeSettings(settings.configFile, changes);
  settings.listener.note?.(`Updated ${path.basename(settings.configFile)}.`);
}

async function replanned(project: Project): Promise<Setting[]> {
  const { contexts, started } = await planContexts(project, project.classpath as NonNullable<Project['classpath']>);
  return [
    [['discovered'], discoveryStamp(placeOf(project), started).stamp],
    [['contexts'], contexts],
  ];
}

async function staged(project: Project): Promise<Setting[]> {
  const open = withAncestors(project.contexts).filter(({ settings }) => !settings.stage);
  for (const { request } of open) request.stage = undefined;
  const configs = withStages(await runStages(project, open), project);
  return Object.entries(configs)
    .filter(([, { stage }]) => stage && stage !== 'parsed')
    .flatMap(([name, own]) =>
      (['stage', 'network'] as const).map((key): Setting => [['contexts', name, key], own[key]]),
    );
}

const valueAt = (config: Config, keys: string[]): unknown =>
  keys.reduce((value: unknown, key) => (value as Record<string, unknown> | undefined)?.[key], config);

/** Edits JSON in place, so that its comments and layout stay. */
function writeSettings(file: string, changes: Setting[]): void {
  let text = readText(file);
  const errors: ParseError[] = [];
  const written = parse(text, errors, { allowTrailingComma: true });
  const top = path.basename(file) === 'package.json' ? ['spring-dump'] : [];
  if (errors.length > 0 || !valueAt(written, [...top, 'contexts'])) {
    fail('bad-config', 'only a config whose contexts are written in JSON can be edited for you', {
      location: { file },
      notes: changes.map(([keys, value]) => `${keys.join('.')}: ${JSON.stringify(value)}`),
      remedy: 'Set those keys yourself, then write the snapshots again without upgrading.',
    });
  }
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol: lineEndOf(text) };
  for (const [keys, value] of changes)
    text = applyEdits(text, modify(text, [...top, ...keys], value, { formattingOptions }));
  fs.writeFileSync(file, text);
}
