import { classesOf } from './classes.js';
import type { ContextOwner, Deployment, GivenContext, Parameters } from './deployment.js';
import { type Gap, listInConfig } from './gap.js';
import type { Layout } from './layout.js';

type Kind = 'web files' | 'classpath files' | 'classes';

const kinds = new Map<string, Kind>([
  ['org.springframework.web.context.support.XmlWebApplicationContext', 'web files'],
  ['org.springframework.web.context.support.AnnotationConfigWebApplicationContext', 'classes'],
  ['org.springframework.context.support.ClassPathXmlApplicationContext', 'classpath files'],
]);

/** The methods of ContextLoader and FrameworkServlet with which a subclass can change what a context loads. */
const setupMethod =
  /^((create|init|find|postProcess|configureAndRefresh)WebApplicationContext|customizeContext|determineContext\w+|loadParentContext|createEnvironment|getContext(Class|ConfigLocation)|getNamespace)$/;

/** What a context loads. Undefined if it is of no class that is known. */
export function contextKind({ classNames }: GivenContext): Kind | undefined {
  return classNames.map((name) => kinds.get(name)).find(Boolean);
}

/** The code that takes part in setting up the context `name`, and that is not run. */
export function setupGaps(
  name: string,
  owner: ContextOwner,
  own: Partial<Parameters>,
  { parameters }: Deployment,
  { classpath }: Layout,
): Gap[] {
  const { context: given, location } = owner;
  const gap = (cause: string, message: string): Gap => ({ cause, message, location, remedy: listInConfig });
  const gaps: Gap[] = [];

  const contextClass = given ? given.classNames[0] : own.contextClass;
  if (contextClass && !kinds.has(contextClass)) {
    const effect = given && !contextKind(given) ? 'so it is not known what it loads' : 'whose own code is not run';
    gaps.push(gap(`context-class:${contextClass}`, `the context ${name} is a ${contextClass}, ${effect}`));
  }
  const listed = given?.refreshed ? [] : [parameters.globalInitializerClasses, own.contextInitializerClasses];
  const initializers = [
    ...listed.flatMap((text) => text?.match(/[^,;\s]+/g) ?? []),
    ...(owner.contextInitializers ?? []),
  ];
  for (const each of initializers) {
    gaps.push(
      gap(
        `context-initializer:${each}`,
        `${each} can change the profiles and beans of the context ${name}, and is not run`,
      ),
    );
  }
  for (const each of given?.customisers ?? []) {
    gaps.push(
      gap(`context-setup:${each}`, `${owner.origin} hands a ${each} to the context ${name}, and that is not applied`),
    );
  }
  for (const source of (given ?? owner).environment?.sources ?? []) {
    if (source.standard || source.values) continue;
    gaps.push(
      gap(
        `property-source:${source.name}`,
        `the property source ${source.name} of the context ${name} cannot list its properties`,
      ),
    );
  }
  if (own.parentContextKey !== undefined) {
    gaps.push(
      gap(
        `parent-context:${own.parentContextKey}`,
        `the parent ${own.parentContextKey} of the context ${name} is not loaded`,
      ),
    );
  }
  if (!classpath || owner.className === '' || /^org\.springframework\.(web|ws)\./.test(owner.className)) return gaps;
  for (const type of classesOf(classpath).lineage(owner.className)) {
    if (/^org\.springframework\.(web|ws)\./.test(type.name)) break;
    const method = type.methods.find((each) => setupMethod.test(each.name));
    if (method)
      gaps.push(
        gap(`context-setup:${type.name}`, `${type.name}.${method.name} can change the context ${name}, and is not run`),
      );
  }
  return gaps;
}
