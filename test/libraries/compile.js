import { execa } from 'execa';
import { classpathOf } from '../support/project.js';

/** Compiles a map of paths to Java sources into a folder of the project. */
export async function compile(shop, sources, set, folder = 'classes') {
  shop.write(Object.fromEntries(Object.entries(sources).map(([file, code]) => [`java/${file}`, code])));
  const options = ['-J-XX:TieredStopAtLevel=1', '-proc:none', '-parameters', '-d', folder, '-cp', classpathOf(set)];
  await execa('javac', [...options, ...Object.keys(sources).map((file) => `java/${file}`)], { cwd: shop.dir });
}
