export { type Stage, stages } from '@spring-dump/core/model';

export const engines = ['auto', 'native', 'jvm', 'both'] as const;
export const levels = ['fail', 'warn', 'ignore'] as const;

export type Engine = (typeof engines)[number];
export type Level = (typeof levels)[number];

export const owners = ['project', 'library'] as const;

export type Owner = (typeof owners)[number];
