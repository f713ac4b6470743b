import { Rejection } from './diagnostic.js';

export interface PlaceholderRules {
  valueOf(key: string): string | undefined;
  /** A placeholder without a value is an error. Otherwise it stays as written. */
  required: boolean;
  /** A backslash makes the `${` or `:` after it plain text. */
  escapes: boolean;
}

/** Fills in `${key}` and `${key:default}`, in keys, values and defaults too. */
export function resolvePlaceholders(text: string, rules: PlaceholderRules, active: readonly string[] = []): string {
  let result = '';
  let copied = 0;
  for (let start = text.indexOf('${'); start >= 0; start = text.indexOf('${', Math.max(copied, start + 2))) {
    const end = closingBrace(text, start + 2);
    if (end < 0) {
      if (rules.escapes) continue;
      break;
    }
    if (rules.escapes && text[start - 1] === '\\') {
      result += `${text.slice(copied, start - 1)}\${`;
      copied = start + 2;
      continue;
    }
    result += text.slice(copied, start) + resolveOne(text.slice(start + 2, end), rules, active);
    copied = end + 1;
  }
  return result + text.slice(copied);
}

function resolveOne(body: string, rules: PlaceholderRules, outer: readonly string[]): string {
  if (outer.includes(body)) {
    throw new Rejection(
      `the placeholder \${${body}} refers to itself`,
      "Break the circle in the context's properties.",
    );
  }
  const resolve = (text: string): string => resolvePlaceholders(text, rules, [...outer, body]);
  // PropertyPlaceholderHelper resolves a default even where it is not needed. PlaceholderParser does not.
  const whole = rules.escapes ? body : resolve(body);
  const colon = separator(whole, rules.escapes);
  const written = colon < 0 ? whole : whole.slice(0, colon);
  const key = rules.escapes ? resolve(written.replaceAll('\\:', ':')) : written;
  const value = rules.valueOf(whole) ?? rules.valueOf(key) ?? (colon < 0 ? undefined : whole.slice(colon + 1));
  if (value !== undefined) return resolve(value);
  if (!rules.required) return `\${${rules.escapes ? key : body}}`;
  throw new Rejection(
    `the placeholder \${${key}} has no value`,
    `Give it one in the context's properties, or with --property ${key}=VALUE.`,
  );
}

function closingBrace(text: string, from: number): number {
  for (let index = from, depth = 0; index < text.length; index++) {
    if (text[index] === '{') depth++;
    else if (text[index] === '}' && depth-- === 0) return index;
  }
  return -1;
}

function separator(body: string, escapes: boolean): number {
  if (!escapes) return body.indexOf(':');
  for (let index = 0; index < body.length; index++) {
    if (body.startsWith('${', index)) index = Math.max(index, closingBrace(body, index + 2));
    else if (body[index] === ':' && body[index - 1] !== '\\') return index;
  }
  return -1;
}

/** Fills in each placeholder that has a value or a default. Text whose placeholders refer to themselves stays whole. */
export function fillPlaceholders(text: string, properties: Record<string, string> = {}): string {
  const valueFor = (key: string): string | undefined =>
    Object.hasOwn(properties, key) ? String(properties[key]) : undefined;
  try {
    return resolvePlaceholders(text, { valueOf: valueFor, required: false, escapes: false });
  } catch (error) {
    if (error instanceof Rejection) return text;
    throw error;
  }
}
