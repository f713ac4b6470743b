import type { Definition } from '@spring-dump/core/model';
import { isSecretName, secretsIn, secretsOfValue, type TextPart } from '@spring-dump/core/util';
import { type NamedText, type SecretParameter, visitTexts } from './named-text.js';

/** The secrets of a text that has these labels. A part has names only if it lies inside the text under one of its own. */
export function secretsOf(text: string, labels: string[]): TextPart[] {
  // XML that is handed to a factory has names of its own, which say more than those of the properties around it.
  const telling = /^\s*<[a-z?].*>\s*$/is.test(text) ? labels.slice(-1) : labels;
  return telling.some(isSecretName) ? secretsOfValue(text, []) : secretsIn(text);
}

/** Visits each text of a bean with its secrets, if it has any. */
export function visitSecrets(
  bean: { name: string; definition: Definition },
  parameter: SecretParameter,
  visit: (found: NamedText, secrets: TextPart[]) => void,
): void {
  // Only its id says what <bean id="dbPassword" class="java.lang.String"> holds.
  const own = bean.definition.class === 'java.lang.String' ? [bean.name] : [];
  visitTexts(bean.definition, (found) => visit(found, secretsOf(found.text, own.concat(found.labels))), parameter);
}
