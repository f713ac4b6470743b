import path from 'node:path';
import test from 'ava';
import { beans, jars, project } from '../support/project.js';

const parts = ['Ib', 'ia', 'İc', 'zä', 'Zb', '設定'];
const sources = Object.entries({
  'app.xml': beans(`<import resource="parts/*.xml"/><import resource="classpath*:more/**/*.xml"/>
    <tx:advice id="tx"><tx:attributes><tx:method name="find*" isolation="SERIALIZABLE" timeout="1000"/></tx:attributes></tx:advice>
    <mvc:resources mapping="/**" location="/"><mvc:cache-control max-age="86400"/></mvc:resources>
    <util:properties id="ids" location="ids.properties"/><beans profile="ID"><bean id="TITLE" class="I"/></beans>`),
  ...Object.fromEntries(
    parts.flatMap((name) => [
      [`parts/${name}.xml`, beans(`<bean class="Part" p:name="${name}"/><bean id="${name}" class="A"/>`)],
      [`classes/more/${name}/beans.xml`, beans(`<bean class="More" p:name="${name}"/>`)],
    ]),
  ),
  '.spring-dumprc.json': {
    classpath: ['classes', ...jars('spring-6.2')],
    contexts: { app: { files: ['app.xml', 'parts/*.xml'], profiles: ['ID'] } },
  },
});

const backwards = `const fs = require('fs'), real = fs.readdirSync;
  fs.readdirSync = (...args) => real(...args).reverse();
  require('module').syncBuiltinESMExports();`;

const machines = [
  { folder: 'a', env: { LC_ALL: 'C.UTF-8', TZ: 'UTC' } },
  { folder: 'Größe 100%/b', env: { LC_ALL: 'C', TZ: 'Pacific/Chatham' }, reversed: true },
  {
    folder: 'c',
    env: { LC_ALL: 'tr_TR.UTF-8', TZ: 'Asia/Kathmandu', JAVA_TOOL_OPTIONS: '-Duser.language=tr -Duser.country=TR' },
  },
];

test('locale, time zone, folder and the order of listings change no byte, in either engine', async (t) => {
  const dumps = new Set();
  for (const { folder, env, reversed } of machines) {
    const files = (reversed ? sources.toReversed() : sources).map(([file, text]) => [path.join(folder, file), text]);
    const shop = project(t, { ...Object.fromEntries(files), 'backwards.cjs': backwards });
    const hook = reversed && { NODE_OPTIONS: `--require ${JSON.stringify(shop.at('backwards.cjs'))}` };
    for (const engine of ['native', 'jvm']) {
      const run = await shop.run(['expand', '--engine', engine], { cwd: shop.at(folder), env: { ...env, ...hook } });
      t.is(run.exitCode, 0, `${engine} in ${folder}: ${run.stderr}`);
      dumps.add(run.stdout);
    }
  }
  const [first, second = first] = dumps;
  t.is(second, first);
  t.regex(first, /<bean id="TITLE"/);
  const order = [...first.matchAll(/class="More">\s+<property name="name" value="(.*)"/g)].map(([, name]) => name);
  t.deepEqual(order, ['Ib', 'Zb', 'ia', 'zä', 'İc', '設定']);
});
