// The other releases of Maven and of Node that the tests run on. Each is fetched once, into .cache.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/root.js';

/** A PATH on which `mvn` is this release. */
export function pathWithMaven(version, rest = process.env.PATH) {
  const name = `apache-maven-${version}`;
  const folder = fetchedOnce(name, (work) => {
    const artifact = `-Dartifact=org.apache.maven:apache-maven:${version}:tar.gz:bin`;
    const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack';
    execFileSync('mvn', ['-B', '-q', goal, artifact, `-DoutputDirectory=${work}`], { cwd: work });
  });
  return path.join(folder, name, 'bin') + path.delimiter + rest;
}

/** The executable of conda-forge's Node 24. It needs micromamba. */
export function node24() {
  const prefix = path.join(root, '.cache/tools/node-24');
  const node = path.join(prefix, 'bin/node');
  if (!fs.existsSync(node))
    execFileSync('micromamba', ['create', '-q', '-y', '-p', prefix, '-c', 'conda-forge', 'nodejs=24']);
  return node;
}

function fetchedOnce(name, fetchInto) {
  const folder = path.join(root, '.cache/tools', name);
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  const work = fs.mkdtempSync(`${folder}-`);
  fetchInto(work);
  // Another test file may have fetched it meanwhile.
  if (fs.existsSync(folder)) fs.rmSync(work, { recursive: true });
  else fs.renameSync(work, folder);
  return folder;
}
