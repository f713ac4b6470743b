// Resolves the jar sets in test/jars through Maven. Each set is a file of group:artifact:version lines.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { root } from './root.js';

const sets = path.join(root, 'test/jars');
const cache = path.join(root, '.cache/jars');

/** The paths of a set's jars, with their dependencies. */
export function jars(name) {
  resolveSets([name]);
  return resolved(name);
}

/** Resolves the sets that are not cached, in one run of Maven. */
export function resolveSets(names = fs.readdirSync(sets).map((file) => path.basename(file, '.txt'))) {
  const missing = names.filter((name) => !resolved(name));
  if (missing.length === 0) return;
  fs.mkdirSync(cache, { recursive: true });
  const reactor = fs.mkdtempSync(path.join(cache, 'reactor-'));
  try {
    for (const name of missing) {
      fs.mkdirSync(path.join(reactor, name));
      fs.writeFileSync(path.join(reactor, name, 'pom.xml'), pom(name, dependencies(name)));
    }
    const modules = missing.map((name) => `<module>${name}</module>`).join('');
    fs.writeFileSync(path.join(reactor, 'pom.xml'), pom('all', `<modules>${modules}</modules>`));
    try {
      writeClasspaths(reactor, 8);
    } catch {
      // Before 3.9, Maven's threads can collide on one download.
      writeClasspaths(reactor, 1);
    }
    for (const name of missing) fs.renameSync(path.join(reactor, name, 'classpath.txt'), cacheFile(name));
  } finally {
    fs.rmSync(reactor, { recursive: true, force: true });
  }
}

/** The time goes into waiting for downloads, so more threads than cores pay. */
function writeClasspaths(reactor, threads) {
  const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath';
  execFileSync('mvn', ['-B', '-q', `-T${threads}`, goal, '-Dmdep.outputFile=classpath.txt'], {
    cwd: reactor,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  });
}

function resolved(name) {
  if (!fs.existsSync(cacheFile(name))) return undefined;
  const files = fs.readFileSync(cacheFile(name), 'utf8').trim().split(path.delimiter);
  return files.every((file) => fs.existsSync(file)) ? files : undefined;
}

function cacheFile(name) {
  return path.join(cache, `${name}-${createHash('sha256').update(dependencies(name)).digest('hex').slice(0, 12)}.txt`);
}

/** A line that starts with `bom ` pins versions, and the lines that it covers need none. */
function dependencies(name) {
  const lines = fs.readFileSync(path.join(sets, `${name}.txt`), 'utf8').match(/^[^#\s].*/gm);
  const boms = lines
    .filter((line) => line.startsWith('bom '))
    .map((line) => dependency(line.slice(4), '<type>pom</type><scope>import</scope>'));
  const plain = lines.filter((line) => !line.startsWith('bom ')).map((line) => dependency(line, ''));
  return `<dependencyManagement><dependencies>${boms.join('')}</dependencies></dependencyManagement>
    <dependencies>${plain.join('')}</dependencies>`;
}

function dependency(line, more) {
  const [group, artifact, version] = line.trim().split(':');
  const pinned = version ? `<version>${version}</version>` : '';
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId>${pinned}${more}</dependency>`;
}

function pom(name, body) {
  return `<project><modelVersion>4.0.0</modelVersion><groupId>jars</groupId><artifactId>${name}</artifactId>
    <version>1</version><packaging>pom</packaging>${body}</project>`;
}

if (process.argv[1] === import.meta.filename) console.log(jars(process.argv[2]).join(path.delimiter));
