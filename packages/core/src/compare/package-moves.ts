import type { Difference } from './change.js';
import { differInPackage } from './packages.js';

/** Makes one change of a bean whose class moved to another package, however often the bean repeats the class's name. */
export function foldPackageMove(differences: Difference[]): Difference[] {
  // The traits hold the types that Spring has worked out, such as what a @Bean method returns.
  const isMove = ({ change, path, before, after }: Difference): boolean =>
    (change === 'class' || (change === 'attribute' && path.startsWith('spring-dump:'))) &&
    differInPackage(before?.text ?? '', after?.text ?? '');
  const moves = differences.filter(isMove);
  const [move] = moves;
  if (!move) return differences;
  const repeats = ({ before, after }: Difference): boolean =>
    before?.text !== after?.text &&
    moves.some((one) => before?.text.replaceAll(one.before?.text ?? '', () => one.after?.text ?? '') === after?.text);
  return [{ ...move, packageOnly: true }, ...differences.filter((difference) => !repeats(difference))];
}
