import test from 'ava';
import { project } from '../../../../test/support/project.js';
import { addToPom } from '../../src/init/pom.js';
import { wireMaven } from '../../src/init/wire-maven.js';

const toPom = (text, more) =>
  addToPom(text, { version: '1.2.3', repository: 'my repo', inReactor: false, vendored: false, ...more });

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
  t.deepEqual(after.slice(-10), [
    ...lines.slice(8, 10),
    '\t<pluginRepositories>',
    '\t\t<pluginRepository>',
    '\t\t\t<id>spring-dump</id>',
    '\t\t\t<url>file://${project.basedir}/my%20repo</url>',
    '\t\t\t<releases><updatePolicy>always</updatePolicy><checksumPolicy>ignore</checksumPolicy></releases>',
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

test('vendoring repoints a wired POM and its version, which a property may hold; a plain init leaves a team repository', (t) => {
  const wired = toPom('<project><properties><dump.version>0.0.1</dump.version></properties></project>').text;
  const team = wired.replace(/file:[^<]*/, 'https://repo.example/all').replace('>1.2.3<', '>${dump.version}<');
  t.deepEqual(toPom(team), { status: 'present' });
  const { text } = toPom(team, { repository: '.mvn/spring-dump', vendored: true });
  t.is(
    text,
    team.replace('0.0.1', '1.2.3').replace(/https:[^<]*/, () => 'file://${project.basedir}/.mvn/spring-dump'),
  );
});

const pom = (name, more = '') =>
  `<project><groupId>g</groupId><artifactId>${name}</artifactId><version>1</version>${more}</project>`;
const parent = (name, version = 1) =>
  `<parent><groupId>g</groupId><artifactId>${name}</artifactId><version>${version}</version></parent>`;

test('each POM that inherits from no other of the build gets the plugin', (t) => {
  const modules = ['base', 'child', 'older', 'boot', 'odd/other.xml'].map((name) => `<module>${name}</module>`);
  const { dir } = project(t, {
    'pom.xml': pom('top', `<modules>${modules.join('')}</modules>`),
    'base/pom.xml': pom('base'),
    'child/pom.xml': pom('child', parent('base')),
    'older/pom.xml': pom('older', parent('base', 0)),
    'boot/pom.xml': pom('boot', parent('spring-boot-starter-parent')),
    'odd/other.xml': pom('odd'),
  });
  const notes = wireMaven({ top: dir, root: dir, repository: dir, vendored: false }).join('\n');
  t.deepEqual(notes.match(/(?<=Added the plugin to )\S+xml/g), [
    'pom.xml',
    'base/pom.xml',
    'older/pom.xml',
    'boot/pom.xml',
    'odd/other.xml',
  ]);
});
