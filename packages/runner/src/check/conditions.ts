import {
  type Condition,
  type ConditionOutcome,
  type Conditions,
  maskedMarker,
  type Origin,
} from '@spring-dump/core/model';
import { isSecretName, replaceParts, secretsIn } from '@spring-dump/core/util';
import type { JudgedChange } from '../judge/result.js';

/** Notes, for each bean that came or went, the conditions of Spring Boot that decided it. */
export function noteConditions(changes: JudgedChange[], conditions: Conditions): void {
  for (const change of changes) {
    if (change.change !== 'added' && change.change !== 'removed') continue;
    const outcomes = outcomesFor(change.origin, change.classes[0], conditions);
    const reason = change.change === 'added' ? whyPresent(outcomes) : whyAbsent(change.origin, outcomes, conditions);
    if (reason) change.note = reason;
  }
}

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

/** Which of them changed is not known, so those that depend on the application's own settings come first. */
function whyPresent(outcomes: ConditionOutcome[]): string | undefined {
  const rank = ({ name }: Condition): number => (/Property|Expression/.test(name) ? 0 : /Class/.test(name) ? 1 : 2);
  const matched = outcomes.flatMap(({ conditions }) => conditions.filter((one) => one.matched && one.message));
  const texts = new Set(matched.sort((a, b) => rank(a) - rank(b)).map(conditionText));
  return texts.size > 0 ? `since ${[...texts].slice(0, 3).join('; ')}` : undefined;
}

function whyAbsent(
  { autoConfiguration }: Origin,
  outcomes: ConditionOutcome[],
  report: Conditions,
): string | undefined {
  if (autoConfiguration && report.exclusions.includes(autoConfiguration))
    return 'since its auto-configuration is excluded';
  const unmet = outcomes.flatMap(({ conditions }) => conditions.filter((one) => !one.matched));
  // The outermost decides, as Boot does not look inside a class whose condition fails.
  const deciding = unmet.at(-1);
  if (deciding) return `since ${conditionText(deciding)}`;
  const isKnown =
    report.unconditional.includes(autoConfiguration ?? '') ||
    report.outcomes.some(({ source }) => source === autoConfiguration);
  return autoConfiguration && !isKnown ? 'since the classpath no longer offers its auto-configuration' : undefined;
}

export function conditionText({ message, properties = {} }: Condition): string {
  const values = Object.entries(properties).map(([key, value]) =>
    value === null ? `${key} is not set` : `${key}=${value}`,
  );
  return values.length > 0 ? `${message} (${values.join(', ')})` : message;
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
