import test from 'ava';
import { execa } from 'execa';
import glob from 'fast-glob';
import { openClasspath } from '../../packages/core/src/classpath/open.js';
import { readDump } from '../../packages/core/src/dump/read.js';
import { parameterNames } from '../../packages/core/src/engine/scan/parameter-names.js';
import { maskTexts } from '../../packages/runner/src/secrets/masks.js';
import { beans, classpathOf, jars, project } from '../support/project.js';

/** Each secret ends in `word`, which is OLDWORD or NEWWORD. The bean `only` is in one version alone. */
const context = (word, only) =>
  beans(
    `<bean id="mailer" class="Mailer" p:password="a${word}" p:port="${only.length}">
  <description>Try it with token=b${word}</description>
  <property name="url" value="amqp://app:d${word}@broker/shop?heartbeat=5&amp;secret=e${word}"/>
  <property name="settings"><value>
    mail.user=app
    mail.password=f${word}
  </value></property>
  <property name="headers"><map>
    <entry key="Authorization" value="g${word}"/><entry key="ftp://app:h${word}@files" value="main"/>
  </map></property>
  <property name="more"><props><prop key="db.pwd">i${word}</prop></props></property>
  <property name="arguments"><list><value>--password</value><value>j${word}</value></list></property>
  <property name="xml" value="&lt;login>&lt;Password>k${word}&lt;/Password>&lt;/login>"/>
  <property name="fallback" value="\${db.password:l${word}}"/>
  <property name="header"><bean class="Header" p:name="api-key" p:value="m${word}"/></property>
  <property name="repeated" value="login app 1234n${word}"/><property name="apiKey" value="1234n${word}"/>
  <property name="${only}"><bean class="Account" p:secret="v${word}"/></property>
</bean>
<bean id="dbPassword" class="java.lang.String"><constructor-arg value="o${word}"/></bean>
<bean id="client" class="Client" c:clientSecret="p${word}"/>
<util:properties id="mail"><prop key="passphrase">q${word}</prop></util:properties>
<jee:jndi-lookup id="remote" jndi-name="x"><jee:environment>java.naming.security.credentials=r${word}</jee:environment></jee:jndi-lookup>
<kept:login user="app" password="s${word}"><kept:token>t${word}</kept:token></kept:login>
<bean id="${only}" class="${only}.DriverManagerDataSource">
  <constructor-arg value="jdbc:x"/><constructor-arg value="app"/><constructor-arg value="u${word}"/>
</bean>`,
    'xmlns:kept="urn:kept"',
  );

const anySecret = /OLDWORD|NEWWORD/;
const formats = ['markdown', 'json', 'sarif', 'junit', 'github'];
const reports = (folder) => formats.flatMap((format) => ['--format', `${format}=out/${folder}/${format}`]);
const advisedMasks = (warnings) => warnings.match(/(?<=add )\{.*\}(?= to "mask")/g).map((text) => JSON.parse(text));

test('no report, page or log shows a secret, and the reports say that it changed', async (t) => {
  const config = { keepUnexpanded: true, contexts: { app: { files: ['app.xml'] } } };
  const [old, current] = [context('OLDWORD', 'gone'), context('NEWWORD', 'added')];
  const shop = project(t, { '.spring-dumprc.json': config, 'app.xml': old, 'old.xml': old });
  shop.write({ 'tag.xml': beans('<jee:jndi-lookup id="a" jndi-name="b" default-value="password=NEWWORD"/>') });
  const run = async (exitCode, ...args) => {
    const { all, ...result } = await shop.run(args, { all: true });
    t.is(result.exitCode, exitCode, all);
    t.notRegex(all, anySecret, args.join(' '));
    return all;
  };
  await run(0, 'dump');
  const git = (...args) => execa('git', ['-c', 'user.name=a', '-c', 'user.email=a@a', ...args], { cwd: shop.dir });
  for (const args of [['init'], ['add', '.'], ['commit', '--no-gpg-sign', '-m', 'Start']]) await git(...args);
  shop.write({ 'app.xml': current });

  const text = await run(1, 'check', '--verbose', '--property', 'db.password=NEWWORD', ...reports('check'));
  t.regex(text, /password.* changed\n +- "\[secret (\d+)\]"\n +\+ "\[secret (?!\1\])\d+\]"/);
  t.regex(text, /^\+.*amqp:\/\/app:\[secret \d+\]@broker\/shop\?heartbeat=5&amp;secret=\[secret \d+\]"/m);
  const { changes } = JSON.parse(shop.read('out/check/json')).contexts[0];
  t.like(
    changes.find(({ path }) => path === 'port'),
    { before: '4', after: '5' },
  );
  const changed = new Set(changes.map(({ bean, path }) => (bean === 'mailer' ? path.replace(/\W.*/, '') : bean)));
  const properties = 'password description url settings headers more arguments xml fallback header repeated apiKey';
  for (const name of `${properties} gone added dbPassword client mail remote <kept:login>`.split(' '))
    t.true(changed.has(name), name);

  await run(1, 'diff', 'old.xml', 'app.xml', ...reports('files'));
  t.regex(await run(0, 'explain', 'mailer'), /\[secret \d+\]/);
  t.regex(await run(0, 'explain', 'tag.xml:2', '--format', 'json'), /"default-value": "password=\[secret \d+\]"/);
  await run(0, 'doctor', '--format', 'json');
  await run(0, 'doc', '--since', 'HEAD', '--out', 'out/site');
  const warnings = await run(0, 'dump');
  await run(1, 'diff', '--since', 'HEAD', ...reports('since'));
  const written = glob.sync('out/**', { cwd: shop.dir });
  for (const file of written) t.notRegex(shop.read(file), anySecret, file);
  t.true(written.some((file) => /files\/app/.test(file) && shop.read(file).includes('mail.user=app')));

  // The advice takes the secrets out of the snapshot, and nothing else.
  const before = shop.read('spring-dump/app.xml');
  shop.write({ '.spring-dumprc.json': { ...config, mask: advisedMasks(warnings) } });
  await run(0, 'dump');
  const left = ['bNEWWORD', 'hNEWWORD', 'jNEWWORD'];
  const expected = before.replace(/(?<!app )\b\w+NEWWORD/g, (one) => (left.includes(one) ? one : 'spring-dump:masked'));
  t.is(shop.read('spring-dump/app.xml'), expected);
});

test("an argument with no name is known by its parameter's, and gaining that name is its only change", async (t) => {
  const mailer = (password, name = '') =>
    beans(`<bean id="mailer" class="Mailer">
      <constructor-arg value="host"/><constructor-arg value="7"/><constructor-arg ${name} value="${password}"/>
    </bean>`);
  const shop = project(t, {
    '.spring-dumprc.json': { classpath: ['classes', ...jars('spring-6.2')], contexts: { app: { files: ['app.xml'] } } },
    'Mailer.java': 'public class Mailer { public Mailer(String host, long retries, String password) {} }',
    'app.xml': mailer('OLDWORD'),
  });
  await execa('javac', ['-J-XX:TieredStopAtLevel=1', '-g', '-d', 'classes', 'Mailer.java'], { cwd: shop.dir });
  t.regex((await shop.run(['dump'])).stderr, /literal-secret: "constructor-arg\[2\]" of mailer/);
  // An interface has no code, so these names come from -parameters.
  const resolver = openClasspath(jars('spring-6.2')).find('org/springframework/core/env/PropertyResolver.class');
  t.deepEqual(parameterNames(resolver.read(), 'containsProperty'), [['key']]);
  shop.write({ 'app.xml': mailer('NEWWORD') });
  const { exitCode, stdout } = await shop.run(['check']);
  t.is(exitCode, 1);
  t.notRegex(stdout, anySecret);

  shop.write({ '.spring-dumprc.json': {}, 'app.xml': mailer('OLDWORD', 'name="password"') });
  const named = await shop.run(['diff', 'spring-dump/app.xml', 'app.xml', '--format', 'json']);
  t.notRegex(named.stdout, anySecret);
  t.is(JSON.parse(named.stdout).contexts[0].changes.length, 1);
});

test('an error that quotes a secret has it hidden, in both engines and in doctor', async (t) => {
  const shop = project(t, {
    'entity.xml': beans('<bean class="A" p:password="ab&OLDWORD;c"/>'),
    'imported.xml': beans('<import resource="missing.xml;password=OLDWORD"/>'),
  });
  const runs = [
    ['expand', 'entity.xml', '--engine', 'native'],
    ['expand', 'entity.xml', '--engine', 'jvm'],
    ['doctor', 'imported.xml'],
  ];
  for (const args of runs) {
    const { all } = await shop.run([...args, '--classpath', classpathOf('spring-6.2')], { all: true });
    t.notRegex(all, anySecret);
    t.regex(all, /\.xml:2.*\[secret\]/);
  }
});

const cxf = 'http://cxf.apache.org';
const http = `${cxf}/transports/http/configuration`;
const conduit = beans(
  `<http:conduit name="*.http-conduit">
    <http:tlsClientParameters>
      <sec:trustManagers><sec:keyStore type="JKS" password="\${ts.password}" resource="trust.jks"/></sec:trustManagers>
    </http:tlsClientParameters>
    <http:authorization><sec:UserName>betty</sec:UserName><sec:Password>OLDWORD</sec:Password></http:authorization>
    <http:client ReceiveTimeout="10000"/>
  </http:conduit>`,
  `xmlns:http="${http}" xmlns:sec="${cxf}/configuration/security"`,
).replace('schemaLocation="', `$&${http} ${cxf}/schemas/configuration/http-conf.xsd `);

test('a mask reaches into the XML that CXF keeps as text, and the advised one hides no other edit', async (t) => {
  const config = { classpath: jars('noisy-libraries'), contexts: { app: { files: ['app.xml'] } } };
  const shop = project(t, { '.spring-dumprc.json': config, 'app.xml': conduit });
  const { stderr } = await shop.run(['dump']);
  t.regex(stderr, /literal-secret/);
  const mask = advisedMasks(stderr);
  t.deepEqual(mask, [{ bean: '\\*.http-conduit', property: 'Password' }]);

  const model = readDump(shop.read('spring-dump/app.xml'), 'app.xml');
  t.deepEqual([...maskTexts(model, ['password', 'Password'])], ['OLDWORD']);
  t.regex(JSON.stringify(model), /betty<.*>spring-dump:masked<.*\$\{ts\.password\}/);

  shop.write({ '.spring-dumprc.json': { ...config, mask } });
  const edits = { 10000: '20000', 'trust.jks': 'other.jks', OLDWORD: 'NEWWORD' };
  for (const [from, to] of Object.entries(edits)) shop.edit('app.xml', from, to);
  const { stdout } = await shop.run(['check', '--format', 'json']);
  t.like(
    JSON.parse(stdout).contexts[0].changes.map(({ after }) => /20000|other\.jks/.exec(after)?.[0]),
    ['20000', 'other.jks', undefined],
  );
  t.notRegex(stdout, /betty/);
});
