import { inventedMarker, type Model, maskedMarker } from '@spring-dump/core/model';
import { type Diagnostic, isSecretName } from '@spring-dump/core/util';
import { definitionsOf, visitTexts } from '../expand/named-text.js';

const harmless = /^\s*([$#]\{.*\}|true|false|)\s*$/s;
const secretInside = /\b(password|pwd|secret|token)\s*=\s*(?![$#]\{)[^\s&;]|:\/\/[^\s/:@]+:(?![$#]\{)[^\s/@]+@/i;

/** A warning for each literal value that looks like a secret. The warning does not repeat the value. */
export function secretWarnings(model: Model): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  for (const { name: bean, definition, location, current } of definitionsOf(model)) {
    if (!current) continue;
    visitTexts(definition, ({ text, names }) => {
      if (text === maskedMarker || text === inventedMarker || harmless.test(text)) return;
      const property = names.findLast(isSecretName) ?? (secretInside.test(text) && names.at(-1));
      if (!property) return;
      warnings.push({
        id: 'literal-secret',
        severity: 'warning',
        message: `"${names.join('.')}" of ${bean} looks like a secret, and the snapshot holds it as written`,
        location,
        remedy: `Use a \${…} placeholder, or add ${JSON.stringify({ bean, property })} to "mask" in the config.`,
      });
    });
  }
  return warnings;
}
