import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';
import { zipSync } from 'fflate';
import { root } from '../root.js';
import { artifacts, deployPom, pathOf, pomOf, version } from './plugin-poms.js';

const modules = ['packages/shim', 'maven-plugin', 'gradle-plugin'];
const repository = path.join(root, 'dist/repository');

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
  for (const artifact of artifacts) {
    const { module } = artifact;
    publish(pathOf(artifact, '.pom'), pomOf(artifact));
    if (!module) continue;
    const filesIn = (folder) => read(path.join(root, folder), ['**']);
    publish(pathOf(artifact, '.jar'), jar({ ...shared, ...classesOf(module) }));
    publish(pathOf(artifact, '-sources.jar'), jar(Object.assign({}, ...sourceFolders(module).map(filesIn))));
    publish(pathOf(artifact, '-javadoc.jar'), jar(filesIn(`${module}/target/javadoc`)));
  }
  // Its name does not end in .xml, so that a project's check of licence headers passes over it.
  fs.writeFileSync(path.join(repository, 'deploy.pom'), deployPom());
}

const sourceFolders = (module) => ['packages/shim/src/main/java', `${module}/src/main/java`];

/** Runs Maven unless the classes are those of these sources. Returns why there are none, if so. */
function compile() {
  const sources = read(
    root,
    modules.flatMap((module) => [`${module}/*.xml`, `${module}/src/**`]),
  );
  const stamp = path.join(root, 'packages/shim/target', `${digest(sources)}-${version}.stamp`);
  const outputs = modules.map((module) => path.join(root, module, 'target/classes'));
  if ([stamp, ...outputs].every(fs.existsSync)) return;
  for (const module of modules) fs.rmSync(path.join(root, module, 'target'), { recursive: true, force: true });
  if (run('mvn', ['--version'], 'ignore').status !== 0) return 'Maven or Java is not on PATH';
  const args = ['-B', '-q', '-f', 'packages/shim/parent.xml', `-Drevision=${version}`, 'process-classes'];
  if (run('mvn', [...args, ...writeClasspath], ['ignore', 2, 2]).status !== 0) return 'Maven could not compile them';
  if (!modules.slice(1).every(writeJavadoc)) return 'javadoc failed on them';
  fs.writeFileSync(stamp, '');
}

const writeClasspath = [
  'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath',
  '-Dmdep.outputFile=target/classpath.txt',
];

function writeJavadoc(module) {
  const classpath = fs.readFileSync(path.join(root, module, 'target/classpath.txt'), 'utf8');
  const sources = sourceFolders(module).flatMap((folder) => glob.sync(`${folder}/**/*.java`, { cwd: root }).sort());
  const options = ['-quiet', '-notimestamp', '-noindex', '-Xdoclint:none', '-encoding', 'UTF-8', '-cp', classpath];
  const list = `${module}/target/javadoc.args`;
  const args = [...options, '-d', `${module}/target/javadoc`, ...sources];
  fs.writeFileSync(path.join(root, list), args.map((arg) => JSON.stringify(arg)).join('\n'));
  const javadoc = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin/javadoc') : 'javadoc';
  const stdio = ['ignore', 2, 2];
  return spawnSync(javadoc, ['-J-XX:TieredStopAtLevel=1', `@${list}`], { cwd: root, stdio }).status === 0;
}

function run(command, args, stdio) {
  return spawnSync(command, args, { cwd: root, stdio, shell: process.platform === 'win32' });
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

function publish(name, content) {
  const file = path.join(repository, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
  for (const hash of ['sha1', 'md5'])
    fs.writeFileSync(`${file}.${hash}`, createHash(hash).update(content).digest('hex'));
}
