import type { Difference } from './change.js';
import { differInPackage } from './packages.js';

/** Makes one change of a class that moved to another package, however often its bean repeats the class's name. */
export function foldPackageMove(differences: Difference[]): Difference[] {
  const move = differences.find(({ change, path }) => change === 'class' && path === 'class');
  const [from, to] = [move?.before?.text, move?.after?.text];
  if (!move || !from || !to || !differInPackage(from, to)) return differences;
  const repeats = ({ before, after }: Difference): boolean =>
    before !== undefined && before.text !== after?.text && before.text.replaceAll(from, () => to) === after?.text;
  return [{ ...move, packageOnly: true }, ...differences.filter((difference) => !repeats(difference))];
}
