import test from 'ava';
import { SaxesParser } from 'saxes';
import { modelOf } from '../../../../test/support/models.js';
import { judge } from '../../src/judge/judge.js';
import { comparisonOf } from '../../src/judge/result.js';
import { wantsColour } from '../../src/reports/colour.js';
import { report } from '../../src/reports/report.js';

const options = { cwd: '/repo/shop', repository: '/repo', acceptCommand: 'mvn spring-dump:dump' };

function compared(before, after) {
  const model = modelOf(after);
  for (const bean of model.beans)
    bean.origin = { tag: 'tx:advice', location: { file: '/repo/shop/my app.xml', line: 14, column: 3 } };
  return comparisonOf([
    judge('root', { model: modelOf(before), dumpFile: '/repo/shop/spring-dump/root.xml' }, { model }, {}),
  ]);
}

const bean = (id, value) =>
  `<!-- from <tx:advice> --><bean id="${id}" class="A"><property name="p" value="${value}"/></bean>`;
const simple = compared(`${bean('a', 1)}${bean('b', 1)}<bean id="gone" class="G"/>`, bean('a', 2) + bean('b', 3));

test('text groups changes under their tag, shows a diff and ends in the command', (t) => {
  t.is(
    report(simple, 'text', options),
    `root: 3 failing changes (spring-dump/root.xml)

  <tx:advice> my app.xml:14
    fail  a: property p changed
          - "1"
          + "2"
    fail  b: property p changed
          - "1"
          + "3"

  <bean> spring-dump/root.xml
    fail  gone removed
          - G

--- a/spring-dump/root.xml
+++ b/spring-dump/root.xml
@@ -7,4 +7,4 @@
   <!-- from <tx:advice> -->
   <bean id="a" class="A">
-    <property name="p" value="1"/>
+    <property name="p" value="2"/>
   </bean>
@@ -12,4 +12,4 @@
   <!-- from <tx:advice> -->
   <bean id="b" class="A">
-    <property name="p" value="1"/>
+    <property name="p" value="3"/>
   </bean>
@@ -17,1 +16,0 @@
-  <bean id="gone" class="G"/>

If the changes are intended, accept them with:
  mvn spring-dump:dump
`,
  );
});

test('colour is for terminals, and NO_COLOR turns it off', (t) => {
  t.true(report(simple, 'text', { ...options, colour: true }).includes('\u001b[31mfail'));
  const terminal = { isTTY: true };
  t.deepEqual(
    [wantsColour(terminal, {}), wantsColour(terminal, { NO_COLOR: '1' }), wantsColour({}, {})],
    [true, false, false],
  );
});

test('JSON has the keys of the contract, and places a removed bean in the snapshot', (t) => {
  const source = { file: 'my app.xml', line: 14 };
  t.like(JSON.parse(report(simple, 'json', options)).contexts, [
    {
      name: 'root',
      status: 'failed',
      changes: [
        { bean: 'a', change: 'property', path: 'p', before: '1', after: '2', level: 'fail', source },
        { bean: 'b' },
        { bean: 'gone', change: 'removed', after: null, source: { file: 'spring-dump/root.xml', line: 17 } },
      ],
    },
  ]);
});

test('SARIF and annotations point at the source line, from the top of the repository', (t) => {
  const {
    version,
    runs: [{ results, tool }],
  } = JSON.parse(report(simple, 'sarif', options));
  t.is(version, '2.1.0');
  t.deepEqual(results[0].locations, [
    { physicalLocation: { artifactLocation: { uri: 'shop/my%20app.xml' }, region: { startLine: 14 } } },
  ]);
  t.true(results.every(({ ruleId }) => tool.driver.rules.some(({ id }) => id === ruleId)));
  t.regex(
    report(simple, 'github', options),
    /^::error file=shop\/my app.xml,line=14,title=spring-dump property::a: property p changed%0A/,
  );
});

test('a missing snapshot fails in every format', (t) => {
  const missing = comparisonOf([
    { name: 'root', status: 'missing', file: '/repo/shop/root.xml', changes: [], diff: [] },
  ]);
  const marks = {
    text: /no snapshot/,
    markdown: /no snapshot/,
    json: /"missing"/,
    sarif: /"error"/,
    junit: /<failure/,
    github: /^::error/,
  };
  for (const [format, mark] of Object.entries(marks)) t.regex(report(missing, format, options), mark);
});

test('names and values stay text', (t) => {
  const hostile = '``` &lt;script&gt;]]&gt; @all [a](b) %0A&#10;::error::x&#13;&#10;##[error]&#155;31m';
  const comparison = compared(bean(hostile, 1), bean(hostile, hostile));
  const text = report(comparison, 'text', options);
  t.notRegex(text, /^\s*::|##\[|[\r\u009b]/m);
  const github = report(comparison, 'github', options);
  t.is(github.trimEnd().split(/[\r\n]/).length, 1);
  t.true(github.includes('%250A'));
  const markdown = report(comparison, 'markdown', options).replace(/(`+)[^`][\s\S]*?(?<!`)\1(?!`)/g, '');
  t.notRegex(markdown, /script|@all|\[a\]/);
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => elements.push(name));
  parser.write(report(comparison, 'junit', options)).close();
  t.deepEqual(elements, ['testsuites', 'testsuite', 'testcase', 'failure']);
  t.is(
    JSON.parse(report(comparison, 'json', options)).contexts[0].changes[0].after,
    '``` <script>]]> @all [a](b) %0A\n::error::x\r\n##[error]\u009b31m',
  );
});

test('a long value is cut to where it differs', (t) => {
  const long = 'x'.repeat(5000);
  t.regex(
    report(compared(bean('a', `${long}old${long}`), bean('a', `${long}new${long}`)), 'text', options),
    /- …x+oldx+…\n +\+ …x+newx+…/,
  );
});

test('many changes give reports of bounded length that say what is left out', (t) => {
  const many = (value) => Array.from({ length: 2000 }, (_, at) => bean(`b${at}`, value.repeat(300))).join('');
  const comparison = compared(many('é'), many('ü'));
  const markdown = report(comparison, 'markdown', options);
  t.true(Buffer.byteLength(markdown) < 65_536);
  t.is(markdown.match(/^- \*\*fail/gm).length + Number(/and (\d+) more changes/.exec(markdown)[1]), 2000);
  t.regex(markdown, /`mvn spring-dump:dump`\n$/);
  const text = report(comparison, 'text', options);
  t.true(text.split('\n').length < 800);
  t.regex(text, /1800 more changes[\s\S]*rest of the diff is left out/);
});
