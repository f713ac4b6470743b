import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { execaSync } from 'execa';
import { root } from '../support/project.js';

/** The folder of classes for `sources`, a map of paths to Java text. It is kept until they or the flags change. */
export function javac(sources, classpath, flags = []) {
  const key = createHash('sha256').update(JSON.stringify([sources, classpath, flags]));
  const kept = path.join(root, '.cache/applications', key.digest('hex').slice(0, 16));
  if (!fs.existsSync(kept)) {
    fs.mkdirSync(path.dirname(kept), { recursive: true });
    const cwd = fs.mkdtempSync(`${kept}-`);
    try {
      writeFiles(cwd, sources);
      const options = ['-J-XX:TieredStopAtLevel=1', '-nowarn', '-proc:none', '-g', '-parameters', ...flags];
      const paths = ['-cp', classpath.join(path.delimiter), '-d', 'classes'];
      execaSync('javac', [...options, ...paths, ...Object.keys(sources)], { cwd });
      fs.renameSync(path.join(cwd, 'classes'), kept);
    } catch (error) {
      // Another test file may have got there first.
      if (!fs.existsSync(kept)) throw new Error(error.stderr || error.message);
    } finally {
      fs.rmSync(cwd, { recursive: true });
    }
  }
  return kept;
}

export function writeFiles(dir, files) {
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
    fs.writeFileSync(path.join(dir, file), text);
  }
}
