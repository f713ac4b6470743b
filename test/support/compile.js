import path from 'node:path';
import { execa } from 'execa';
import { beans, jars, project } from './project.js';

const imports = [...['beans.factory.config', 'beans.factory.support', 'context.annotation', 'core', 'stereotype']].map(
  (name) => `import org.springframework.${name}.*;`,
);

/** Compiles classes of the package `shop` into the project's `classes`, and returns the classpath with them first. */
export async function compileInto(shop, classes, set = 'spring-6.2') {
  const fileOf = (code) => `java/${/\b(?:class|interface) (\w+)/.exec(code)[1]}.java`;
  const sources = Object.fromEntries(
    classes.map((code) => [fileOf(code), `package shop; ${imports.join(' ')}\n${code}`]),
  );
  shop.write(sources);
  const classpath = [shop.at('classes'), ...jars(set)].join(path.delimiter);
  const options = ['-J-XX:TieredStopAtLevel=1', '-proc:none', '-nowarn', '-d', 'classes', '-cp', classpath];
  await execa('javac', [...options, ...Object.keys(sources)], { cwd: shop.dir });
  return classpath;
}

/** A project with `xml` as its one context and `classes` compiled. Its `cli` passes the classpath. */
export async function shopWith(t, xml, classes, set) {
  const shop = project(t, { 'src/main/resources/app.xml': beans(xml) });
  const classpath = await compileInto(shop, classes, set);
  return { ...shop, cli: (...args) => shop.run([...args, '--classpath', classpath]) };
}
