import { Rejection } from '../../util/diagnostic.js';
import { hasText, trim } from '../../util/strings.js';

export class Profiles {
  private readonly active: ReadonlySet<string>;

  /** `fallback` holds the profiles that count as active when none is. */
  constructor(active: readonly string[], fallback: readonly string[]) {
    this.active = new Set((active.length > 0 ? active : fallback).map(checked));
  }

  /** Whether any of the names matches, each with or without a `!`. That is all that `<beans profile>` understands. */
  acceptsNames(names: readonly string[]): boolean {
    return names.some((name) => (name.startsWith('!') ? !this.has(name.slice(1)) : this.has(name)));
  }

  /** Whether any of the expressions matches, as `@Profile` reads them. */
  acceptsExpressions(expressions: readonly string[]): boolean {
    if (expressions.length === 0) throw new Rejection('the list of profiles is empty', 'Name at least one profile.');
    return expressions.map((expression) => this.parse(expression)).some((matches) => matches());
  }

  private has(name: string): boolean {
    return this.active.has(checked(name));
  }

  private parse(expression: string): () => boolean {
    const tokens = expression
      .split(/([()&|!])/)
      .map(trim)
      .filter(Boolean);
    const refuse = (): never => {
      throw new Rejection(`the profile expression '${expression}' is malformed`, 'Use parentheses to mix & and |.');
    };
    // ProfilesParser forgives unbalanced parentheses.
    const group = (within?: '(' | '!'): (() => boolean) => {
      let operands: (() => boolean)[] = [];
      let operator: string | undefined;
      const joined = (): (() => boolean) => {
        const all = operands;
        if (all.length === 0) refuse();
        return operator === '&' ? () => all.every((each) => each()) : () => all.some((each) => each());
      };
      for (let token = tokens.shift(); token !== undefined; token = tokens.shift()) {
        if (token === '&' || token === '|') operator = operator === undefined || operator === token ? token : refuse();
        else if (token === '!') {
          const negated = group('!');
          operands.push(() => !negated());
        } else if (token !== ')') {
          const name = token;
          const operand = token === '(' ? group('(') : () => this.has(name);
          if (within === '!') return operand;
          operands.push(operand);
        } else if (within === '(') return joined();
        else [operands, operator] = [[joined()], undefined];
      }
      return joined();
    };
    return group();
  }
}

function checked(name: string): string {
  if (hasText(name) && !name.startsWith('!')) return name;
  throw new Rejection(
    `'${name}' is not the name of a profile`,
    'Give a name that is not empty, with at most one ! before it.',
  );
}
