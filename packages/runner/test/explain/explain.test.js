import test from 'ava';
import { beans, jars, project } from '../../../../test/support/project.js';
import { explain } from '../../src/explain/explain.js';
import { explanationText } from '../../src/explain/text.js';

const files = {
  'root.xml': beans(`<import resource="parts/data.xml"/>
<bean id="base" abstract="true" class="shop.Job" p:retries="3" p:password="tiger"/>
<bean id="pool" name="dataSource" class="shop.Pool"/>
<bean id="nightly" parent="base" p:source-ref="dataSource"><description>Runs at night.</description>
  <property name="steps"><list><bean id="step" class="shop.Step" c:pool-ref="pool"/></list></property>
  <property name="names"><util:list/></property>
</bean>
<beans profile="off"><bean id="unseen" class="A"/></beans>`),
  'parts/data.xml': beans(`<bean id="pool" class="shop.OldPool"/>
<tx:annotation-driven/>
<aop:config>
  <aop:pointcut id="services" expression="execution(* *(..))"/>
  <aop:advisor id="advisor" advice-ref="pool" pointcut-ref="services"/>
</aop:config>`),
  'web/data.xml': beans('<bean id="page" parent="base" p:pool-ref="pool"/>'),
  '.spring-dumprc.json': {
    classpath: jars('spring-6.2'),
    mask: ['password'],
    hideInfrastructure: true,
    contexts: { root: { files: ['root.xml'] }, web: { files: ['web/data.xml'], parent: 'root' } },
  },
};

async function text(t, target, options, given = files) {
  const { dir } = project(t, given);
  return explanationText(await explain(target, { cwd: dir, ...options }), dir);
}

test('an alias leads to the bean, what it overrode, and who refers to it in any context', async (t) => {
  t.is(
    await text(t, 'dataSource'),
    `pool
  context  root
  role     application
  aliases  dataSource
  from     <bean> root.xml:4

Definition
  <bean id="pool" class="shop.Pool"/>

Overrode
  shop.OldPool  <bean> parts/data.xml:2

Referred to by
  advisor     adviceBeanName                  parts/data.xml:6
  nightly     steps[0].constructor-arg[pool]  root.xml:5
  nightly     source                          root.xml:5
  page (web)  pool                            web/data.xml:2
`,
  );
});

test("a child is merged with a parent context's bean, and masked values stay masked", async (t) => {
  const said = await text(t, 'page', { contexts: ['web'] });
  t.regex(said, /parent +base \(root\) root\.xml:3/);
  t.regex(said, /Merged with its parents\n {2}<bean id="page" class="shop\.Job">[\s\S]*"retries" value="3"/);
  t.regex(said, /"password" value="spring-dump:masked"/);
  t.notRegex(said, /tiger/);
});

for (const engine of ['native', 'jvm']) {
  test(`a hidden bean has its role, tag, import chain, handler and jar: ${engine}`, async (t) => {
    const said = await text(t, 'org.springframework.transaction.config.internalTransactionAdvisor', { engine });
    t.deepEqual(said.split('\n').slice(2, 7), [
      '  role           infrastructure',
      '  from           <tx:annotation-driven> parts/data.xml:3',
      '  imported from  root.xml:2',
      '  handler        org.springframework.transaction.config.TxNamespaceHandler',
      '  jar            spring-tx-6.2.19.jar',
    ]);
  });

  test(`a line gives the tree of its tag: ${engine}`, async (t) => {
    const said = await text(t, 'parts/data.xml:4', { engine });
    t.regex(said, /^<aop:config> parts\/data\.xml:4\n/);
    t.regex(said, /\n {2}<aop:pointcut> parts\/data\.xml:5\n {4}bean services\n/);
    t.regex(
      said,
      /\n {2}<aop:advisor> .*:6\n {4}bean advisor\n.*\n.*\n {6}ref {3}pointcut: services parts\/data\.xml:5/,
    );
    t.regex(
      await text(t, 'parts/data.xml:5', { engine }),
      /^<aop:pointcut> [\s\S]*within +<aop:config> parts\/data\.xml:4/,
    );
  });

  test(`with no argument, each custom tag has its count: ${engine}`, async (t) => {
    t.is(
      await text(t, undefined, { engine }),
      `root: 7 beans out of sight
  <tx:annotation-driven>  parts/data.xml:3  5 beans
  <aop:config>            parts/data.xml:4  2 beans
  <util:list>             root.xml:7        0 beans
`,
    );
  });
}

test('a line inside a bean gives its description, inner beans and references', async (t) => {
  const said = await text(t, 'root.xml:7');
  t.regex(said, /^<bean> root\.xml:5\n[\s\S]*Runs at night\.\n {2}bean nightly\n/);
  t.regex(said, /inner steps\[0\]: shop\.Step\n {4}inner names: .*ListFactoryBean/);
  t.regex(said, /ref {3}source: dataSource root\.xml:4/);
});

test('a tag whose bean lost its name says so', async (t) => {
  t.regex(await text(t, 'parts/data.xml:2'), /bean pool \(overridden at root\.xml:4\)\n {4}class shop\.OldPool/);
});

test('a bare file needs no config or classpath, and a tag that was kept is not counted as empty', async (t) => {
  const said = await text(t, 'a.xml', {}, { 'a.xml': beans('<util:list id="a"/>\n<security:http/>') });
  t.regex(said, /<util:list> +a\.xml:2 +1 bean\n {2}<security:http> +a\.xml:3 +not expanded/);
});

test('control characters in a name stay text', async (t) => {
  const said = await text(t, 'a.xml:2', {}, { 'a.xml': beans('<bean id="a&#10;&#x9b;b" class="A"/>') });
  t.regex(said, /bean a\\n\\u009bb/);
});

const misses = {
  nigthly: /^unknown-bean .*Did you mean 'nightly'\?/,
  Pool: /Did you mean 'pool'/,
  step: /'nightly' holds an inner bean/,
  'root.xml:9': /^no-tag .*the nearest start at line 3, 4, 5.*--profile/,
  'rot.xml:3': /^missing-file .*Did you mean root\.xml\?/,
  'data.xml:2': /^ambiguous-file .*parts\/data\.xml,web\/data\.xml/,
};
for (const [target, expected] of Object.entries(misses)) {
  test(`${target} is a miss that says what may be meant`, async (t) => {
    const [{ id, notes, remedy }] = (await t.throwsAsync(text(t, target))).diagnostics;
    t.regex(`${id} ${notes} ${remedy}`, expected);
  });
}

test('the command prints JSON with relative paths, and exits with 2 on a miss', async (t) => {
  const { run } = project(t, files);
  const [bean] = JSON.parse((await run(['explain', 'pool', '--format', 'json'])).stdout).beans;
  t.like(bean, { name: 'pool', location: { file: 'root.xml', line: 4 }, overrode: [{ location: { line: 2 } }] });
  t.like(await run(['explain', 'poll']), { exitCode: 2, stdout: '' });
});
