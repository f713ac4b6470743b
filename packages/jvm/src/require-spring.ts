import type { Classpath } from '@spring-dump/core/classpath';
import { DumpError, fail } from '@spring-dump/core/util';
import { isTooOld, oldSpring } from './spring-jars.js';

const needed = {
  'spring-beans': 'org.springframework.beans.factory.xml.XmlBeanDefinitionReader',
  'spring-core': 'org.springframework.core.env.StandardEnvironment',
};

/** Refuses only a classpath that cannot work. Spring 3.1 or a mix of versions may, and is blamed once it has failed. */
export function requireSpring(classpath: Classpath): void {
  if (classpath.springModules().has('spring-core') && !classpath.hasClass(needed['spring-core'])) {
    const old = classpath.springCopies().filter((copy) => copy.module === 'spring-core' || isTooOld(copy));
    throw new DumpError([oldSpring(old)]);
  }
  for (const [module, className] of Object.entries(needed)) {
    if (classpath.hasClass(className)) continue;
    fail('no-spring', `the JVM engine runs the project's own Spring, but ${module} is not on the classpath`, {
      remedy: 'Give the project\'s jars with --classpath, or as "classpath" in the config.',
    });
  }
}
