import { createHash } from 'node:crypto';

export const digest = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

/** The check may read something that no digest covers. */
export class UnknownInputs extends Error {}
