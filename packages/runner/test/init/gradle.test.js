import test from 'ava';
import { project } from '../../../../test/support/project.js';
import { pluginVersion } from '../../src/discovery/plugin-files.js';
import { wireGradle } from '../../src/init/wire-gradle.js';

const version = pluginVersion();
const id = `id 'io.github.springdump' version '${version}'`;
const kotlinId = `id("io.github.springdump") version "${version}"`;
const maven = "maven { url = new File(settingsDir, 'repo').toURI() }";

function wired(t, files, repository = 'repo', vendored = false) {
  const folder = project(t, files);
  const wire = () =>
    wireGradle({ top: folder.dir, root: folder.dir, repository: folder.at(repository), vendored }).join('\n');
  return { ...folder, said: wire(), wire };
}

test('a build gets pluginManagement and plugins, once', (t) => {
  const { read, wire } = wired(t, { 'build.gradle': "apply plugin: 'java'" });
  const texts = [
    `pluginManagement {\n    repositories {\n        ${maven}\n        gradlePluginPortal()\n    }\n}\n`,
    `plugins {\n    ${id}\n}\n\napply plugin: 'java'`,
  ];
  t.deepEqual(['settings.gradle', 'build.gradle'].map(read), texts);
  t.is(wire(), 'build.gradle already has the plugin.');
  t.deepEqual(['settings.gradle', 'build.gradle'].map(read), texts);
});

const groovyBuilds = {
  'a block on one line': ["plugins { id 'war' }", `plugins {\n    ${id}\n    id 'war' }`],
  'tabs, CRLF and a byte-order mark': [
    "\ufeffplugins { // ours\r\n\tid 'war'\r\n}\r\n",
    `\ufeffplugins { // ours\r\n\t${id}\r\n\tid 'war'\r\n}\r\n`,
  ],
  'a header, and a comment that belongs to a statement': [
    "/* io.github.springdump\n plugins { */\nimport a.B\n\n// Why\ndef url = 'http://a/*'\n",
    `/* io.github.springdump\n plugins { */\nimport a.B\n\nplugins {\n    ${id}\n}\n\n// Why\ndef url = 'http://a/*'\n`,
  ],
  'braces in strings': [
    `a = '''\nplugins {'''\nb = "\${c ? "}" : '{'}"\nd = ~/[{']/\n`,
    `plugins {\n    ${id}\n}\n\na = '''\nplugins {'''\nb = "\${c ? "}" : '{'}"\nd = ~/[{']/\n`,
  ],
  'buildscript after a statement': [
    "apply plugin: 'war'\nbuildscript {\n  ext.a = 1\n}\nb = a\n",
    `buildscript {\n  ext.a = 1\n}\n\nplugins {\n  ${id}\n}\n\napply plugin: 'war'\nb = a\n`,
  ],
};
for (const [title, [before, after]] of Object.entries(groovyBuilds)) {
  test(`a build script with ${title}`, (t) => t.is(wired(t, { 'build.gradle': before }).read('build.gradle'), after));
}

test('Kotlin scripts get Kotlin, below an annotation of several lines and a nested comment', (t) => {
  const header = '@file:Suppress(\n  "A)",\n  "B",\n)\n/* a /* b */ { */\nimport a.B\n\n';
  const { read } = wired(
    t,
    { 'settings.gradle.kts': `${header}include("web")\n`, 'build.gradle.kts': `${header}val a = """\\"""\n` },
    '$é',
  );
  t.is(read('build.gradle.kts'), `${header}plugins {\n    ${kotlinId}\n}\n\nval a = """\\"""\n`);
  t.is(
    read('settings.gradle.kts'),
    `${header}pluginManagement {
    repositories {
        maven { url = settingsDir.resolve("\\$\\u00e9").toURI() }
        gradlePluginPortal()
    }
}

include("web")

gradle.beforeProject { if (path != ":") pluginManager.apply("io.github.springdump") }
`,
  );
});

test('the plugin portal is named only where the build had it by default', (t) => {
  const hasPortal = (settings) =>
    wired(t, { 'settings.gradle': settings }).read('settings.gradle').includes('gradlePluginPortal');
  t.true(hasPortal("pluginManagement { includeBuild 'logic' }"));
  t.true(hasPortal('pluginManagement { repositories { } }'));
  t.true(hasPortal('dependencyResolutionManagement { repositories { mavenCentral() } }'));
  t.false(hasPortal('pluginManagement\n{ repositories { mavenCentral() } }'));
  t.false(hasPortal('pluginManagement { repositories.mavenCentral() }'));
  t.false(hasPortal('pluginManagement.repositories { mavenCentral() }'));
});

test('a root script that configures its subprojects applies the plugin to them first', (t) => {
  const body = 'subprojects { springDump { skip = true } }\n';
  const { read } = wired(t, { 'settings.gradle': "include 'a'", 'build.gradle': body });
  t.is(
    read('build.gradle'),
    `plugins {\n    ${id}\n}\n\nallprojects { apply plugin: 'io.github.springdump' }\n\n${body}`,
  );
  t.notRegex(read('settings.gradle'), /beforeProject/);
});

test('a root script of another name gets the plugin', (t) => {
  const { read, exists } = wired(t, {
    'settings.gradle': "rootProject.buildFileName = 'shop.gradle'",
    'shop.gradle': '',
  });
  t.true(read('shop.gradle').includes(id));
  t.false(exists('build.gradle'));
});

test('if one script cannot be read, neither is changed', (t) => {
  const { read, said } = wired(t, { 'settings.gradle': "include 'a'", 'build.gradle': 'plugins {' });
  t.deepEqual(['settings.gradle', 'build.gradle'].map(read), ["include 'a'", 'plugins {']);
  t.regex(said, /brackets in build\.gradle[\s\S]*pluginManagement[\s\S]*beforeProject[\s\S]*plugins \{/);
});

test('vendoring repoints a buildscript block, and updates its version', (t) => {
  const script = (folder, number) => `buildscript {
  repositories { maven { url = uri(rootProject.file('${folder}')) } }
  dependencies { classpath('io.github.springdump:spring-dump-gradle-plugin:${number}') }
}
apply plugin: 'io.github.springdump'`;
  const { read, exists, wire } = wired(
    t,
    { 'build.gradle': script('node_modules/spring-dump/dist/repository', '0.0.1') },
    'repo',
    true,
  );
  t.is(read('build.gradle'), script('repo', version));
  t.regex(wire(), /already has the plugin/);
  t.false(exists('settings.gradle'));
});

test("a build that takes the plugin from a team's repository is changed only by vendoring", (t) => {
  const catalog = (number) => `[plugins]\ndump = { id = "io.github.springdump", version = "${number}" }`;
  const files = {
    'settings.gradle': 'pluginManagement {\n  repositories {\n    mavenCentral()\n  }\n}',
    'gradle/libs.versions.toml': catalog('0.0.1'),
    'gradle/verification-metadata.xml': '',
  };
  t.deepEqual(Object.keys(files).map(wired(t, files).read), Object.values(files));
  const { read, said } = wired(t, files, 'repo', true);
  t.is(read('gradle/libs.versions.toml'), catalog(version));
  t.is(read('settings.gradle'), `pluginManagement {\n  repositories {\n    ${maven}\n    mavenCentral()\n  }\n}`);
  t.regex(said, /--write-verification-metadata/);
});
