// What the commands say of a real Spring Boot application's conditions and profiles.
import path from 'node:path';
import test from 'ava';
import glob from 'fast-glob';
import { beans, project } from '../support/project.js';
import { build } from './build.js';
import { bootJava, plainJars } from './samples/boot-sources.js';
import { resources } from './samples/sources.js';

const properties = `${resources}/application.properties`;
const sample = {
  jars: plainJars,
  files: () => ({
    [properties]: 'shop.audit=true\nshop.api-token=hunter2-hunter2\nspring.profiles.active=live\n',
    [`${resources}/application-quiet.properties`]: 'shop.audit=false\n',
    [`${resources}/application-verbose.properties`]: 'logging.level.root=DEBUG\n',
    ...bootJava({
      'shop.App': `@SpringBootApplication public class App {
        public static void main(String[] args) { SpringApplication.run(App.class, args); }
        @Bean @ConditionalOnProperty("shop.audit") StringBuilder audit() { return new StringBuilder(); }
        @Bean @ConditionalOnProperty("shop.api-token") StringBuffer client() { return new StringBuffer(); }
        @Bean @Profile("live") Object live() { return 1; }
        @Bean @Profile("own") java.util.concurrent.Executor pool() { return Runnable::run; }
      }`,
    }),
  }),
};

const app = project({ teardown: (remove) => process.on('exit', remove) });
const { classpath } = build(sample, 'boot-3.5', app.dir);
const run = (...args) => app.run([...args, '--classpath', classpath.join(path.delimiter)], { all: true });

test.serial('a profile is a gap only if it is not active and can decide on beans', async (t) => {
  const { exitCode, all } = await run('dump');
  t.is(exitCode, 0, all);
  t.deepEqual(all.match(/(?<=no context has the profile )\w+/g), ['own', 'quiet']);
  t.regex(all, /application-quiet\.properties warning incomplete: .*whose shop\.audit can add or remove beans/);
});

test.serial('explain gives the condition of a bean that is there, and of what is not', async (t) => {
  const client = await run('explain', 'client');
  t.regex(client.stdout, /@ConditionalOnProperty \(shop\.api-token\) matched/);
  t.notRegex(client.all, /hunter2/);
  t.regex((await run('explain', 'mbeanExporter')).stdout, /JmxAutoConfiguration.*spring\.jmx\.enabled is not set/s);
  t.regex(
    (await run('explain', 'GsonAutoConfiguration')).stdout,
    /did not find required class 'com\.google\.gson\.Gson'/,
  );
});

test.serial('the site groups beans by auto-configuration, and holds no secret', async (t) => {
  const { exitCode, all } = await run('doc', '--out', 'site');
  t.is(exitCode, 0, all);
  t.regex(app.read('site/index.html'), /TaskExecutionAutoConfiguration.*applicationTaskExecutor/s);
  t.deepEqual(
    glob.sync('site/**', { cwd: app.dir }).filter((file) => app.read(file).includes('hunter2')),
    [],
  );
});

test.serial("check names the property, and the user's bean, that took a bean away", async (t) => {
  build(sample, 'boot-3.5', app.dir, {
    file: properties,
    from: 'audit=true',
    to: 'audit=false\nspring.profiles.include=own',
  });
  const { exitCode, stdout } = await run('check');
  t.is(exitCode, 1);
  t.regex(stdout, /audit removed.*shop\.audit=false/s);
  t.regex(
    stdout,
    /TaskExecutionAutoConfiguration\n +since .*Executor' pool.*\n +fail +applicationTaskExecutor removed/,
  );
});

test.serial(
  'listed under "classes", the application is incomplete, and a bean that it lacks is no error',
  async (t) => {
    app.write({
      '.spring-dumprc.json': { stage: 'processed', contexts: { app: { classes: ['shop.App'], files: ['needs.xml'] } } },
      'needs.xml': beans('<bean class="java.lang.String"><constructor-arg ref="client"/></bean>'),
    });
    const { exitCode, all } = await run('doctor');
    t.is(exitCode, 0, all);
    t.regex(all, /incomplete: no context starts the Spring Boot application shop\.App/);
  },
);
