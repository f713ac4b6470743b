// What the Spring Boot applications are written with.
import path from 'node:path';
import { jars } from '../../support/project.js';
import { java } from './sources.js';

export const bootLines = ['2.7', '3.5', '4.0', '4.2'].map((version) => `boot-${version}`);

export const bootJava = (classes, ...packages) =>
  java(
    [
      '~boot',
      '~boot.autoconfigure',
      '~boot.autoconfigure.condition',
      '~boot.builder',
      '~context.annotation',
      ...packages,
    ],
    classes,
  );

export const reactiveJars = (line) => jars(line.replace('-', '-reactive-'));

const ofPlainStarter =
  /^(spring-(boot|boot-autoconfigure|core|jcl|beans|context|aop|expression)-\d|snakeyaml|logback|slf4j|micrometer|commons-logging|jspecify|jakarta\.annotation)/;

/** Those of an application with no web server. */
export const plainJars = (line) => reactiveJars(line).filter((jar) => ofPlainStarter.test(path.basename(jar)));
