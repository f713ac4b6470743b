// The judge must be able to fail. These tests give it snapshots that are wrong.
import test from 'ava';
import { project } from '../support/project.js';
import { build } from './build.js';
import { compare, mismatches, readSnapshots } from './compare.js';
import { dumpFaults, judgeSample } from './judge.js';
import { samples } from './samples/index.js';
import { start } from './start.js';

const { ledger, brochure } = samples;

test.serial('the parsed stage lacks started beans, and misses an edit of a @Bean method', async (t) => {
  const options = { checks: 0, flags: ['--stage', 'parsed'] };
  const { contexts, editCaught, faults } = await judgeSample(ledger, '5.3', project(t).dir, options);
  t.true(contexts[0].missing.includes('northBranch'));
  t.true(faults.includes('ledger: auditTrail is missing from the snapshot'));
  t.false(editCaught);
});

test.serial('each fact that a snapshot has wrong is a mismatch', async (t) => {
  const app = project(t);
  const built = build(ledger, '5.3', app.dir);
  const started = await start(built, ledger.launch);
  app.write({ '.spring-dumprc.json': { classpath: built.classpath } });
  t.like(await app.run(['dump']), { exitCode: 0 });
  const file = 'spring-dump/ledger.xml';
  const whole = app.read(file);
  const mismatchesAfter = (from, to) => {
    app.write({ [file]: whole });
    app.edit(file, from, to);
    return compare(started, readSnapshots(app.at('spring-dump'))).flatMap(mismatches);
  };
  for (const [from, to, expected] of [
    ['"ledger.Entries"', '"ledger.Other"', /entries has class "ledger.Entries", but "ledger.Other"/],
    ['scope="prototype"', '', /has scope "prototype", but "singleton"/],
    ['factory-bean="ledgerConfig"', 'factory-bean="other"', /has factory bean "ledgerConfig", but "other"/],
    ['factory-method="getInstance"', '', /currency has factory method "getInstance", but null/],
    ['primary="true"', '', /jdbc has primary true, but false/],
    ['lazy-init="true"', '', /has lazy true, but false/],
    ['alias="accountant"', 'alias="clerk"', /bookkeeper has aliases \["accountant"\], but \["clerk"\]/],
    ['</beans>', '<bean id="ghost" class="a.B"/></beans>', /ghost is only in the snapshot/],
  ]) {
    const found = mismatchesAfter(from, to);
    t.is(found.length, 1, found.join('\n'));
    t.regex(found[0], expected);
  }
  t.deepEqual(compare(started, { other: readSnapshots(app.at('spring-dump')).ledger }).flatMap(mismatches), [
    'ledger: started, but has no snapshot',
    'other: has a snapshot, but no such context started',
  ]);
});

test.serial('a servlet that cannot start is an error, though Tomcat would wait for a request', async (t) => {
  const edit = { file: 'src/main/webapp/WEB-INF/site-servlet.xml', from: '<mvc:', to: '<bean class="a.Gone"/><mvc:' };
  const built = build(brochure, '5.3', project(t).dir, edit);
  await t.throwsAsync(start(built, brochure.launch), { message: /did not start.*a\.Gone/s });
});

test('a late bean may be missing only with the warning, and a whole snapshot may not have the warning', (t) => {
  const lacking = (...missing) => [{ context: 'app', started: 2, snapshot: 1, missing, extra: [], different: [] }];
  const warning = 'app.xml:2:1 warning incomplete: …';
  t.deepEqual(dumpFaults(lacking('late'), warning, ['late']), []);
  t.deepEqual(dumpFaults(lacking('late'), '', ['late']), ['app: late is missing from the snapshot']);
  t.deepEqual(dumpFaults(lacking('late', 'early'), warning, ['late']), ['app: early is missing from the snapshot']);
  t.regex(dumpFaults(lacking(), warning)[0], /calls a whole snapshot incomplete/);
});
