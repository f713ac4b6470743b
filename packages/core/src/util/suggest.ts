import { distance } from 'fastest-levenshtein';

/** The candidates that a user may have meant by `word`, nearest first. */
export function suggest(word: string, candidates: Iterable<string>, most = 3): string[] {
  const wanted = word.toLowerCase();
  const reach = Math.max(2, Math.floor(wanted.length / 4));
  const near: { candidate: string; cost: number }[] = [];
  for (const candidate of candidates) {
    const lower = candidate.toLowerCase();
    const cost = distance(wanted, lower);
    if (cost <= reach || (wanted.length > 3 && lower.includes(wanted))) near.push({ candidate, cost });
  }
  return near
    .sort((a, b) => a.cost - b.cost)
    .slice(0, most)
    .map(({ candidate }) => candidate);
}
