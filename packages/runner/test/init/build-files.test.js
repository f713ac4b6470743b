import test from 'ava';
import { addToGradleScript } from '../../src/init/gradle-script.js';
import { addToPom } from '../../src/init/pom.js';

const toPom = (text) => addToPom(text, '1.2.3', 'my repo');
const wiring = { version: '1.2.3', repository: 'repo', kotlin: false, allProjects: false };
const toGradle = (text, more) => addToGradleScript(text, { ...wiring, ...more });

test('a POM keeps every line, its tabs and its line ends', (t) => {
  const lines = [
    '<project>',
    '\t<modelVersion>4.0.0</modelVersion>',
    '\t<!-- <build><plugins></plugins></build> -->',
    '\t<profiles><profile><build><plugins/></build></profile></profiles>',
    '\t<build>',
    '\t\t<pluginManagement><plugins></plugins></pluginManagement>',
    '\t\t<plugins>',
    '\t\t\t<plugin><artifactId>other</artifactId></plugin>',
    '\t\t</plugins>',
    '\t</build>',
    '</project>',
  ];
  const after = toPom(lines.join('\r\n')).text.split('\r\n');
  t.deepEqual(after.slice(0, 10), [
    ...lines.slice(0, 8),
    '\t\t\t<plugin>',
    '\t\t\t\t<groupId>io.github.springdump</groupId>',
  ]);
  t.deepEqual(after.slice(-9), [
    ...lines.slice(8, 10),
    '\t<pluginRepositories>',
    '\t\t<pluginRepository>',
    '\t\t\t<id>spring-dump</id>',
    '\t\t\t<url>${project.baseUri}my%20repo</url>',
    '\t\t</pluginRepository>',
    '\t</pluginRepositories>',
    '</project>',
  ]);
});

for (const body of ['', '<build/>', '<build><plugins /></build><pluginRepositories/>', '<build></build>']) {
  test(`a POM with "${body}" gets the plugin once`, (t) => {
    const { text } = toPom(`<project>${body}</project>`);
    t.regex(text.replace(/\s/g, ''), /<build><plugins><plugin>.*<\/plugin><\/plugins><\/build>/);
    t.is(text.match(/<build|<pluginRepositories/g).length, 2);
    t.deepEqual(toPom(text), { status: 'present' });
  });
}

test('a POM that is broken, or has the plugin in a profile, is left alone', (t) => {
  t.is(toPom('<project><build></project>').status, 'unsure');
  const plugin = '<plugin><artifactId>spring-dump-maven-plugin</artifactId></plugin>';
  t.is(toPom(`<project><profiles><profile>${plugin}</profile></profiles></project>`).status, 'unsure');
});

test('a Gradle script gets buildscript after its header, and the plugin at its end', (t) => {
  const header = '/* Licence\n * io.github.springdump\n */\nimport a.B\n\n';
  const body = "// The plugins\nplugins {\n  id 'java'\n}\ndef url = 'http://a/*'";
  const { text } = toGradle(header + body);
  t.is(
    text,
    `${header}buildscript {
  repositories { maven { url = uri(rootProject.file('repo')) } }
  dependencies { classpath('io.github.springdump:spring-dump-gradle-plugin:1.2.3') }
}

${body}

apply plugin: 'io.github.springdump'
`,
  );
  t.deepEqual(toGradle(text), { status: 'present' });
});

test('a Kotlin script gets Kotlin', (t) => {
  const { text } = toGradle('plugins { java }\r\n', { kotlin: true, allProjects: true, repository: '$é' });
  t.true(text.includes('rootProject.file("\\$\\u00e9")'));
  t.true(text.endsWith('plugins { java }\r\n\r\nallprojects { apply(plugin = "io.github.springdump") }\r\n'));
});

test('a script with no sure place is left alone', (t) => {
  t.is(toGradle('buildscript { }', { kotlin: true }).status, 'unsure');
  t.is(toGradle('/* a\n b */ plugins { }').status, 'unsure');
});
