import { expand } from '../expand/expand.js';
import { overOneModule } from '../modules/run.js';
import { type ContextFlags, optionsOf } from './flags.js';

export async function expandCommand(files: string[], flags: ContextFlags & { format?: string }): Promise<number> {
  await overOneModule({ ...optionsOf(flags), files }, 'expand', async (options) => {
    const expansion = await expand(options);
    process.stdout.write(flags.format === 'json' ? expansion.json() : expansion.xml());
  });
  return 0;
}
