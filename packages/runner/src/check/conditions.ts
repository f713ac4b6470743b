import {
  type Condition,
  type ConditionOutcome,
  type Conditions,
  maskedMarker,
  type Origin,
} from '@spring-dump/core/model';
import { isSecretName, replaceParts, secretsIn } from '@spring-dump/core/util';

/** The outcomes on the way to a bean, innermost first: of its `@Bean` method, the classes around it, its auto-configuration. */
export function outcomesFor(
  origin: Origin,
  className: string | undefined,
  { outcomes }: Conditions,
): ConditionOutcome[] {
  const [, owner, method] = /^@Bean (.+)\.([^.]+)\(\)$/.exec(origin.addedBy ?? '') ?? [];
  const importer = /^@Import in (.+)/.exec(origin.addedBy ?? '')?.[1];
  const classes = [owner ?? className, importer, origin.autoConfiguration].flatMap((name) => withOuterClasses(name));
  const sources = new Set([...(owner ? [`${owner}#${method}`] : []), ...classes]);
  return [...sources].flatMap((source) => outcomes.filter((outcome) => outcome.source === source).map(withoutSecrets));
}

export function withOuterClasses(name: string | undefined): string[] {
  return name ? [name, ...withOuterClasses(name.slice(0, Math.max(0, name.lastIndexOf('$'))))] : [];
}

export function conditionText({ name, message, properties = {} }: Condition): string {
  const entries = Object.entries(properties);
  // A condition may try many keys, of which the one that is set decides.
  const telling = entries.some(([, value]) => value !== null) ? entries.filter(([, value]) => value !== null) : entries;
  const values = telling.map(([key, value]) => (value === null ? `${key} is not set` : `${key}=${value}`));
  // Some of Boot's messages, such as "found 'session' scope", do not say whose they are.
  const text = (/^(found|did not|not) /.test(message) ? `${name} ${message}` : message).replace(
    /; SearchStrategy: all(?=\))/g,
    '',
  );
  const unsaid = values.filter((value) => !text.includes(`(${value})`));
  return unsaid.length > 0 ? `${text} (${unsaid.join(', ')})` : text;
}

export function withoutSecrets(outcome: ConditionOutcome): ConditionOutcome {
  const conditions = outcome.conditions.map((condition): Condition => {
    const properties = Object.entries(condition.properties ?? {}).map(([key, value]) => [
      key,
      value !== null && isSecretName(key) ? maskedMarker : value && maskInside(value),
    ]);
    const secrets = Object.entries(condition.properties ?? {}).flatMap(([key, value]) =>
      value && value.length > 3 && isSecretName(key) ? [value] : [],
    );
    const message = secrets.reduce(
      (text, secret) => text.replaceAll(secret, maskedMarker),
      maskInside(condition.message),
    );
    return { ...condition, message, ...(condition.properties && { properties: Object.fromEntries(properties) }) };
  });
  return { ...outcome, conditions };
}

const maskInside = (text: string): string => replaceParts(text, secretsIn(text), () => maskedMarker);
