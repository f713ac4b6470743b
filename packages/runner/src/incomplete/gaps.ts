import { type Diagnostic, globMatcher, groupBy } from '@spring-dump/core/util';
import type { Gap } from '../discovery/gap.js';
import type { Project } from '../project/project.js';
import { applicationGaps } from './applications.js';
import { codeGaps } from './code.js';
import { endpointGaps } from './endpoints.js';
import { type ContextModels, Evidence } from './evidence.js';
import { profileGaps } from './profiles.js';
import { unloadedGaps } from './unloaded.js';

/** The signs that the application has beans or contexts which these models lack, less those that the config dismisses. */
export async function findGaps(project: Project, models: ContextModels): Promise<Gap[]> {
  const evidence = new Evidence(project, models);
  const isUnvalidated = [...models.keys()].some(({ request }) => request.validate === false);
  const all = [
    ...codeGaps(evidence),
    ...endpointGaps(evidence),
    ...(await profileGaps(evidence)),
    ...(await applicationGaps(evidence)),
    ...(await unloadedGaps(evidence)),
    ...(isUnvalidated ? await (await import('./defaults.js')).defaultGaps(evidence) : []),
  ];
  const dismissed = Object.keys(project.config.incomplete?.dismiss ?? {}).map(globMatcher);
  const open = all.filter(({ cause }) => !dismissed.some((matches) => matches(cause)));
  return [...groupBy(open, ({ cause, remedy }) => `${cause} ${remedy}`).values()].map(([first]) => first as Gap);
}

export const gapsFail = ({ config }: Pick<Project, 'config'>): boolean => config.incomplete?.level === 'fail';

const mostOfAKind = 5;

/** A diagnostic for each gap. Where one remedy covers many of a kind, the last diagnostic names the rest. */
export function gapDiagnostics(gaps: Gap[], severity: Diagnostic['severity']): Diagnostic[] {
  const alike = groupBy(gaps, ({ cause, remedy }) => `${cause.split(':')[0]} ${remedy}`);
  return [...alike.values()].flatMap((group) =>
    group.slice(0, mostOfAKind).map(({ cause, message, location, remedy }, at): Diagnostic => {
      const rest = at === mostOfAKind - 1 ? group.slice(mostOfAKind).map((gap) => gap.cause) : [];
      const notes =
        rest.length > 0
          ? [`likewise ${rest.slice(0, 20).join(', ')}${rest.length > 20 ? ` and ${rest.length - 20} more` : ''}`]
          : [];
      const dismissal = `To accept this, add ${JSON.stringify({ dismiss: { [cause]: 'REASON' } })} under "incomplete" in the config.`;
      return {
        id: 'incomplete',
        severity,
        message,
        location,
        notes,
        remedy: remedy ? `${remedy}\n${dismissal}` : dismissal,
      };
    }),
  );
}
