import type { Classpath } from '@spring-dump/core/classpath/types';
import { fail } from '@spring-dump/core/diagnostic';

const needed = {
  'spring-beans': 'org.springframework.beans.factory.xml.XmlBeanDefinitionReader',
  'spring-core': 'org.springframework.core.env.StandardEnvironment',
};

export function requireSpring(classpath: Classpath): void {
  for (const [module, className] of Object.entries(needed)) {
    if (classpath.hasClass(className)) continue;
    fail('no-spring', `the JVM engine runs the project's own Spring, but ${module} is not on the classpath`, {
      remedy: 'Give the project\'s jars with --classpath, or as "classpath" in the config.',
    });
  }
}
