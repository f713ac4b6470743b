import type { BeanOrder } from '../model/model.js';

/** The target of the processing instruction that holds an order. Spring passes over it when it loads a dump. */
export const orderTarget = 'spring-dump-order';

/** One line for the kind, and one for each bean's name as a JSON string. */
export function orderInstruction({ kind, beans }: BeanOrder): string[] {
  const quoted = (name: string): string =>
    JSON.stringify(name).replace(
      /[?\x7f-\x9f\u2028\u2029]/g,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  return [`<?${orderTarget} ${kind}`, ...beans.map((name) => `  ${quoted(name)}`), '?>'];
}

/** Undefined if the instruction's body is damaged. */
export function parseOrderInstruction(body: string): BeanOrder | undefined {
  const [kind = '', ...lines] = body.trim().split(/\s*\n\s*/);
  try {
    const beans: unknown[] = JSON.parse(`[${lines.join(',')}]`);
    return /^[\w.$-]+$/.test(kind) && beans.every((name) => typeof name === 'string') ? { kind, beans } : undefined;
  } catch {
    return undefined;
  }
}
