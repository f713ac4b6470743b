export const verdicts = ['agrees', 'elsewhere', 'differs'];

/** The Markdown table of `runs`, each `{ line, results }`. A cell counts the cases that agree, of those an engine took. */
export function table(runs) {
  const lines = [...new Set(runs.map(({ line }) => line))].filter(Boolean);
  const rows = lines.map((line) => {
    const results = runs.filter((run) => run.line === line).flatMap((run) => run.results);
    const cells = ['jvm', 'native'].flatMap((engine) =>
      [true, false].map((accepted) =>
        cell(results.filter((result) => result.accepted === accepted).map((result) => result[engine])),
      ),
    );
    return [line, ...cells];
  });
  const header = ['Spring', 'Accepted, JVM', 'Rejected, JVM', 'Accepted, TypeScript', 'Rejected, TypeScript'];
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function cell(outcomes) {
  const taken = outcomes.filter((outcome) => verdicts.includes(outcome));
  return taken.length === 0 ? '–' : `${taken.filter((outcome) => outcome === 'agrees').length}/${taken.length}`;
}
