import type { Definition, Model } from '@spring-dump/core/model';
import type { Roots } from './roots.js';
import type { WireModel } from './wire.js';

/** Spring's and Boot's notes on what a bean's class file says. */
const classFileMeta =
  /^org\.springframework\.(context\.annotation\.ConfigurationClassPostProcessor\.(configurationClass|order|candidate)|boot\.context\.properties\.(bind\.|ConfigurationPropertiesBean\$)BindMethod)$/;

/** Gives the model of a Spring Boot application its conditions, and drops what would only lengthen its snapshot. */
export function finishApplication(model: Model, { conditions, activeProfiles }: WireModel, roots: Roots): void {
  model.activeProfiles = activeProfiles;
  if (conditions) model.conditions = conditions;
  for (const document of conditions?.profileDocuments ?? []) document.file = roots.original(document.file);
  for (const bean of model.beans) for (const { definition } of [bean, ...(bean.overrode ?? [])]) trim(definition);
}

function trim(definition: Definition): void {
  definition.meta &&= definition.meta.filter(({ key }) => !classFileMeta.test(key));
  // Every @Bean method has it.
  if (definition.traits?.['factory-method-returns']) delete definition.traits['lenient-constructor-resolution'];
}
