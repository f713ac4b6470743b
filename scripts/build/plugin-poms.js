// The POMs of dist/repository.
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../root.js';

export const group = 'io.github.springdump';
const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
export const { version } = manifest;

/** Each artifact, with the parts of its POM that differ. */
export const artifacts = [
  {
    id: 'spring-dump-maven-plugin',
    module: 'maven-plugin',
    name: 'spring-dump Maven plugin',
    packaging: 'maven-plugin',
    more: { prerequisites: { maven: '3.6.3' } },
  },
  { id: 'spring-dump-gradle-plugin', module: 'gradle-plugin', name: 'spring-dump Gradle plugin', packaging: 'jar' },
  {
    id: `${group}.gradle.plugin`,
    name: 'spring-dump Gradle plugin marker',
    packaging: 'pom',
    more: { dependencies: { dependency: coordinates('spring-dump-gradle-plugin') } },
  },
];

/** The path of an artifact's file in the repository. `ending` is such as `.pom` or `-sources.jar`. */
export const pathOf = ({ id }, ending) => `${group.replaceAll('.', '/')}/${id}/${version}/${id}-${version}${ending}`;

/** What a public repository asks for comes from package.json: `homepage`, `license`, `author` and `repository`. */
export function pomOf({ id, name, packaging, more }, about = manifest) {
  const { description, homepage, license, author, repository } = about;
  const sources = repository?.url ?? repository;
  return project({
    ...coordinates(id),
    packaging,
    name,
    description,
    url: homepage,
    licenses: license && { license: { name: license } },
    developers: author && { developer: { name: author.name ?? author, email: author.email } },
    scm: sources && { connection: `scm:git:${sources.replace(/^git\+/, '')}`, url: homepage ?? sources },
    ...more,
  });
}

/** A build that uploads every artifact to the repository that `-Durl` names. */
export function deployPom() {
  const execution = artifacts.map((artifact) => {
    const file = (ending) => `\${project.basedir}/${pathOf(artifact, ending)}`;
    const files = artifact.module
      ? { file: file('.jar'), packaging: 'jar', sources: file('-sources.jar'), javadoc: file('-javadoc.jar') }
      : { file: file('.pom'), packaging: 'pom' };
    const configuration = { pomFile: file('.pom'), ...files };
    return { id: artifact.id, phase: 'validate', goals: { goal: 'deploy-file' }, configuration };
  });
  const plugin = { artifactId: 'maven-deploy-plugin', version: '3.1.4', executions: { execution } };
  return project({
    ...coordinates('spring-dump-deploy'),
    packaging: 'pom',
    build: { defaultGoal: 'validate', plugins: { plugin } },
  });
}

function coordinates(artifactId) {
  return { groupId: group, artifactId, version };
}

function project(content) {
  const body = elements({ modelVersion: '4.0.0', ...content }, '  ');
  return `<?xml version="1.0" encoding="UTF-8"?>\n<project xmlns="http://maven.apache.org/POM/4.0.0">\n${body}</project>\n`;
}

function elements(content, indent) {
  const inner = (value) =>
    typeof value === 'string'
      ? value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
      : `\n${elements(value, `${indent}  `)}${indent}`;
  return Object.entries(content)
    .flatMap(([name, values]) => [values ?? []].flat().map((value) => `${indent}<${name}>${inner(value)}</${name}>\n`))
    .join('');
}
