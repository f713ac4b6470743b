import { explain } from '../explain/explain.js';
import { jsonWithPlaces } from '../explain/places.js';
import { explanationText } from '../explain/text.js';
import { type ContextFlags, optionsOf } from './flags.js';

export async function explainCommand(
  target: string | undefined,
  files: string[],
  flags: ContextFlags & { format?: string },
): Promise<number> {
  const explanation = await explain(target, { ...optionsOf(flags), files });
  process.stdout.write((flags.format === 'json' ? jsonWithPlaces : explanationText)(explanation, process.cwd()));
  return 0;
}
