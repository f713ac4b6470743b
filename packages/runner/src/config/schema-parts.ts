import * as v from 'valibot';
import { levels } from './choices.js';

export const text = v.pipe(v.string('must be text'), v.nonEmpty('must not be empty'));
export const texts = v.array(text, 'must be a list');
export const flag = v.boolean('must be true or false');
export const level = oneOf(levels);

export function oneOf<const Options extends readonly string[]>(options: Options): v.GenericSchema<Options[number]> {
  return v.picklist(options, `must be one of ${options.map((option) => `"${option}"`).join(', ')}`);
}

/** An optional key, with the description that editors show. */
export function about<Input>(
  schema: v.GenericSchema<Input>,
  description: string,
): v.OptionalSchema<v.GenericSchema<Input>, undefined> {
  return v.optional(v.pipe(schema, v.description(description)));
}

/** An object with these keys and no other. */
export function keys<const Entries extends v.ObjectEntries>(entries: Entries): v.StrictObjectSchema<Entries, string> {
  return v.strictObject(entries, 'must be an object');
}

export function table<Input>(value: v.GenericSchema<Input>): v.GenericSchema<Record<string, Input>> {
  return v.record(v.string(), value, 'must be an object');
}
