import type { Diagnostic } from '@spring-dump/core/util';
import type { Comparison } from '../../judge/result.js';
import type { Listener, Options } from '../../project/options.js';
import { cached } from './cached.js';
import { writeFurtherInputs } from './further-inputs.js';

export interface CacheFlags {
  /** Where a passing check is kept, with what it read. */
  cacheFile: string;
  /** For Gradle, whose build cache takes a result to other folders and machines. */
  furtherInputs?: string;
}

/** Checks, unless nothing has changed that the last passing check read. Then it says again what that one said. */
export async function cachedCheck({ cacheFile, furtherInputs, ...given }: Options & CacheFlags): Promise<Comparison> {
  const { listener = {} } = given;
  const { result, wasSkipped, reads, settings } = await cached(cacheFile, given, checkAndListen, isPassed);
  if (wasSkipped) {
    listener.note?.('Nothing that the last check read has changed, so its result stands.');
    for (const note of result.notes) listener.note?.(note);
    for (const warning of result.warnings) listener.warning?.(warning);
  }
  if (furtherInputs) writeFurtherInputs(furtherInputs, settings.root, reads?.offClasspath);
  return result.comparison;
}

interface Heard {
  comparison: Comparison;
  warnings: Diagnostic[];
  notes: string[];
}

const isPassed = ({ comparison }: Heard): boolean => comparison.passed;

async function checkAndListen(options: Options): Promise<Heard> {
  const warnings: Diagnostic[] = [];
  const notes: string[] = [];
  const listener: Listener = {
    ...options.listener,
    warning(diagnostic) {
      warnings.push(diagnostic);
      options.listener?.warning?.(diagnostic);
    },
    note(text) {
      notes.push(text);
      options.listener?.note?.(text);
    },
  };
  const { check } = await import('../../check/check.js');
  return { comparison: await check({ ...options, listener }), warnings, notes };
}
