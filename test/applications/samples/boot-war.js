import path from 'node:path';
import { jars } from '../../support/project.js';
import { bootJava, bootLines } from './boot-sources.js';
import { javaFile } from './sources.js';

/** Deployed to Tomcat, whose `SpringBootServletInitializer` sets a profile that its `main` does not. */
export const bootWar = {
  lines: bootLines,
  jars: (line) =>
    jars(line).filter(
      (jar) =>
        !/data|jpa|jdbc|sql|orm|hibernate|Hikari|security|actuator|aspect|metrics/.test(
          path.basename(jar).replace('databind', '').replace('datatype', ''),
        ),
    ),
  launch: { kind: 'web', root: 'application' },
  edit: { file: javaFile('desk.Initializer'), from: '"deployed"', to: '"other"', bean: 'directory' },
  files: () => ({
    'pom.xml': '<project><packaging>war</packaging></project>\n',
    ...bootJava(
      {
        'desk.Desk': `@SpringBootApplication public class Desk {
          public static void main(String[] args) { SpringApplication.run(Desk.class, args); }
          @Bean @Profile("deployed") StringBuilder directory() { return new StringBuilder(); }
          @Bean @ConditionalOnWarDeployment StringBuffer container() { return new StringBuffer(); }
        }`,
        'desk.Initializer': `public class Initializer extends SpringBootServletInitializer {
          @Override protected SpringApplicationBuilder configure(SpringApplicationBuilder builder) {
            return builder.sources(Desk.class).profiles("deployed");
          }
        }`,
      },
      '~boot.web.servlet.support',
    ),
  }),
};
