import { byLine } from './lines.js';

/** The root package of the Java EE or Jakarta EE APIs that Spring looks for. */
export const enterprise = byLine({ '5.3': 'javax', '6.2': 'jakarta' });
