import { byLine, since } from './lines.js';

export const poolsAreInfrastructure = since('6.2');

/** The package in the names of the `@Async` and `@Scheduled` processors. */
export const processorPackage = byLine({ '5.3': 'context.annotation', '7.0': 'scheduling.config' });
