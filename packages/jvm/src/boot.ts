import path from 'node:path';
import type { Classpath } from '@spring-dump/core/classpath';
import type { Diagnostic } from '@spring-dump/core/util';

const oldestSupported = '2.7';
const application = 'org/springframework/boot/SpringApplication.class';
/** It came with the oldest Boot that is supported. A shaded jar has no version to go by. */
const marker = 'org.springframework.boot.context.annotation.ImportCandidates';

/** Why no `application` can be read with this classpath, if so. */
export function unsupportedBoot(classpath: Classpath): Diagnostic | undefined {
  const root = classpath.find(application)?.root;
  if (!root) {
    return {
      id: 'no-application',
      severity: 'error',
      message: '"application" names a Spring Boot application, but spring-boot is not on the classpath',
      remedy: 'Put the project\'s jars on the classpath, or list the context\'s "files" or "classes".',
    };
  }
  if (classpath.hasClass(marker)) return undefined;
  const version = /^spring-boot-(\d.*)\.jar$/.exec(path.basename(root.file))?.[1];
  const boot = version ? `Spring Boot ${version}` : "the project's Spring Boot";
  return {
    id: 'old-boot',
    severity: 'error',
    message: `${boot} is older than ${oldestSupported}, the oldest that is supported`,
    remedy: `Move the project to Boot ${oldestSupported} or later. Until then, a context that lists XML "files" checks those alone.`,
  };
}

/** What the probe needs to know of a job to keep the machine out of an application. */
export function bootSettings(roots: string[], jvmArgs: string[]): Record<string, string[]> {
  return {
    // Devtools reads the home folder and restarts `main`. No packaged application has it.
    developmentRoot: roots.filter((root) => /^spring-boot-devtools\b/.test(path.basename(root))),
    givenProperty: jvmArgs.flatMap((argument) => /^-D([^=]+)/.exec(argument)?.[1] ?? []),
  };
}
