import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { distPath, messageOf } from '@spring-dump/core/util';
import { findEntries } from '../../project/classpath.js';
import type { Options } from '../../project/options.js';
import { loadSettings, type Settings } from '../../project/settings.js';
import { digest } from '../digest.js';
import { unchanged } from './input.js';
import { type Reads, Recorder } from './recorder.js';

interface Saved<T> extends Reads {
  key: string;
  result: T;
}

export interface Cached<T> {
  result: T;
  wasSkipped: boolean;
  /** Absent where it is not known what the run read. */
  reads?: Reads;
  settings: Settings;
}

/** They choose the JVM, or give it arguments. */
const javaVariables = ['JAVA_HOME', 'JAVA_TOOL_OPTIONS', 'JDK_JAVA_OPTIONS', '_JAVA_OPTIONS'];

/**
 * Gives the result that `file` holds, if the options, the config and all that its run read are as they were. Otherwise
 * it runs `work`, and saves a result that `isReusable`.
 */
export async function cached<T>(
  file: string,
  given: Options,
  work: (options: Options) => Promise<T>,
  isReusable: (result: T) => boolean,
): Promise<Cached<T>> {
  const settings = await loadSettings({ ...given });
  // This adds the build's folders to the options.
  const classpath = await findEntries(settings);
  const options = { ...settings.options, classpath: classpath ?? [] };
  const key = keyOf(options, settings);
  const saved = load<T>(file);
  const inputs = saved?.key === key ? unchanged(saved.inputs) : undefined;
  if (saved && inputs) {
    if (inputs.some(({ stamp }, at) => stamp !== saved.inputs[at]?.stamp)) save(file, { ...saved, inputs });
    return { result: saved.result, wasSkipped: true, reads: saved, settings };
  }
  const { handlerInputs } = await import('../handler-inputs.js');
  const recorder = new Recorder();
  // Node's module loader reads the config's handlers out of the recorder's sight.
  recorder.guarded(() => handlerInputs(settings));
  const result = await work(options).finally(() => recorder.stop());
  if (!isReusable(result)) return { result, wasSkipped: false, settings };
  try {
    const reads = recorder.finish(saved?.inputs ?? []);
    save(file, { key, result, ...reads });
    return { result, wasSkipped: false, reads, settings };
  } catch (error) {
    settings.listener.detail?.(`The next run cannot be skipped: ${messageOf(error)}`);
    return { result, wasSkipped: false, settings };
  }
}

function keyOf(options: Options, { config, configFile, cwd }: Settings): string {
  const { listener, mavenFacts, ...flags } = options;
  // Each module of the bundle is named by its content, and so is part of what imports it.
  const ownCode = ['cli.js', 'fingerprint.worker.js', 'validate.worker.js'].map((name) =>
    digest(fs.readFileSync(distPath(name))),
  );
  const variables = [...javaVariables, ...(options.java ? [] : ['PATH'])].map((name) => process.env[name]);
  return digest(JSON.stringify([flags, config, configFile, cwd, ownCode, process.version, variables]));
}

function load<T>(file: string): Saved<T> | undefined {
  try {
    const [checksum, bytes] = v8.deserialize(fs.readFileSync(file));
    return checksum === digest(bytes) ? v8.deserialize(bytes) : undefined;
  } catch {
    return undefined;
  }
}

/** The cache is never a reason to fail. */
function save<T>(file: string, saved: Saved<T>): void {
  try {
    const bytes = v8.serialize(saved);
    const partial = `${file}.${randomUUID()}`;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(partial, v8.serialize([digest(bytes), bytes]));
    fs.renameSync(partial, file);
  } catch {}
}
