import fs from 'node:fs';
import path from 'node:path';
import type { Classpath, Resource } from '@spring-dump/core/classpath';
import { byCodePoint } from '@spring-dump/core/util';
import { unsupportedBoot } from '@spring-dump/jvm';
import { isDeployed, ownClassRoots, packagedMain, packagingOf } from './applications-module.js';
import { classesOf } from './classes.js';
import type { Discovery } from './contexts.js';
import type { Gap } from './gap.js';
import type { Layout } from './layout.js';
import { contextName } from './names.js';
import { findSpringFiles } from './spring-files.js';
import { bootInitializers, placeOfClass } from './web-application.js';

const bootApplication = 'org.springframework.boot.SpringApplication';
/** In a class file: the classes that start Boot, and the annotations of the class that they are given. */
const bootNames =
  /org\/springframework\/boot\/(SpringApplication|builder\/SpringApplicationBuilder|SpringBootConfiguration|autoconfigure\/(SpringBootApplication|EnableAutoConfiguration))(?![A-Za-z$])/;

export interface Applications {
  /** The classes that start them. */
  names: string[];
  /** No servlet container starts the module, so fragments and initializers on its classpath have no say. */
  standAlone: boolean;
}

const known = new WeakMap<Classpath, Applications>();

/** The Spring Boot applications in the module's own classes. Needs no Java. */
export function findApplications({ root, webappFolder, classpath }: Layout): Applications {
  if (!classpath?.hasClass(bootApplication)) return { names: [], standAlone: false };
  let found = known.get(classpath);
  if (found) return found;
  const own = ownClassRoots(root, classpath);
  const initializers = bootInitializers
    .filter((base) => classpath.hasClass(base))
    .flatMap((base) => classesOf(classpath).concreteSubtypes(base, own))
    .map(({ name }) => name);
  const packaging = packagingOf(root, classpath);
  const launched = mainClasses(root, classpath);
  // Many a jar's main class extends the initializer for no purpose. A class of its own is written for a war.
  const isWar = isDeployed(root, classpath) || (!packaging && initializers.some((name) => !launched.includes(name)));
  const mains = initializers.length > 0 && isWar ? [] : launched;
  const hasContainer = packaging === 'war' || fs.existsSync(path.join(webappFolder, 'WEB-INF/web.xml'));
  found = {
    names: [...new Set(mains.length > 0 ? mains : initializers)].sort(byCodePoint),
    standAlone: mains.length > 0 && !hasContainer,
  };
  known.set(classpath, found);
  return found;
}

function mainClasses(folder: string, classpath: Classpath): string[] {
  const classes = classesOf(classpath);
  const packaged = packagedMain(folder, classpath);
  if (packaged && mentionsBoot(classes.resource(packaged))) return [packaged];
  return (
    ownClassRoots(folder, classpath)
      .flatMap((root) => root.list('').filter((file) => file.endsWith('.class') && mentionsBoot(root.find(file))))
      .flatMap((file) => classes.read(file.slice(0, -'.class'.length).replaceAll('/', '.')) ?? [])
      .filter(({ methods }) =>
        methods.some(({ name, descriptor }) => name === 'main' && /^\((\[Ljava\/lang\/String;)?\)V$/.test(descriptor)),
      )
      .map(({ name }) => name)
      // Kotlin and Scala put the code of `main` in an object beside the class that is launched.
      .map((name) => name.replace(/\$(Companion)?$/, ''))
  );
}

function mentionsBoot(resource: Resource | undefined): boolean {
  return resource !== undefined && bootNames.test(Buffer.from(resource.read()).toString('latin1'));
}

/** Each application as a gap, for where no context starts it. That of a Boot which is too old has a remedy. */
export function applicationSources(layout: Layout): Gap[] {
  return findApplications(layout).names.map((name) => {
    const unsupported = unsupportedBoot(layout.classpath as Classpath);
    const lack = `no context starts the Spring Boot application ${name} as Boot does, so the snapshots lack beans of it`;
    return {
      cause: `application:${name}`,
      message: unsupported ? `${lack}: ${unsupported.message}` : lack,
      location: placeOfClass(name, layout),
      ...(unsupported && { remedy: unsupported.remedy }),
    };
  });
}

/**
 * Adds a context for each application to those that a web application declares. An application says itself which XML
 * it loads, so no file is then a context of its own. Undefined if there is no application that can be read.
 */
export function withApplications(declared: Discovery | undefined, layout: Layout): Discovery | undefined {
  const { names } = findApplications(layout);
  if (names.length === 0 || unsupportedBoot(layout.classpath as Classpath)) return undefined;
  const contexts = { ...declared?.contexts };
  const notes = [...(declared?.notes ?? [])];
  for (const application of names) {
    const name = applicationContextName(application, names.length, Object.keys(contexts));
    contexts[name] = { application };
    notes.push(`Found context ${name}: the Spring Boot application ${application}`);
  }
  return { contexts, notes, files: declared?.files ?? findSpringFiles(layout).map(({ file }) => file) };
}

/** `count` is how many applications the module has. */
export function applicationContextName(application: string, count: number, taken: string[]): string {
  return contextName(count === 1 ? 'application' : application.replace(/.*[.$]/, ''), taken);
}
