import { type Diagnostic, fillPlaceholders } from '@spring-dump/core/util';
import type { Context, Project } from '../project/project.js';
import { isComponentScan } from './component-scan.js';
import type { Expanded } from './expand-contexts.js';

/** Warnings of what Spring accepts, but more often means that the dump lacks beans. */
export function omissions(
  { context, unfilteredModel, model }: Expanded,
  { classpath, configFile }: Project,
): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  for (const { attributes, location } of unfilteredModel.components.filter(isComponentScan)) {
    if (!classpath) break;
    const packages = fillPlaceholders(attributes?.['base-package'] ?? '', propertiesOf(context));
    for (const each of packages.split(/[,;\s]+/).filter((text) => /^[\p{L}\d_.]+$/u.test(text))) {
      const folder = `${each.split('.').filter(Boolean).join('/')}/`;
      if (classpath.roots.some((root) => root.hasFolder(folder))) continue;
      const message = `the scanned package ${each} is not on the classpath, so the dump has no bean from it`;
      const remedy = 'Compile the project, or mend the classpath or base-package.';
      warnings.push({ id: 'empty-scan', severity: 'warning', message, location, remedy });
    }
  }
  if (context.settings.exclude?.length && unfilteredModel.beans.length > 0 && model.beans.length === 0) {
    warnings.push({
      id: 'all-excluded',
      severity: 'warning',
      message: `"exclude" leaves no bean of the context ${context.name}`,
      location: configFile ? { file: configFile } : undefined,
      remedy: 'Narrow its globs.',
    });
  }
  return warnings;
}

function propertiesOf({ parent, settings }: Context): Record<string, string> {
  return { ...(parent && propertiesOf(parent)), ...settings.properties };
}
