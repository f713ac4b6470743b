import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';
import { classpathOf, root } from '../support/project.js';

/** The class files of a folder of Java here. They are built against the oldest Spring, so they run on every line. */
export function compiled(folder) {
  const sources = glob.sync('**/*.java', { cwd: path.join(import.meta.dirname, folder), absolute: true }).sort();
  const hash = createHash('sha256');
  for (const source of sources) hash.update(fs.readFileSync(source));
  const classes = path.join(root, '.cache/conformance', `${folder}-${hash.digest('hex').slice(0, 12)}`);
  if (fs.existsSync(classes)) return classes;
  fs.mkdirSync(path.dirname(classes), { recursive: true });
  const building = fs.mkdtempSync(`${classes}-`);
  const flags = ['--release', '8', '-nowarn', '-encoding', 'UTF-8', '-cp', classpathOf('spring-4.3')];
  try {
    execFileSync('javac', [...flags, '-d', building, ...sources], { stdio: 'pipe' });
    fs.renameSync(building, classes);
  } catch (error) {
    fs.rmSync(building, { recursive: true });
    // Another test file may have got there first.
    if (!fs.existsSync(classes)) throw error;
  }
  return classes;
}
