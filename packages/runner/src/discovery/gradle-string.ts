/** A string literal for a Groovy or Kotlin script, in ASCII, so that the encoding of the script has no say. */
export function gradleString(text: string, kotlin = false): string {
  const escaped = text
    .replace(kotlin ? /["$\\]/g : /['\\]/g, '\\$&')
    .replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return kotlin ? `"${escaped}"` : `'${escaped}'`;
}
