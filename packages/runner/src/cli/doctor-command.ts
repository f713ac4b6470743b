import { doctor } from '../doctor/doctor.js';
import { examinationText } from '../doctor/text.js';
import { jsonWithPlaces } from '../explain/places.js';
import { mergeExaminations } from '../modules/merge.js';
import { holdersOf, overModules } from '../modules/run.js';
import { wantsColour } from '../reports/colour.js';
import { upgradeCommandFor } from './accept-command.js';
import { type ContextFlags, optionsOf } from './flags.js';
import { printResult } from './output.js';

export async function doctorCommand(
  files: string[],
  flags: ContextFlags & { format?: string; artifact?: string },
  args: string[],
): Promise<number> {
  const { artifact } = flags;
  const result = await overModules(
    { ...optionsOf(flags), files, upgradeCommand: flags.upgradeCommand ?? upgradeCommandFor(args) },
    {
      run: (options) => doctor({ ...options, artifact }),
      merge: mergeExaminations,
      choose: (modules) => holdersOf(artifact, modules),
    },
  );
  const cwd = process.cwd();
  const colour = wantsColour(process.stdout);
  const onlyWarns = result.status === 'passed' && result.findings.some(({ level }) => level === 'warn');
  if (flags.format === 'json') process.stdout.write(jsonWithPlaces(result, cwd));
  else printResult(examinationText(result, { cwd, colour }), onlyWarns);
  return result.status === 'failed' ? 1 : 0;
}
