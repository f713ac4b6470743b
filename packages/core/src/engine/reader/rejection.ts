import { type Diagnostic, DumpError, fail } from '../../util/diagnostic.js';
import type { Element } from '../../xml/element-api.js';

/** Something that Spring refuses, found by code that does not know which tag asked for it. */
export class Rejection extends Error {
  constructor(
    message: string,
    readonly remedy: string,
  ) {
    super(message);
  }
}

/** Ends the run because only the JVM engine can give the answer. */
export class Decline extends DumpError {}

export function reject(element: Element, message: string, remedy?: string, id = 'invalid-bean'): never {
  return fail(id, message, { ...placeOf(element), remedy });
}

export function decline(id: string, message: string, element?: Pick<Element, 'location'>): never {
  const remedy = 'Use the JVM engine, with --engine jvm or auto.';
  throw new Decline([{ id, severity: 'error', message, location: element?.location, remedy }]);
}

/** Gives an error that has no place that of `element`, and throws it again. */
export function rethrowAt(element: Element, error: unknown): never {
  if (error instanceof Rejection) reject(element, error.message, error.remedy);
  if (error instanceof DumpError) for (const diagnostic of error.diagnostics) diagnostic.location ??= element.location;
  throw error;
}

/** An element's location, and the beans and properties around it. */
export function placeOf(element: Element): Pick<Diagnostic, 'location' | 'notes'> {
  const notes: string[] = [];
  for (let outer = element.parent; outer?.parent && notes.length < 8; outer = outer.parent) {
    const name = outer.optional('id') ?? outer.optional('name') ?? outer.optional('class');
    if (name) notes.push(`in ${outer.name} '${name}'`);
  }
  return { location: element.location, ...(notes.length > 0 && { notes }) };
}
