import { bootJava, bootLines, plainJars } from './boot-sources.js';
import { javaFile, resources } from './sources.js';

/** No web server. Its `main` is in a class of its own, and gives a builder a profile, a property and an initializer. */
export const bootJob = {
  lines: bootLines,
  jars: plainJars,
  launch: { kind: 'boot', main: 'job.Launcher' },
  edit: { file: javaFile('job.Launcher'), from: 'job.report=true', to: 'job.report=false', bean: 'report' },
  files: () => ({
    [`${resources}/application-nightly.properties`]: 'job.archive=true\n',
    ...bootJava(
      {
        'job.Launcher': `public class Launcher {
          public static void main(String[] args) {
            ApplicationContextInitializer<GenericApplicationContext> clock =
                context -> context.registerBean("clock", java.time.Clock.class, java.time.Clock::systemUTC);
            SpringApplicationBuilder builder = new SpringApplicationBuilder(Job.class).profiles("nightly");
            System.exit(SpringApplication.exit(builder.properties("job.report=true").initializers(clock).run(args)));
          }
        }`,
        'job.Job': `@SpringBootApplication @org.springframework.scheduling.annotation.EnableScheduling public class Job {
          @Bean @ConditionalOnProperty("job.report") StringBuilder report(java.time.Clock clock) { return new StringBuilder(); }
          @Bean @ConditionalOnProperty("job.archive") StringBuffer archive() { return new StringBuffer(); }
          @Bean @Profile("nightly") ApplicationRunner cleanUp() { return args -> {}; }
        }`,
      },
      '~context',
      '~context.support',
    ),
  }),
};
