import { expand } from '../expand/expand.js';
import { type ContextFlags, optionsOf } from './flags.js';

export async function expandCommand(files: string[], flags: ContextFlags & { format?: string }): Promise<number> {
  const expansion = await expand({ ...optionsOf(flags), files });
  process.stdout.write(flags.format === 'json' ? expansion.json() : expansion.xml());
  return 0;
}
