import type { Gap } from '../discovery/gap.js';
import { layoutOf } from '../discovery/layout.js';
import type { BeanTypes } from '../expand/bean-types.js';
import { placeOf } from '../project/find-contexts.js';
import type { Evidence } from './evidence.js';

/** The Spring Boot applications that no context starts. */
export async function applicationGaps(evidence: Evidence): Promise<Gap[]> {
  const { project } = evidence;
  const { classpath, found } = project;
  if (found.source === 'files' || !classpath?.hasClass('org.springframework.boot.SpringApplication')) return [];
  const { applicationContextName, applicationSources } = await import('../discovery/applications.js');
  const sources = applicationSources(layoutOf(placeOf(project, classpath)));
  if (sources.length === 0) return evidence.coversProject ? withNoEntry(evidence) : [];
  const started = new Set(Object.values(found.configs).flatMap(({ application }) => application ?? []));
  const uncovered = sources.filter((gap) => !started.has(nameOf(gap)));
  // Whoever names a war's main class, or a launcher, has chosen another way into one of these applications.
  const chosen = [...started].filter(
    (name) =>
      !sources.some((gap) => nameOf(gap) === name) &&
      evidence.types.filesOf(name).some(({ methods }) => methods.some((one) => /^(main|onStartup)$/.test(one.name))),
  );
  if (uncovered.length <= chosen.length) return [];
  const { isAsInitWroteIt } = await import('../project/init-contexts.js');
  const canUpgrade = found.source === 'discovery' || isAsInitWroteIt(project);
  return uncovered.map((gap) => {
    if (gap.remedy) return gap;
    if (canUpgrade)
      return { ...gap, remedy: `To move to the contexts that really start, run: ${evidence.upgradeCommand}` };
    const application = nameOf(gap);
    const name = applicationContextName(application, sources.length, Object.keys(found.configs));
    const addition = `Add ${JSON.stringify({ [name]: { application } }).slice(1, -1)} under "contexts" in the config.`;
    return { ...gap, remedy: inPlaceOfClasses(application, evidence) ?? addition };
  });
}

function inPlaceOfClasses(application: string, { project }: Evidence): string | undefined {
  const [name] = Object.entries(project.found.configs).find(([, own]) => own.classes?.includes(application)) ?? [];
  return name && `In the context ${name}, set "application": "${application}" in place of "classes" and "files".`;
}

export const enablesAutoConfiguration = (name: string, types: BeanTypes): boolean =>
  types
    .withMeta(types.file(name)?.annotations ?? [])
    .some(({ type }) => type === 'org.springframework.boot.autoconfigure.EnableAutoConfiguration');

const nameOf = ({ cause }: Gap): string => cause.slice('application:'.length);

/** The classes that turn auto-configuration on, in a module where no class is seen to start Boot. */
function withNoEntry(evidence: Evidence): Gap[] {
  const held = new Set(
    [...evidence.models].flatMap(([{ request }, { beans }]) =>
      request.application ? beans.map(({ definition }) => definition.class) : [],
    ),
  );
  return evidence
    .ownClasses()
    .filter(({ name, isInterface }) => !isInterface && !held.has(name))
    .filter(({ name }) => enablesAutoConfiguration(name, evidence.types))
    .map(({ name, file }) => ({
      cause: `application:${name}`,
      message: `no context starts the Spring Boot application ${name} as Boot does, so the snapshots lack beans of it`,
      location: { file },
      remedy:
        inPlaceOfClasses(name, evidence) ??
        'Add a context to the config whose "application" names the class with the main method, or else this one.',
    }));
}
