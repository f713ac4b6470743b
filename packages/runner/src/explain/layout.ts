export const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
export const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [title, ...indent(lines)] : [];

/** Aligned columns. A row whose last cell is undefined is left out. */
export function table(rows: (string | undefined)[][]): string[] {
  const kept = rows.filter((row) => row.at(-1) !== undefined);
  const widths: number[] = [];
  for (const row of kept)
    for (const [at, cell = ''] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, cell.length);
  return kept.map((row) => row.map((cell = '', at) => cell.padEnd(widths[at] ?? 0)).join('  '));
}
