import { jars, project } from '../../../../test/support/project.js';
import { doctor } from '../../src/doctor/doctor.js';
import { examinationText } from '../../src/doctor/text.js';

/** Examines `app.xml`. `found` has the level and id of each finding that is not ignored. */
export async function examine(t, files, { config = {}, classpath = [], ...options } = {}) {
  const settings = { classpath: [...jars('spring-6.2'), ...classpath], contexts: { app: { files: ['app.xml'] } } };
  const given = typeof files === 'string' ? { 'app.xml': files } : files;
  const { dir } = project(t, { ...given, '.spring-dumprc.json': { ...settings, ...config } });
  const result = await doctor({ cwd: dir, ...options });
  const found = result.findings.filter(({ level }) => level !== 'ignore').map(({ level, id }) => `${level} ${id}`);
  return { result, found, text: examinationText(result, { cwd: dir }) };
}

/** Registers a test for each `title: [files, findings, pattern, options]`. These need no Java. */
export function findings(test, table) {
  for (const [title, [files, expected, pattern, options]] of Object.entries(table)) {
    test(title, async (t) => {
      const { found, text } = await examine(t, files, { stage: 'parsed', ...options });
      t.deepEqual(found, expected, text);
      if (pattern) t.regex(text, pattern);
    });
  }
}
