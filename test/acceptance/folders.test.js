import path from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { applications, corpusFolder, filesOf } from '../conformance/corpus.js';
import { beans, jars, project, root } from '../support/project.js';
import { needingCorpus } from '../support/system.js';

const conformance = (...args) =>
  execa(process.execPath, ['--import=tsx', 'test/conformance/run.js', ...args], { cwd: root, reject: false });

test.serial('the conformance command takes any folder', async (t) => {
  const { dir } = project(t, { 'good.xml': beans('<util:list id="l"/>'), 'bad.xml': beans('<bean colour="red"/>') });
  const { exitCode, stdout } = await conformance(dir, '--only', 'corpus', 'exits', '--spring', '6.2');
  t.is(exitCode, 0);
  t.regex(stdout, /^corpus on 6.2: 1 accepted, 1 rejected, 0 faults/m);
});

const corpusTest = needingCorpus(corpusFolder, test.serial);

corpusTest('the corpus conforms on Spring 6.2', async (t) => {
  const { exitCode, stdout } = await conformance(corpusFolder, '--only', 'corpus', '--spring', '6.2');
  t.is(exitCode, 0, stdout);
});

for (const { folder, set, classes, contexts, eachFileIsAContext } of applications) {
  if (Object.keys(contexts).length === 0 && !eachFileIsAContext) continue;
  corpusTest(`${folder} dumps with its libraries, and passes a check`, async (t) => {
    const home = path.join(corpusFolder, folder);
    const located = Object.entries(contexts).map(([name, one]) => [name, { ...one, files: filesOf(home, one.files) }]);
    if (eachFileIsAContext) {
      located.push(...filesOf(home, '**/*.xml').map((file, index) => [`file-${index}`, { files: [file] }]));
    }
    const config = { classpath: [path.join(home, classes), ...jars(set)], contexts: Object.fromEntries(located) };
    const app = project(t, { '.spring-dumprc.json': config });
    const dumped = await app.run(['dump']);
    t.is(dumped.exitCode, 0, dumped.stderr);
    const checked = await app.run(['check', '--engine', 'jvm']);
    t.is(checked.exitCode, 0, checked.stdout);
    t.is(checked.stdout.match(/: no changes/g).length, located.length);
  });
}
