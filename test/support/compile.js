import path from 'node:path';
import { execa } from 'execa';
import { jars } from './project.js';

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
