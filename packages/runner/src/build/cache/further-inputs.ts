// Gradle must be told a task's inputs before it runs, but what the project's code reads shows only afterwards. So the
// check leaves a list of it among its outputs, and a result that Gradle reuses is held to that list.
import fs from 'node:fs';
import path from 'node:path';
import { absent, type Input, unchanged } from './input.js';

const isPath = ({ kind }: Input): boolean => kind === 'exists' || kind === 'content';

/** Writes no file where there are no inputs, and `null` where they are not known. */
export function writeFurtherInputs(file: string, root: string, inputs: Input[] | undefined): void {
  if (inputs?.length === 0) return;
  // The build cache is shared, and even the digest of a variable can give a secret away.
  const mayShare = inputs?.every((input) => isPath(input) || input.state === absent);
  const portable = inputs?.map(({ stamp, ...input }) =>
    isPath(input) ? { ...input, name: path.relative(root, input.name) } : input,
  );
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `${JSON.stringify(mayShare ? portable : null, null, 2)}\n`);
}

export function furtherInputsHold(file: string, root: string): boolean {
  const inputs: Input[] | null = JSON.parse(fs.readFileSync(file, 'utf8'));
  const here = inputs?.map((input) => (isPath(input) ? { ...input, name: path.resolve(root, input.name) } : input));
  return here !== undefined && unchanged(here) !== undefined;
}
