// A context keeps the stage that it was first given, though its classes may since have gained wiring.
import type { ClassFile } from '@spring-dump/core/engine';
import type { Definition, Model } from '@spring-dump/core/model';
import type { Diagnostic } from '@spring-dump/core/util';
import { BeanTypes, isSpringClass } from '../expand/bean-types.js';
import { canProcess } from '../expand/stages.js';
import { upgradeCommandOf } from '../project/options.js';
import type { Context, Project } from '../project/project.js';

const autowiring = 'org.springframework.context.annotation.internalAutowiredAnnotationProcessor';

/** The annotations that take effect where a context has the bean of that name. */
const annotationsBy: Record<string, RegExp> = {
  [autowiring]: /^(org\.springframework\..*\.Autowired|(javax|jakarta)\.inject\.Inject)$/,
  'org.springframework.context.annotation.internalCommonAnnotationProcessor': /^(javax|jakarta)\.annotation\.Resource$/,
  'org.springframework.transaction.config.internalTransactionAdvisor':
    /^(org\.springframework|javax|jakarta)\.transaction\.(annotation\.)?Transactional$/,
  'org.springframework.cache.config.internalCacheAdvisor': /^org\.springframework\.cache\..*\.Cache(able|Put|Evict)$/,
};

/** A warning if the class files show wiring that the context's stage leaves out, unless the team chose that stage. */
export function unrecordedWiring(project: Project, context: Context, model: Model, file: string): Diagnostic[] {
  const { config, options, found } = project;
  const isChosenByUs = found.source === 'discovery' || (found.source === 'config' && config.discovered);
  if (!isChosenByUs || config.stage || options.stage || !canProcess(context, project)) return [];
  const bean = wiredBean(model, new BeanTypes(project.classpath));
  if (bean === undefined) return [];
  const { name, request, settings } = context;
  const step = settings.stage
    ? `set "stage": "wired" for the context ${name} in the config, and write the snapshots again.`
    : `run: ${upgradeCommandOf(options)}`;
  return [
    {
      id: 'unrecorded-wiring',
      severity: 'warning',
      message: `Spring injects into or advises ${bean}, which the ${request.stage} stage does not record, so a change in that goes unseen`,
      location: { file },
      remedy: `To record it, ${step}\nTo accept this, add "stage": "${request.stage}" at the top of the config.`,
    },
  ];
}

function wiredBean({ beans }: Model, types: BeanTypes): string | undefined {
  const names = new Set(beans.map(({ name }) => name));
  const active = Object.entries(annotationsBy).flatMap(([name, pattern]) => (names.has(name) ? pattern : []));
  if (active.length === 0) return undefined;
  const isAnnotated = (type: ClassFile): boolean =>
    [type, ...type.fields, ...type.methods].some(({ annotations }) =>
      annotations.some((annotation) => active.some((pattern) => pattern.test(annotation.type))),
    );
  return beans.find(({ definition }) => {
    if (!definition.class || definition.abstract || definition.factoryMethod !== undefined) return false;
    const files = types.filesOf(definition.class).filter(({ name }) => !isSpringClass(name));
    if (files[0]?.name !== definition.class) return false;
    return files.some(isAnnotated) || (names.has(autowiring) && injectsConstructor(definition, files[0]));
  })?.name;
}

/** An only constructor needs no annotation. A parameter of a JDK type may be a `@Value`, so it is no sign. */
function injectsConstructor({ constructorArgs, parent }: Definition, { methods }: ClassFile): boolean {
  const [only, other] = methods.filter(({ name }) => name === '<init>');
  if (!only || other || constructorArgs.length > 0 || parent) return false;
  return (only.descriptor.match(/L[^;]+;/g) ?? []).some((type) => !type.startsWith('Ljava/'));
}
