import { type ContextFlags, optionsOf } from '../cli/flags.js';
import { expand } from '../expand/expand.js';

export async function expandCommand(files: string[], flags: ContextFlags & { format?: string }): Promise<number> {
  const expansion = await expand({ ...optionsOf(flags), files });
  process.stdout.write(flags.format === 'json' ? expansion.json() : expansion.xml());
  return 0;
}
