// Facts that are no part of a definition stand in processing instructions, which Spring passes over when it loads a dump.
import type { BeanOrder } from '../model/model.js';
import { injectionStatuses, isAdvised, type Wiring } from '../model/wiring.js';
import { badSnapshot, type Instruction } from './snapshot-tree.js';

const prefix = 'spring-dump-';
const noAdvice = 'none';

export const orderLines = ({ kind, beans }: BeanOrder): string[] => instruction('order', [kind], beans);

export function wiringLines(bean: Wiring): string[] {
  const { injections = [], bindings = [], advice = [], advicePartial } = bean;
  return [
    ...bindings.flatMap(({ argument, signature, parameter }) =>
      instruction('bind', [argument, signature, `${parameter}`]),
    ),
    ...injections.flatMap(({ point, type, status, targets }) =>
      targets.length > 1
        ? instruction('inject', [point, type, status], targets)
        : instruction('inject', [point, type, status, ...targets]),
    ),
    ...(isAdvised(bean) ? advice : []).flatMap((group) =>
      instruction('advice', group.advice.length > 0 ? group.advice : [noAdvice], group.methods),
    ),
    ...(advicePartial ? instruction('advice-partial', [advicePartial]) : []),
  ];
}

export function readOrders(instructions: Instruction[]): BeanOrder[] {
  return named('order', instructions).map(({ head: [kind], list, damaged }) => ({
    kind: kind ?? damaged(),
    beans: list,
  }));
}

export function readWiring(instructions: Instruction[]): Wiring {
  if (instructions.length === 0) return {};
  const injections = named('inject', instructions).map(({ head: [point, type, status, ...one], list, damaged }) => ({
    point: point ?? damaged(),
    type: type ?? damaged(),
    status: injectionStatuses.find((known) => known === status) ?? damaged(),
    targets: [...one, ...list],
  }));
  const bindings = named('bind', instructions).map(({ head: [argument, signature, parameter = ''], damaged }) => ({
    argument: argument ?? damaged(),
    signature: signature ?? damaged(),
    parameter: /^\d+$/.test(parameter) ? Number(parameter) : damaged(),
  }));
  const advice = named('advice', instructions).map(({ head, list }) => ({
    advice: head.filter((word) => word !== noAdvice),
    methods: list,
  }));
  const advicePartial = named('advice-partial', instructions)[0]?.head[0];
  return {
    ...(injections.length > 0 && { injections }),
    ...(bindings.length > 0 && { bindings }),
    ...(advice.length > 0 && { advice }),
    ...(advicePartial && { advicePartial }),
  };
}

/** The words of `head` on the first line, and a line for each of `list`. */
function instruction(name: string, head: string[], list: string[] = []): string[] {
  const first = [`<?${prefix}${name}`, ...head.map(quote)].join(' ');
  return list.length === 0 ? [`${first}?>`] : [first, ...list.map((word) => `  ${quote(word)}`), '?>'];
}

/** A word with a space or the like in it is a JSON string, in which nothing can end the instruction or a line. */
function quote(word: string): string {
  if (/^[!#->@-~]+$/.test(word)) return word;
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(word).replace(/\?(?=>)|[\x7f-\x9f\u2028\u2029\ufffe\uffff]/g, escaped);
}

function named(name: string, all: Instruction[]): { head: string[]; list: string[]; damaged(): never }[] {
  return all
    .filter(({ target }) => target === prefix + name)
    .map((found) => {
      const damaged = (): never => badSnapshot(found, `<?${found.target}?> is damaged`);
      const wordsIn = (line: string): string[] =>
        (line.match(/"(?:[^"\\]|\\.)*"|\S+/g) ?? []).map((word) => {
          try {
            return word.startsWith('"') ? JSON.parse(word) : word;
          } catch {
            return damaged();
          }
        });
      const [first = '', ...rest] = found.body.split('\n');
      return { head: wordsIn(first), list: rest.flatMap(wordsIn), damaged };
    });
}
