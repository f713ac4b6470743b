// One application, as a Maven reactor and as a Gradle build: a library, a web module that uses it, and a module
// without Spring. It lies in a folder with a space in its name, and has no config.
import fs from 'node:fs';
import path from 'node:path';
import { beans, project, root } from '../support/project.js';

export const service = (name) => `package shop; @org.springframework.stereotype.Service public class ${name} {}`;
export const servletXml = 'web/src/main/webapp/WEB-INF/shop-servlet.xml';

const sources = {
  'plain/src/main/java/Plain.java': 'class Plain {}',
  'lib/src/main/java/shop/Orders.java': service('Orders'),
  'lib/src/main/resources/parts/pool.xml': beans('<bean id="pool" class="a.Pool" p:size="5"/>'),
  'web/src/main/resources/app.xml': beans(
    '<import resource="classpath*:parts/*.xml"/><context:component-scan base-package="shop"/>',
  ),
  [servletXml]: beans('<mvc:annotation-driven/><bean id="home" class="a.Home" p:title="Shop"/>'),
  'web/src/main/webapp/WEB-INF/web.xml': `<web-app>
    <context-param><param-name>contextConfigLocation</param-name><param-value>classpath:app.xml</param-value></context-param>
    <servlet><servlet-name>shop</servlet-name><servlet-class>org.springframework.web.servlet.DispatcherServlet</servlet-class></servlet>
  </web-app>`,
};

export const dependency = (coordinates, scope = 'compile') => {
  const [group, artifact, version] = coordinates.split(':');
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version><scope>${scope}</scope></dependency>`;
};
export const modulePom = (name, dependencies, more = '') => `<project><modelVersion>4.0.0</modelVersion>
  <parent><groupId>example</groupId><artifactId>top</artifactId><version>1</version></parent>
  <artifactId>${name}</artifactId>${more}<dependencies>${dependencies.join('')}</dependencies></project>`;

export const mavenFiles = {
  ...sources,
  'pom.xml': `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId><artifactId>top</artifactId><version>1</version><packaging>pom</packaging>
  <modules><module>plain</module><module>lib</module><module>web</module></modules>
  <properties>
    <spring.version>7.0.11</spring.version>
    <maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target>
  </properties>
</project>
`,
  'plain/pom.xml': modulePom('plain', []),
  'lib/pom.xml': modulePom('lib', [dependency('org.springframework:spring-context:${spring.version}')]),
  'web/pom.xml': modulePom(
    'web',
    [
      dependency('example:lib:1'),
      dependency('org.springframework:spring-webmvc:${spring.version}'),
      dependency('jakarta.servlet:jakarta.servlet-api:6.1.0', 'provided'),
      dependency('org.springframework:spring-tx:${spring.version}', 'test'),
    ],
    '<packaging>war</packaging>',
  ),
};

export const gradleFiles = {
  ...sources,
  'settings.gradle': `rootProject.name = 'shop'
include 'plain', 'lib', 'web'
buildCache { local { directory = new File(settingsDir, '../cache') } }
`,
  'build.gradle': `ext.spring = '7.0.11'
subprojects {
  apply plugin: 'java-library'
  repositories { mavenCentral() }
}
`,
  'lib/build.gradle': 'dependencies { api "org.springframework:spring-context:$spring" }',
  'web/build.gradle': `apply plugin: 'war'
dependencies {
  implementation project(':lib'), "org.springframework:spring-webmvc:$spring"
  compileOnly 'jakarta.servlet:jakarta.servlet-api:6.1.0'
  testImplementation "org.springframework:spring-tx:$spring"
}
`,
};

/** A project that all the tests of a file share, with spring-dump in its node_modules. */
export function sharedProject(test, files) {
  const outer = project({ teardown: (cleanup) => test.after.always(cleanup) });
  const inner = (file) => `my shop/${file}`;
  const shop = {
    dir: outer.at('my shop'),
    at: (file) => outer.at(inner(file)),
    read: (file) => outer.read(inner(file)),
    exists: (file) => outer.exists(inner(file)),
    edit: (file, from, to) => outer.edit(inner(file), from, to),
    write: (more) => outer.write(Object.fromEntries(Object.entries(more).map(([file, text]) => [inner(file), text]))),
    run: (args, options) => outer.run(args, { cwd: shop.dir, ...options }),
  };
  shop.write(files);
  fs.mkdirSync(shop.at('node_modules/spring-dump'), { recursive: true });
  fs.symlinkSync(path.join(root, 'dist'), shop.at('node_modules/spring-dump/dist'), 'junction');
  return shop;
}

/** Edits a file until the test ends. */
export function editForNow(t, shop, file, from, to) {
  const before = shop.read(file);
  shop.edit(file, from, to);
  t.teardown(() => shop.write({ [file]: before }));
}
