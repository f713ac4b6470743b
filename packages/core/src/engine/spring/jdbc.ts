import { since } from './lines.js';

/** A phase without scripts gets `null`, not an empty populator. */
export const emptyPopulatorIsNull = since('6.2');
