import fs from 'node:fs';
import test from 'ava';
import { execa } from 'execa';
import { dumpOf } from '../../../../test/support/models.js';
import { beans, project, root } from '../../../../test/support/project.js';

const many = (count, value) =>
  beans(Array.from({ length: count }, (_, at) => `<bean id="b${at}" class="A" p:v="${value}"/>`).join('\n'));

async function dumped(t, count = 1) {
  const contexts = { a: { files: ['a.xml'] }, b: { files: ['b.xml'] } };
  const shop = project(t, {
    '.spring-dumprc.json': { keepUnexpanded: true, contexts },
    'a.xml': many(1, 'old'),
    'b.xml': many(count, 'old'),
  });
  t.is((await shop.run(['dump'])).exitCode, 0);
  const snapshots = () => ['a', 'b'].map((name) => shop.read(`spring-dump/${name}.xml`));
  const old = snapshots();
  shop.write({ 'a.xml': many(1, 'new'), 'b.xml': many(count, 'new') });
  return { shop, snapshots, old, listing: () => fs.readdirSync(shop.at('spring-dump')).sort() };
}

const renewed = (texts) => texts.map((text) => text.replaceAll('"old"', '"new"'));

test('a failure in one context touches no snapshot', async (t) => {
  const { shop, snapshots, old } = await dumped(t);
  shop.write({ 'b.xml': '<beans>' });
  t.is((await shop.run(['dump'])).exitCode, 2);
  t.deepEqual(snapshots(), old);
});

test('a write that runs out of room leaves every snapshot as it was', async (t) => {
  const { shop, snapshots, old, listing } = await dumped(t, 500);
  const limited = ['-c', 'trap "" XFSZ; ulimit -f 8; exec "$@"', 'sh', process.execPath, `${root}/dist/cli.js`, 'dump'];
  const { exitCode, stderr } = await execa('sh', limited, { cwd: shop.dir, reject: false });
  t.is(exitCode, 2);
  t.regex(stderr, /spring-dump\/b.xml error file-error: .*\n +Free some disk space/);
  t.deepEqual(snapshots(), old);
  t.deepEqual(listing(), ['a.xml', 'b.xml']);
});

for (const call of ['writeFileSync', 'renameSync']) {
  test(`a kill after the first ${call} leaves each snapshot whole, and the next run clears up`, async (t) => {
    const { shop, snapshots, old, listing } = await dumped(t);
    const hook = `const fs = require('fs'), real = fs.${call};
      fs.${call} = (...args) => { real(...args); if (/\\.tmp$/.test(args[0])) process.kill(process.pid, 'SIGKILL'); };`;
    shop.write({ 'kill.cjs': hook });
    t.is((await shop.run(['dump'], { env: { NODE_OPTIONS: '--require ./kill.cjs' } })).signal, 'SIGKILL');
    t.deepEqual(snapshots(), call === 'renameSync' ? [renewed(old)[0], old[1]] : old);
    t.is((await shop.run(['check'])).exitCode, 1);
    await shop.run(['dump']);
    t.deepEqual(listing(), ['a.xml', 'b.xml']);
  });
}

test('runs at the same time all succeed', async (t) => {
  const { shop, snapshots, old, listing } = await dumped(t, 2000);
  const runs = await Promise.all([1, 2, 3].map(() => shop.run(['dump'])));
  t.deepEqual(
    runs.map(({ exitCode }) => exitCode),
    [0, 0, 0],
  );
  t.deepEqual(snapshots(), renewed(old));
  t.deepEqual(listing(), ['a.xml', 'b.xml']);
});

test('an obsolete snapshot fails the check and is removed; the files of others stay', async (t) => {
  const { shop, listing } = await dumped(t);
  await shop.run(['dump']);
  shop.write({ 'spring-dump/notes.xml': beans(''), 'spring-dump/README.md': 'ours' });
  t.is((await shop.run(['check'])).exitCode, 0);
  shop.write({ 'spring-dump/old.xml': dumpOf('') });
  t.like(await shop.run(['check', '--context', 'a']), { exitCode: 0 });
  const { exitCode, stdout } = await shop.run(['check']);
  t.is(exitCode, 1);
  t.regex(stdout, /old: obsolete snapshot/);
  t.regex((await shop.run(['dump'])).stdout, /Removed spring-dump\/old.xml/);
  t.deepEqual(listing(), ['README.md', 'a.xml', 'b.xml', 'notes.xml']);
});

test('dump mends a conflict, but replaces neither a newer format nor a source file', async (t) => {
  const { shop, snapshots, old } = await dumped(t);
  shop.edit('spring-dump/a.xml', '  <bean', '<<<<<<< HEAD\n  <bean');
  t.regex((await shop.run(['check'])).stderr, /^spring-dump\/a.xml:7 error snapshot-conflict/);
  await shop.run(['dump']);
  t.deepEqual(snapshots(), renewed(old));
  shop.edit('spring-dump/a.xml', 'format="1"', 'format="2"');
  for (const command of ['check', 'dump']) t.regex((await shop.run([command])).stderr, /error snapshot-too-new/);
  shop.edit('.spring-dumprc.json', '"contexts"', '"snapshots": ".", "contexts"');
  t.regex((await shop.run(['dump'])).stderr, /^a.xml:1 error foreign-file/);
  t.is(shop.read('a.xml'), many(1, 'new'));
});
