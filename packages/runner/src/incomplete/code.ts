import { runsProcessors } from '@spring-dump/core/model';
import type { Gap } from '../discovery/gap.js';
import { type UnrunCode, unrunCode } from '../expand/unrun-code.js';
import type { Context } from '../project/project.js';
import type { Evidence } from './evidence.js';

/** Post-processors and configuration classes that did not run. */
export function codeGaps(evidence: Evidence): Gap[] {
  const { classpath } = evidence.project;
  const dropsDuplicates = !/^([345]|6\.[01])\./.test(classpath?.springModules().get('spring-context') ?? '');
  return [...evidence.models].flatMap(([context, model]) =>
    unrunCode(model, context.request, classpath)
      .filter(({ kind }) => kind !== 'duplicate' || dropsDuplicates)
      .map((code) => ({
        cause: `${code.kind === 'processor' ? 'processor' : 'configuration'}:${code.type}`,
        message: messageOf(code, context.name),
        location: code.bean.origin.location,
        remedy: remedyFor(context, evidence),
      })),
  );
}

function messageOf({ kind, type, bean }: UnrunCode, context: string): string {
  switch (kind) {
    case 'processor':
      return `the post-processor ${type} did not run, so ${context} lacks the beans that it adds or changes`;
    case 'configuration':
      return `the configuration class ${type} was not read, so ${context} lacks the beans that it adds`;
    case 'condition':
      return `the condition on ${type} was not evaluated, so ${context} may hold ${bean.name} where the application does not`;
    case 'duplicate':
      return `${type} is both scanned and declared, so Spring may drop ${bean.name} from ${context} as it processes it`;
  }
}

function remedyFor({ name, request, settings }: Context, { project, upgradeCommand }: Evidence): string {
  if (runsProcessors(request.stage)) return 'Take it out of "skipProcessors".';
  if (project.found.source === 'files' || project.options.stage) return 'Use --stage processed.';
  if (settings.engine === 'native' || settings.engine === 'both') {
    return `Use the engine "auto" and set "stage": "processed" for the context ${name}.`;
  }
  if (settings.stage)
    return `Set "stage": "processed" for the context ${name} in the config, and write the snapshots again.`;
  return `To move to a fuller stage, run: ${upgradeCommand}`;
}
