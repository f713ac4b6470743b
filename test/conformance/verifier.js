import fs from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { findJava } from '../../packages/jvm/src/java.js';
import { compiled } from './compiled.js';

/**
 * Asks plain Spring about each job `{ files, profiles, properties, dumps }`, in one JVM. A verdict is `{ accepted: false,
 * reason, place }` or `{ accepted: true, differences }`, with one list of differences for each dump. `dir` is for scratch files.
 */
export async function verify(jobs, { classpath, java }, dir) {
  const scratch = fs.mkdtempSync(path.join(dir, 'verifier-'));
  const [input, output] = ['jobs', 'verdicts'].map((name) => path.join(scratch, name));
  const lines = jobs.map(({ files, profiles = [], properties = {}, dumps = [] }, job) => {
    const dumpFiles = dumps.map((text, index) => {
      const file = path.join(scratch, `${job}-${index}.xml`);
      fs.writeFileSync(file, text);
      return file;
    });
    const assignments = Object.entries(properties).map(([key, value]) => `${key}=${value}`);
    return `${[files, profiles, assignments, dumpFiles].map((items) => items.join('\x1f')).join('\t')}\n`;
  });
  fs.writeFileSync(input, lines.join(''));
  const entries = [...classpath, compiled('verifier')].join(path.delimiter);
  const flags = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Dfile.encoding=UTF-8', '-Duser.language=en'];
  await execa(findJava(java).executable, [...flags, '-cp', entries, 'Verifier', input, output], { cwd: scratch });
  const verdicts = fs.readFileSync(output, 'utf8').split(/\r?\n/).filter(Boolean);
  fs.rmSync(scratch, { recursive: true });
  return verdicts.map((line) => JSON.parse(line));
}
