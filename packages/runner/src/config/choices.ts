export const engines = ['auto', 'native', 'jvm', 'both'] as const;
export const stages = ['parsed', 'processed'] as const;
export const levels = ['fail', 'warn', 'ignore'] as const;

export type Engine = (typeof engines)[number];
export type Stage = (typeof stages)[number];
export type Level = (typeof levels)[number];
