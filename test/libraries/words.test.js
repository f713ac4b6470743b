import test from 'ava';
import { beans, classpathOf, project } from '../support/project.js';
import { compile } from './compile.js';
import { contextOf } from './samples.js';
import { security } from './upgrades.js';

const rules = `<http xmlns="http://www.springframework.org/schema/security">
  <intercept-url pattern="/admin/**" access="hasRole('ADMIN')"/>
  <intercept-url pattern="/till/**" access="permitAll"/>
  <intercept-url pattern="/**" access="permitAll"/>
  <form-login login-page="/in" authentication-failure-url="/again"/>
</http>
<security:authentication-manager/>`;

const camel = `<camel:camelContext id="shop">
  <camel:route id="intake">
    <camel:from uri="direct:in"/>
    <camel:split>
      <camel:tokenize token=","/>
      <camel:to uri="seda:lines"/>
    </camel:split>
  </camel:route>
</camel:camelContext>`;

const endpoint = (name) => `<jaxws:endpoint implementor="#${name}" address="/${name}"/>`;
const bodies = {
  rules,
  camel,
  queue: '<rabbit:queue name="orders" durable="true"/>',
  endpoints: [...'abc'].map(endpoint).join('\n'),
};

const shop = project(
  { teardown: (remove) => process.on('exit', remove) },
  {
    ...Object.fromEntries(Object.entries(bodies).map(([name, body]) => [`${name}.xml`, contextOf(body)])),
    'security.xml': security,
    '.spring-dumprc.json': {
      contexts: {
        app: { files: Object.keys(bodies).map((name) => `${name}.xml`) },
        security: { files: ['security.xml'] },
      },
      rules: [{ tag: 'camel:*', level: 'warn' }],
    },
  },
);

async function check(made, ...flags) {
  const run = await made.run(['check', ...flags, '--format', 'json=r.json', '--format', 'markdown=r.md']);
  return {
    ...run,
    text: run.stdout.split('\n--- ')[0],
    markdown: made.read('r.md'),
    changes: JSON.parse(made.read('r.json')).contexts[0].changes,
  };
}

const six = ['--classpath', classpathOf('third-party')];
const dumped = await shop.run(['dump', ...six]);
shop.edit('rules.xml', "hasRole('ADMIN')", 'denyAll');
shop.edit('rules.xml', '/till/**', '/tills/**');
shop.edit('rules.xml', '"/in"', '"/enter"');
shop.edit('camel.xml', 'seda:lines', 'seda:rows');
shop.edit('queue.xml', '"true"', '"false"');
shop.edit('endpoints.xml', endpoint('a'), `${endpoint('new')}\n${endpoint('a')}`);
const edited = await check(shop, ...six, '--context', 'app');
const upgraded = await check(shop, '--classpath', classpathOf('app-security'), '--context', 'security');
const changesIn = (file) => edited.changes.filter(({ source }) => source.file === file);

test('a Security rule reads as it is written, and keeps its path in JSON', (t) => {
  t.regex(
    edited.text,
    /\n {2}<http> rules\.xml:2\n {4}fail {2}<intercept-url pattern="\/admin\/\*\*"> access changed\n +- "hasRole\('ADMIN'\)"\n +\+ "denyAll"\n +at rules\.xml:3\n/,
  );
  const [access, ...more] = changesIn('rules.xml').filter(({ source }) => source.line === 3);
  t.deepEqual(more, []);
  t.like(access, { tag: 'security:http', writtenTag: 'http', label: '<intercept-url pattern="/admin/**"> access' });
  t.regex(access.path, /^requestMatcherMap\[bean org\.springframework\..*\]\.constructor-arg\[0\]$/);
});

test('a changed pattern is one change, and an attribute that several beans get is one item', (t) => {
  t.like(
    changesIn('rules.xml').filter(({ source }) => source.line === 4),
    [{ label: '<intercept-url pattern="/tills/**">' }, undefined],
  );
  t.deepEqual(edited.text.match(/<form-login>.*/g), ['<form-login> login-page changed (2 changes)']);
});

test("a Camel step has its route's id and its own line, and the rule on its prefix matches", (t) => {
  t.notRegex(dumped.stderr + edited.stderr, /literal-secret|unused-rule/);
  t.like(changesIn('camel.xml'), [
    { path: 'routes[0].outputs[0].outputs[0].uri', level: 'warn', source: { line: 7 } },
    undefined,
  ]);
  t.true(
    edited.text.includes(
      '<camel:camelContext> camel.xml:2\n    warn  shop: <camel:route id="intake"> <camel:to> uri changed\n',
    ),
  );
});

test('arguments with an index are paired by it', (t) => {
  t.like(changesIn('queue.xml'), [{ path: 'constructor-arg[1]', before: 'true', after: 'false' }, undefined]);
});

test('an inserted endpoint is one addition, which shows what it holds', (t) => {
  t.like(changesIn('endpoints.xml'), [{ change: 'added', source: { line: 2 } }, undefined]);
  t.regex(edited.text, / added\n +\+ .*\(ref new, address="\/new"/);
});

test('the upgrade from Security 6 to 7 gives each tag one heading, and short lines', (t) => {
  const { text, markdown, exitCode } = upgraded;
  t.is(exitCode, 1);
  t.deepEqual(text.match(/(?<=^ {2})<.*/gm), [
    '<security:http> security.xml:2',
    '<security:http> security.xml:3',
    '<security:authentication-manager> security.xml:11',
  ]);
  t.regex(
    text,
    /constructor-arg\[0\] has another class \(6 changes\)\n +- MvcRequestMatcher\(.*\n +\+ PathPatternRequestMatcherFactoryBean\("\/static/,
  );
  t.regex(
    text,
    /\[ExceptionTranslationFilter\].*portResolver removed.*PortResolverImpl#0 removed.*<security:authentication-manager>/s,
  );
  t.deepEqual(
    text.split('\n').filter((line) => line.length > 160),
    [],
  );
  t.true(markdown.includes('- **fail** `<security:intercept-url pattern="/admin/**">` changed in `security.xml:4`'));
});

const pool = 'package shop; public class Pool { public void setSize(int size) {} }';
const configuration = (body) =>
  `package shop; import org.springframework.context.annotation.*; @Configuration class Config { ${body} }`;

test('a bean that moves to a @Bean method is said not to be compared', async (t) => {
  const made = project(t, {
    'app.xml': beans(
      '<bean id="pool" class="shop.Pool"><property name="size" value="20"/></bean><bean class="java.util.Random"/>',
    ),
    '.spring-dumprc.json': { contexts: { app: { files: ['app.xml'] } } },
  });
  const methods = '@Bean Pool pool() { return new Pool(); } @Bean java.util.Random dice() { return null; }';
  await compile(made, { 'shop/Pool.java': pool, 'shop/Config.java': configuration(methods) }, 'spring-6.2');
  const classpath = ['--classpath', classpathOf('spring-6.2', made.at('classes'))];
  await made.run(['dump', ...classpath]);
  made.write({ '.spring-dumprc.json': { contexts: { app: { classes: ['shop.Config'] } } } });
  const { text, changes } = await check(made, ...classpath);
  const note = (method) =>
    `the body of @Bean shop.Config.${method}() is not compared, so check that it sets what the XML did`;
  t.regex(text, /pool moved from XML to a @Bean method.*pool: property size removed/s);
  t.is(text.split(note('pool')).length, 2);
  t.notRegex(text, /factory-bean|autowire /);
  t.like(
    changes.find(({ path }) => path === 'size'),
    { note: note('pool') },
  );
  t.like(
    changes.find(({ bean }) => bean === 'java.util.Random#0'),
    { change: 'removed', note: note('dice') },
  );
});
