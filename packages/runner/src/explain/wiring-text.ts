import type { ConditionOutcome, Injection } from '@spring-dump/core/model';
import { conditionText } from '../check/conditions.js';
import { indent, section, table } from './layout.js';
import type { BeanExplanation, ConditionExplanation } from './result.js';

export function wiringParagraphs({
  injections = [],
  bindings = [],
  advice = [],
  advicePartial,
}: BeanExplanation): string[][] {
  const advised = advice.flatMap((group) => section(group.advice.join(', '), group.methods));
  return [
    section('Receives', injections.flatMap(injectionLines)),
    section(
      'Arguments',
      table(bindings.map((one) => [one.argument, `parameter ${one.parameter} of ${one.signature}`])),
    ),
    section('Advice', [...advised, ...(advicePartial ? [`This may not be all: ${advicePartial}`] : [])]),
  ];
}

function injectionLines({ point, type, status, targets, rejected = [] }: Injection): string[] {
  const outcome = [status !== 'resolved' && status, targets.join(', ')].filter(Boolean).join(': ');
  return [
    `${point} (${type}): ${outcome}`,
    ...indent(table(rejected.map(({ name, reason }) => [`not ${name}`, reason]))),
  ];
}

export const conditionLines = (outcomes: ConditionOutcome[]): string[] =>
  outcomes.flatMap(({ source, conditions }) =>
    section(source, table(conditions.map((one) => [one.matched ? 'met' : 'not met', conditionText(one)]))),
  );

export function sourceParagraphs({ context, source, status, conditions, beans }: ConditionExplanation): string[][] {
  const verdict = {
    applied: 'applied',
    'not-applied': 'not applied, since a condition is not met',
    excluded: 'excluded by the application',
  };
  return [
    section(
      source,
      table([
        ['context', context],
        ['status', verdict[status]],
      ]),
    ),
    section('Conditions', conditionLines(conditions)),
    section('Beans', beans),
  ];
}
