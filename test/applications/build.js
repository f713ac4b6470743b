// Writes a sample application in Maven's layout, and compiles it.
import fs from 'node:fs';
import path from 'node:path';
import { jars } from '../support/project.js';
import { javac, writeFiles } from './javac.js';
import { resources } from './samples/sources.js';

/** Builds `sample` for a Spring line in `dir`, with an edit if one is given, and returns `{ dir, classpath }`. */
export function build(sample, line, dir, edit) {
  const files = sample.files(line);
  if (Number(line) < 6) for (const file in files) files[file] = files[file].replaceAll('jakarta.', 'javax.');
  if (edit) {
    if (!files[edit.file].includes(edit.from)) throw new Error(`${edit.file} does not hold ${edit.from}`);
    files[edit.file] = files[edit.file].replace(edit.from, edit.to);
  }
  writeFiles(dir, files);

  const libraries = jars(`started-${line}`);
  const sources = Object.fromEntries(Object.entries(files).filter(([file]) => file.endsWith('.java')));
  const classes = path.join(dir, 'target/classes');
  fs.rmSync(classes, { recursive: true, force: true });
  fs.cpSync(javac(sources, libraries, ['--release', Number(line) < 6 ? '8' : '17']), classes, { recursive: true });
  if (fs.existsSync(path.join(dir, resources))) fs.cpSync(path.join(dir, resources), classes, { recursive: true });
  return { dir, classpath: [classes, ...libraries] };
}
