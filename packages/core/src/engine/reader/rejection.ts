import { type Diagnostic, DumpError, fail, Rejection } from '../../util/diagnostic.js';
import type { Element } from '../../xml/element-api.js';

export function reject(element: Element, message: string, remedy?: string, id = 'invalid-bean'): never {
  return fail(id, message, { ...placeOf(element), remedy });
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
