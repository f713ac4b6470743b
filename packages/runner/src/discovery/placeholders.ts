/** Fills in each `${name}` and `${name:default}` that has a value, and leaves the others. */
export function fillPlaceholders(text: string, properties: Record<string, string> = {}): string {
  let filled = text;
  // A value may hold a placeholder of its own, or itself.
  for (let round = 0; round < 8 && filled.includes('${'); round++) {
    filled = filled.replace(/\$\{([^{}:]*)(?::([^{}]*))?\}/g, (whole, name: string, fallback?: string) =>
      Object.hasOwn(properties, name) ? String(properties[name]) : (fallback ?? whole),
    );
  }
  return filled;
}
