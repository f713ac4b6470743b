// Writes a sample application in Maven's layout, and compiles it.
import fs from 'node:fs';
import path from 'node:path';
import { jars } from '../support/project.js';
import { packBootJar } from './boot-jar.js';
import { javac, writeFiles } from './javac.js';
import { resources } from './samples/sources.js';

/** Builds `sample` for a line in `dir`, with an edit if one is given, and returns `{ dir, classpath, jar? }`. */
export function build(sample, line, dir, edit) {
  const files = sample.files(line);
  const usesJavax = Number(line) < 6 || line.startsWith('boot-2.');
  if (usesJavax) for (const file in files) files[file] = files[file].replaceAll('jakarta.', 'javax.');
  if (edit) {
    if (!files[edit.file].includes(edit.from)) throw new Error(`${edit.file} does not hold ${edit.from}`);
    files[edit.file] = files[edit.file].replace(edit.from, edit.to);
  }
  writeFiles(dir, files);

  const libraries = sample.jars?.(line) ?? jars(`started-${line}`);
  const sources = Object.fromEntries(Object.entries(files).filter(([file]) => file.endsWith('.java')));
  const classes = path.join(dir, 'target/classes');
  fs.rmSync(classes, { recursive: true, force: true });
  fs.cpSync(javac(sources, libraries, ['--release', usesJavax ? '8' : '17']), classes, { recursive: true });
  if (fs.existsSync(path.join(dir, resources))) fs.cpSync(path.join(dir, resources), classes, { recursive: true });
  const classpath = [classes, ...libraries];
  return { dir, classpath, ...(sample.packaged && { jar: packBootJar(dir, classpath, sample.launch.main) }) };
}
