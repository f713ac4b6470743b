// A build of ten modules, each a small application with JPA, for Maven and for Gradle.
import path from 'node:path';
import { writeFiles } from '../test/applications/javac.js';
import { jars } from '../test/support/project.js';
import { xmlApplication } from './applications.js';

export const modules = Array.from({ length: 10 }, (_, n) => `module${n}`);

const libraries = [
  'org.springframework:spring-webmvc:6.2.19',
  'org.springframework:spring-orm:6.2.19',
  'org.springframework.data:spring-data-jpa:3.4.11',
  'org.hibernate.orm:hibernate-core:6.6.53.Final',
  'com.h2database:h2:2.4.240',
];

const buildFiles = {
  maven() {
    const dependencies = libraries.map((line) => {
      const [group, artifact, version] = line.split(':');
      return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`;
    });
    const top = '<groupId>example</groupId><artifactId>top</artifactId><version>1</version>';
    const pom = (body) => `<project>\n  <modelVersion>4.0.0</modelVersion>\n  ${body}\n</project>\n`;
    return {
      'pom.xml': pom(`${top}<packaging>pom</packaging>
        <modules>${modules.map((name) => `<module>${name}</module>`).join('')}</modules>
        <properties><maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target></properties>
        <dependencies>${dependencies.join('')}</dependencies>`),
      ...Object.fromEntries(
        modules.map((name) => [`${name}/pom.xml`, pom(`<parent>${top}</parent><artifactId>${name}</artifactId>`)]),
      ),
    };
  },
  gradle: () => ({
    'settings.gradle': `include ${modules.map((name) => `'${name}'`).join(', ')}\n`,
    'build.gradle': `subprojects {
      apply plugin: 'java'
      dependencies { implementation files(${JSON.stringify(jars('started-6.2'))}) }
    }\n`,
  }),
};

export function writeReactor(tool, dir) {
  writeFiles(dir, buildFiles[tool]());
  for (const name of modules) writeFiles(path.join(dir, name), xmlApplication(30, 5).files);
}
