import { createHash, randomUUID } from 'node:crypto';
import { messageOf } from '@spring-dump/core/util';

export const digest = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

/** The check may read something that no digest covers. */
export class UnknownInputs extends Error {}

const alwaysRuns = 'The check always runs: ';

/** A fingerprint that equals no other. If the project is at fault, the check itself says how. */
export const unrepeatable = (error: unknown): string[] => [alwaysRuns + messageOf(error), randomUUID()];

export const isRepeatable = (lines: string[]): boolean => !lines[0]?.startsWith(alwaysRuns);
