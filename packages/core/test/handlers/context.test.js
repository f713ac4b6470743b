import fs from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import { beans, jars, project } from '../../../../test/support/project.js';
import { expandOnJvm } from '../../../jvm/src/expand.js';
import { openClasspath } from '../../src/classpath/open.js';
import { writeDump } from '../../src/dump/write.js';
import { expandNative } from '../../src/engine/reader/expand.js';
import { newestClassVersion } from '../../src/engine/spring/context.js';
import { springLines } from '../../src/engine/spring/lines.js';
import { jar, javac } from '../classpath/support.js';
import { componentIndex, declined, either, expanded, indexed, refused, sensing } from './context/cases.js';
import { sources } from './context/sources.js';

const cleanUps = [];
const p = project({ teardown: (cleanUp) => cleanUps.push(cleanUp) }, sources);
test.after.always(() => cleanUps.map((cleanUp) => cleanUp()));

const classBytes = (name) => fs.readFileSync(p.at(`classes/${name}.class`));
const ofVersion = (version) => classBytes('clash/one/Same').fill(version, 7, 8);

test.before(async () => {
  await javac(Object.keys(sources).map(p.at), p.at('classes'), [
    ...jars('spring-7.0'),
    ...jars('standard-annotations'),
  ]);
  fs.rmSync(p.at('classes/gone'), { recursive: true });
  const twice = classBytes('plain/sub/Below');
  p.write({
    'classes/twice/Below.class': twice,
    'lib.jar': jar({ 'twice/': '', 'twice/Below.class': twice, 'twice/Other.class': classBytes('scopes/E') }),
    'classes/future/Same.class': ofVersion(84),
    'classes/broken/Same.class': twice.subarray(0, -9),
    'vendors/META-INF/aop.xml': '<aspectj/>',
    'index/META-INF/spring.components': componentIndex,
    'stale/META-INF/spring.components': 'plain.Gone=org.springframework.stereotype.Component',
    'no-index/spring.properties': 'spring.index.ignore=true',
  });
});

let files = 0;
function request(name, given) {
  const { body, attributes, ...rest } = typeof given === 'string' ? { body: given } : given;
  const file = `contexts/${files++}.xml`;
  p.write({ [file]: beans(body, attributes) });
  return { name, files: [p.at(file)], root: p.dir, ...rest };
}

async function compare(t, entries, groups) {
  const classpath = openClasspath(entries);
  const cases = groups.flatMap(([group, status]) =>
    Object.entries(group).map(([name, given]) => ({ status, request: request(name, given) })),
  );
  const references = await expandOnJvm(
    cases.map((item) => item.request),
    { classpath },
  );
  // The dump is sorted, but the order of registration decides which bean overrides which.
  const view = ({ status, model }) => (model ? [model.beans.map((bean) => bean.name), writeDump(model)] : status);
  const [actual, expected] = [{}, {}];
  for (const [index, { status, request }] of cases.entries()) {
    const [reference, outcome] = [references[index], await expandNative(request, { classpath })];
    if (reference.status === (status ?? reference.status) && isDeepStrictEqual(view(outcome), view(reference)))
      continue;
    actual[request.name] = [view(outcome), outcome.diagnostics ?? outcome.reason];
    expected[request.name] = [view(reference), reference.diagnostics, status];
  }
  t.deepEqual(actual, expected);
}

for (const line of springLines) {
  const spring = jars(`spring-${line}`);

  test.serial(`agrees with Spring ${line}`, (t) => {
    p.write({ [`classes/newest${line.replace('.', '')}/Same.class`]: ofVersion(newestClassVersion(line)) });
    const newest = `<context:component-scan base-package="newest${line.replace('.', '')}"/>`;
    const entries = [p.at('classes'), p.at('lib.jar'), ...spring, ...jars('standard-annotations')];
    return compare(t, entries, [[{ ...expanded, newest }, 'expanded'], [refused, 'failed'], [either]]);
  });

  test.serial(`agrees with Spring ${line} on a component index, also where that is turned off`, async (t) => {
    const entries = [p.at('classes'), p.at('index'), ...spring, ...jars('standard-annotations')];
    await compare(t, entries, [[indexed, 'expanded']]);
    await compare(t, [p.at('no-index'), ...entries], [[{ plain: indexed.plain }, 'expanded']]);
  });

  test.serial(`agrees with Spring ${line} without the jakarta annotations and spring-aspects`, (t) => {
    const old = jars('standard-annotations').filter((file) => /javax[^/\\]*$/.test(file));
    const entries = [
      p.at('classes'),
      p.at('vendors'),
      ...spring.filter((file) => !/spring-aspects/.test(file)),
      ...old,
    ];
    return compare(t, entries, [[sensing, 'expanded']]);
  });
}

for (const vendor of ['weblogic.management.Helper', 'com.ibm.websphere.management.AdminServiceFactory']) {
  test.serial(`agrees with Spring 5.3 beside ${vendor}`, async (t) => {
    const [, folder, name] = /(.*)\.(.*)/.exec(vendor);
    p.write({ [`${name}.java`]: `package ${folder}; public class ${name} {}` });
    await javac([p.at(`${name}.java`)], p.at(name));
    await compare(t, [p.at(name), p.at('classes'), ...jars('spring-5.3')], [[sensing, 'expanded']]);
  });
}

test('declines what class files alone do not settle', async (t) => {
  const reasonOf = async (body, ...more) => {
    const classpath = openClasspath([p.at('classes'), ...more, ...jars('spring-7.0')]);
    const outcome = await expandNative(request('declined', body), { classpath });
    return outcome.reason?.message ?? outcome.status;
  };
  for (const [body, reason] of declined) t.regex(await reasonOf(body), reason);
  t.regex(await reasonOf(expanded.plain, p.at('stale')), /spring\.components/);
});

test('keeps component-scan as written when there is no classpath', async (t) => {
  const { model, warnings } = await expandNative(request('kept', expanded.plain), {});
  t.deepEqual(model.beans, []);
  t.like(model.unexpanded, [{ element: { name: 'component-scan' } }]);
  t.is(warnings.length, 1);
});
