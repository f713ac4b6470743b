import type { Level } from './choices.js';
import { type FindingId, findingKinds } from './finding-kinds.js';
import { about, keys, level } from './schema-parts.js';

const entries = Object.entries(findingKinds).map(([id, kind]) => [
  id,
  about(level, `${kind.about} The default is "${kind.level}".`),
]);

/** The config's `doctor`: a level for each kind of finding. */
export const doctorSchema = keys(Object.fromEntries(entries) as Record<FindingId, ReturnType<typeof about<Level>>>);
