import path from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { pluginJar } from '../../packages/runner/src/discovery/plugin-files.js';
import { beans, classpathOf, jars, project } from '../support/project.js';

test("the plugin is applied, and its tasks' actions run, on Gradle 8's API", async (t) => {
  const { dir, read } = project(t, { 'site/WEB-INF/app.xml': beans('<util:list id="names"/>') });
  const { stdout } = await execa('java', [
    ...['-XX:TieredStopAtLevel=1', '--add-opens', 'java.base/java.lang=ALL-UNNAMED'],
    ...['-cp', classpathOf('gradle-8', pluginJar('gradle'))],
    ...[path.join(import.meta.dirname, 'OnGradle8.java'), dir, ...jars('spring-6.2')],
  ]);
  t.deepEqual(stdout.match(/(?<=^> ).*/gm), [
    'gradle 8.11.1',
    'check needs [springDumpCheck, test]',
    'springDumpCheck needs [classes, compileJava, springDumpInputs]',
    'outputs build/spring-dump/reports',
    'springDumpInputs passed',
    'springDumpCheck failed: The beans differ from the snapshot.',
    'springDump passed',
    'springDumpCheck passed',
  ]);
  t.regex(read('spring-dump/app.xml'), /ListFactoryBean/);
});
