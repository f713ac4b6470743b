// Bad input ends in a message with the file, the line and a remedy, from either engine.
import test from 'ava';
import { agreeOn, refused } from '../support/engines.js';
import { beans, classpathOf, project } from '../support/project.js';

const at =
  (place, pattern = /./) =>
  (t, { error = '', diagnostics: [{ message, remedy } = {}] = [] }, engine) => {
    t.true(error.startsWith(`${place}: `), `${engine}: ${error}`);
    t.regex(error, pattern, engine);
    t.regex(remedy ?? '', /^[A-Z].*[.?]$/, engine);
    t.notRegex(message, /\n|Exception|cvc-/, engine);
  };
const lax = (text) => ({ files: { 'app.xml': text }, validate: false });
const importing = (name) => beans(`<import resource="${name}"/>`);
const misspelt = beans('<bean id="a" class="A" colour="red"/>');

agreeOn(test, {
  'an empty file': ['', at('app.xml:1 malformed-xml')],
  'an import of a folder of contexts': [
    { files: { 'app.xml': importing('conf/'), 'conf/a.xml': beans('') } },
    at('app.xml:2 missing-import', /conf\/ is a folder.*conf\/\*\.xml/),
  ],
  'a file that is not XML': ['a=b\n', at('app.xml:1 malformed-xml')],
  'a blank line before the declaration': [`\n<?xml version="1.0"?>${beans('')}`, at('app.xml:2 malformed-xml')],
  'a tag that is not closed': [beans('<bean class="A">'), at('app.xml:3 malformed-xml', /bean/)],
  'a bare ampersand': [beans('<bean class="A" p:url="a?b=1&c=2"/>\n<!-- ; -->'), at('app.xml:2 malformed-xml')],
  'an unquoted attribute': [beans('<bean class=A/>'), at('app.xml:2 malformed-xml')],
  'a repeated attribute': [beans('<bean class="A" class="B"/>'), at('app.xml:2 malformed-xml', /class/)],
  'an entity of HTML': [beans('<description>&nbsp;</description>'), at('app.xml:2 malformed-xml', /nbsp/)],
  'a control character': [beans('<description>\x1b</description>'), at('app.xml:2 malformed-xml')],
  'two hyphens in a comment': [beans('<!-- a -- b -->'), at('app.xml:2 malformed-xml')],
  'an undeclared prefix': [beans('<shop:job/>'), at('app.xml:2 malformed-xml', /shop/)],
  'merge-conflict markers': [beans('<<<<<<< HEAD\n=======\n>>>>>>> main'), at('app.xml:2 malformed-xml')],
  'text after the root': [`${beans('')}more`, at('app.xml:4 malformed-xml')],
  ...Object.fromEntries(
    [
      'PUBLIC "-//SPRING//DTD BEAN 2.0//EN"\u00a0"spring-beans.dtd"',
      'PUBLIC "-//SPRING//DTD <BEAN>//EN" "spring-beans.dtd"',
      '[<!ENTITY e\u00a0"x">]',
      '[<!ENTITY e "\f">]',
      '[<!ELEMENT e (a,b|c)>]',
      '[<!ELEMENT e (#PCDATA|a)>]',
      '[<!ATTLIST e a (x|) "x">]',
      '[<!NOTATION n "x">]',
      '[<?1?>]',
    ].map((rest) => [
      `the DOCTYPE ${JSON.stringify(rest)}`,
      [lax(`<!DOCTYPE beans ${rest}><beans/>`), at('app.xml:1 malformed-xml')],
    ]),
  ),
  'a schema that only a later namespace imports': [
    beans('<util:list id="a"/>').replace(/(?<=schemaLocation=")\S+ \S+/, ''),
    refused(/^declined: xsi:schemaLocation gives no schema for \S+beans|^app.xml:1 invalid-xml/),
  ],
  'an attribute that the schema lacks': [misspelt, at('app.xml:2 invalid-xml', /colour/)],
  'the same without validation': [lax(misspelt), '<bean id="a" class="A"/>'],
  'a tag that the schema lacks': [
    beans('<bean class="A">\n<proprety/></bean>'),
    at('app.xml:3 invalid-xml', /proprety/),
  ],
  'a tag that the DTD lacks': [
    '<!DOCTYPE beans SYSTEM "spring-beans.dtd">\n<beans>\n<bean class="A"><lst/></bean></beans>',
    at('app.xml:3 invalid-xml', /lst/),
  ],
  'a file with neither schema nor DTD': ['<beans><bean id="a" class="A"/></beans>', at('app.xml:1 invalid-xml')],
  'that file without validation': [lax('<beans><bean id="a" class="A"/></beans>'), '<bean id="a" class="A"/>'],
  'a schema version that does not exist': [
    beans('').replace('beans.xsd', 'beans-9.9.xsd'),
    at('app.xml:1 no-schema', /9\.9/),
  ],
  'a handler that is not on the classpath': [
    beans('<security:http/>'),
    at('app.xml:2 no-handler', /spring-security-config/),
  ],
  'that handler without validation': [lax(beans('<security:http/>')), at('app.xml:2 no-handler')],
  'a name used twice': [
    beans('<bean id="a" class="A"/>\n<bean id="a" class="B"/>'),
    at('app.xml:3 invalid-bean', /'a'/),
  ],
  'a missing import': [importing('gone.xml'), at('app.xml:2 missing-import', /gone\.xml/)],
  'a missing import from the classpath': [importing('classpath:gone.xml'), at('app.xml:2 missing-import')],
  'an import of a folder': [{ files: { 'app.xml': importing('a'), 'a/b': '' } }, refused(/missing-import/)],
  'an import whose placeholder has no value': [importing('${HOME}.xml'), at('app.xml:2 missing-import', /HOME/)],
  'an import cycle': [
    { files: { 'app.xml': importing('a/b.xml'), 'a/b.xml': importing('../app.xml') } },
    at('a/b.xml:2 import-cycle'),
  ],
});

test('the CLI prints the chain of imports, exits 2 and leaves the snapshot', async (t) => {
  const p = project(t, {
    '.spring-dumprc.json': { contexts: { app: { files: ['root.xml'] } } },
    'root.xml': importing('web/app.xml'),
    'web/app.xml': beans('<bean class="A"/>'),
  });
  const dump = (engine) => p.run(['dump', '--engine', engine, '--classpath', classpathOf('spring-6.2')]);
  await dump('native');
  const snapshot = p.read('spring-dump/app.xml');
  p.write({ 'web/app.xml': beans('    <security:http/>') });
  const stderr = `web/app.xml:2:5 error no-handler: nothing on the classpath handles <security:http>
  imported from root.xml:2
  Add org.springframework.security:spring-security-config to the project's dependencies.\n`;
  for (const engine of ['native', 'jvm']) t.like(await dump(engine), { exitCode: 2, stdout: '', stderr }, engine);
  t.is(p.read('spring-dump/app.xml'), snapshot);
});
