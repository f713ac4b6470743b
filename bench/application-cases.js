// Whole applications beside their real start, and whole builds beside the same build without the plugin.
import fs from 'node:fs';
import path from 'node:path';
import { buildTools } from '../test/support/builds.js';
import { bootApplication, buildApplication, xmlApplication } from './applications.js';
import { run } from './measure.js';
import { modules, writeReactor } from './reactor.js';

export const applicationCases = {
  jpa: (bench) => besideStart(bench, 'jpa', xmlApplication(30, 5)),
  boot: (bench) => besideStart(bench, 'boot', bootApplication(30, 5)),
  large: (bench) => besideStart(bench, 'large', xmlApplication(2000, 200)),
  scale,
  maven: (bench) => besideBuild(bench, 'maven', ['mvn', '--batch-mode'], 'spring-dump:dump', 'verify'),
  gradle: (bench) => besideBuild(bench, 'gradle', ['gradle', '--console=plain'], 'springDump', 'check'),
};

async function besideStart(bench, name, application) {
  const { dir, classpath, cli, snapshot } = await dumped(bench, name, application);
  const start = { argv: ['java', '-cp', classpath.join(path.delimiter), 'shop.Main'], cwd: dir };
  const started = Number(/^\d+$/m.exec((await run(start)).output)?.[0]);
  const text = fs.readFileSync(snapshot, 'utf8');
  const beans = text.match(/^ {2}<bean /gm).length;
  if (started !== beans) throw new Error(`${name}: ${started} beans start, and the snapshot has ${beans}`);
  const withSnapshot = (content) => () => fs.writeFileSync(snapshot, content);
  const cold = bench.folder(`${name}-cache`);
  const emptyCache = () => {
    withSnapshot(text)();
    fs.rmSync(cold, { recursive: true, force: true });
  };
  await bench.report(`${name}, ${beans} beans`, [
    ['start', start],
    ['check', { ...cli('check'), before: withSnapshot(text) }],
    ['check, no class archive', { ...cli('check'), before: emptyCache, env: { SPRING_DUMP_CACHE: cold } }],
    ['failing check', { ...cli('check'), before: withSnapshot(text.replace('id="part0"', 'id="gone"')), exitCode: 1 }],
    ['first dump', { ...cli('dump'), before: () => fs.rmSync(snapshot) }],
  ]);
}

/** Ten times the components and repositories. */
async function scale(bench) {
  const rows = [];
  for (const size of [200, 2000]) {
    const { cli, snapshot } = await dumped(bench, `scale-${size}`, xmlApplication(size, size / 10));
    const lines = fs.readFileSync(snapshot, 'utf8').split('\n').length;
    rows.push([`check of ${size} components, ${lines} lines`, cli('check')]);
  }
  await bench.report('scale', rows);
}

async function dumped(bench, name, application) {
  const dir = bench.folder(name);
  const classpath = buildApplication(application, dir);
  const cli = (command) => bench.cli(dir, command, '--classpath', classpath.join(path.delimiter));
  await run(cli('dump'));
  const snapshot = path.join(dir, 'spring-dump', fs.readdirSync(path.join(dir, 'spring-dump'))[0]);
  if (!fs.readFileSync(snapshot, 'utf8').includes('stage="wired"'))
    throw new Error(`${name} is not at the wired stage`);
  return { dir, classpath, cli, snapshot };
}

async function besideBuild(bench, tool, program, dumpTask, checkTask) {
  const tools = buildTools(`bench-${tool}`);
  // The tests' repository and home folder, but each tool's own JVM flags.
  const env = { ...tools.env, MAVEN_OPTS: /-Dmaven\.repo\.local=.*/.exec(tools.env.MAVEN_OPTS)[0], GRADLE_OPTS: '' };
  fs.rmSync(path.join(env.GRADLE_USER_HOME, 'gradle.properties'));
  const [plain, wired] = ['plain', 'wired'].map((name) => bench.folder(`${tool}-${name}`));
  // A daemon, and what a thread other than the first starts, are out of the sight of the memory count.
  const build = (cwd, task) => ({ argv: [...program, task], cwd, env, skipsMemory: true });
  try {
    for (const dir of [plain, wired]) writeReactor(tool, dir);
    await run({ ...bench.cli(wired, 'init', '--vendor'), env });
    await run(build(wired, dumpTask));
    const forget = () => {
      for (const name of modules) {
        const results = path.join(wired, name, tool === 'maven' ? 'target' : 'build', 'spring-dump');
        for (const file of ['check.cache', 'reports'])
          fs.rmSync(path.join(results, file), { recursive: true, force: true });
      }
    };
    await bench.report(`${tool}, ${modules.length} modules`, [
      [`${checkTask} without the plugin`, build(plain, checkTask)],
      [`${checkTask}, checking all`, { ...build(wired, checkTask), before: forget }],
      [`${checkTask}, nothing changed`, build(wired, checkTask)],
    ]);
  } finally {
    if (tool === 'gradle') await run({ argv: ['gradle', '--stop'], env });
    await tools.close();
  }
}
