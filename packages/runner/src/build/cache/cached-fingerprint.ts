import type { Options } from '../../project/options.js';
import { isRepeatable, unrepeatable } from '../digest.js';
import { cached } from './cached.js';

/** Finding the contexts can take a JVM, which a build with no change should not wait for. */
export async function cachedFingerprint(cacheFile: string, options: Options): Promise<string[]> {
  const work = async (given: Options): Promise<string[]> => (await import('../fingerprint.js')).fingerprint(given);
  return cached(cacheFile, options, work, isRepeatable).then(({ result }) => result, unrepeatable);
}
