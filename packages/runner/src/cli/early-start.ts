import fs from 'node:fs';
import path from 'node:path';
import { startValidator } from '@spring-dump/core/xml';
import type { ContextFlags } from './flags.js';

/**
 * The validator's thread takes longer to start than all the rest of a small check, but would take a core from a JVM.
 * A wrong guess costs only time.
 */
export function startValidatorIfLikely(flags: ContextFlags & { cacheFile?: string }): void {
  const { engine, validate, stage = 'parsed', cacheFile, project = '.' } = flags;
  if (engine === 'jvm' || validate === false || stage !== 'parsed' || cacheFile !== undefined) return;
  if (!hasFullerSnapshot(path.join(project, 'spring-dump'))) startValidator();
}

function hasFullerSnapshot(folder: string): boolean {
  try {
    const [name = ''] = fs.readdirSync(folder);
    const start = Buffer.alloc(4096);
    const handle = fs.openSync(path.join(folder, name), 'r');
    fs.readSync(handle, start);
    fs.closeSync(handle);
    return / stage="(processed|wired)"/.test(start.toString('latin1'));
  } catch {
    return false;
  }
}
