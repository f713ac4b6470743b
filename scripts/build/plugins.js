import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';
import { zipSync } from 'fflate';
import { root } from '../root.js';

const group = 'io.github.springdump';
const modules = ['packages/shim', 'maven-plugin', 'gradle-plugin'];
const repository = path.join(root, 'dist/repository');
const { version, description } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));

/** Packs each plugin with the shim and the CLI, into a Maven repository. Run it after the steps that fill dist. */
export function build() {
  const failure = compile();
  fs.rmSync(repository, { recursive: true, force: true });
  if (failure) {
    console.error(
      `spring-dump: the Maven and Gradle plugins were left out, as ${failure}. The CLI works without them.`,
    );
    return;
  }
  const shared = { ...classesOf('packages/shim'), ...cliFiles() };
  for (const module of ['maven-plugin', 'gradle-plugin']) {
    const artifact = `spring-dump-${module}`;
    const isMaven = module === 'maven-plugin';
    publish(group, artifact, 'jar', jar({ ...shared, ...classesOf(module) }));
    publish(group, artifact, 'pom', pom(group, artifact, `<packaging>${isMaven ? 'maven-plugin' : 'jar'}</packaging>`));
  }
  const marker = `${group}.gradle.plugin`;
  const dependency = `<dependency>${coordinates(group, 'spring-dump-gradle-plugin')}</dependency>`;
  publish(
    group,
    marker,
    'pom',
    pom(group, marker, `<packaging>pom</packaging><dependencies>${dependency}</dependencies>`),
  );
}

/** Runs Maven unless the classes are those of these sources. Returns why there are none, if so. */
function compile() {
  const sources = read(
    root,
    modules.flatMap((module) => [`${module}/*.xml`, `${module}/src/**`]),
  );
  const stamp = path.join(root, 'packages/shim/target', `${digest(sources)}-${version}.stamp`);
  if (fs.existsSync(stamp) && modules.every((module) => fs.existsSync(path.join(root, module, 'target/classes'))))
    return;
  for (const module of modules) fs.rmSync(path.join(root, module, 'target'), { recursive: true, force: true });
  const run = (command, args, stdio) =>
    spawnSync(command, args, { cwd: root, stdio, shell: process.platform === 'win32' });
  if (run('mvn', ['--version'], 'ignore').status !== 0) return 'Maven or Java is not on PATH';
  const args = ['-B', '-q', '-f', 'packages/shim/parent.xml', `-Drevision=${version}`, 'process-classes'];
  if (run('mvn', args, ['ignore', 2, 2]).status !== 0) return 'Maven could not compile them';
  fs.writeFileSync(stamp, '');
}

/** The CLI, and the index by which Bundle.java unpacks it. */
function cliFiles() {
  const files = read(path.join(root, 'dist'), ['**', '!repository/**', '!types/**']);
  const entries = Object.entries(files).map(([name, bytes]) => [`spring-dump/cli/${name}`, bytes]);
  const index = [digest(files), ...Object.keys(files)].join('\n');
  return { ...Object.fromEntries(entries), 'spring-dump/index': Buffer.from(`${index}\n`) };
}

function classesOf(module) {
  return read(path.join(root, module, 'target/classes'), ['**']);
}

function read(folder, patterns) {
  const names = glob.sync(patterns, { cwd: folder }).sort();
  return Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(folder, name))]));
}

function digest(files) {
  const hash = createHash('sha256');
  for (const [name, bytes] of Object.entries(files)) hash.update(`${name} ${bytes.length}\n`).update(bytes);
  return hash.digest('hex').slice(0, 20);
}

/** The same files give the same bytes, so that a build cache serves machines that each built their own jar. */
function jar(files) {
  const manifest = Buffer.from(`Manifest-Version: 1.0\r\nImplementation-Version: ${version}\r\n\r\n`);
  return zipSync({ 'META-INF/MANIFEST.MF': manifest, ...files }, { level: 3, mtime: new Date(2000, 0, 1) });
}

function coordinates(groupId, artifactId) {
  return `<groupId>${groupId}</groupId><artifactId>${artifactId}</artifactId><version>${version}</version>`;
}

function pom(groupId, artifactId, body) {
  return `<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  ${coordinates(groupId, artifactId)}
  <description>${description.replaceAll('<', '&lt;')}</description>
  ${body}
</project>
`;
}

function publish(groupId, artifactId, extension, content) {
  const folder = path.join(repository, ...groupId.split('.'), artifactId, version);
  const file = path.join(folder, `${artifactId}-${version}.${extension}`);
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(file, content);
  fs.writeFileSync(`${file}.sha1`, createHash('sha1').update(content).digest('hex'));
}
