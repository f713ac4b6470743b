import fs from 'node:fs';
import test from 'ava';
import { unzipSync, zipSync } from 'fflate';
import { beans, jars, project } from '../../../../test/support/project.js';
import { examine, findings } from './support.js';

const spring = 'http://www.springframework.org/schema';
const ours = 'http://shop.example/jobs';
const utilHandler = 'org.springframework.beans.factory.xml.UtilNamespaceHandler';
const jar = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])), {
    level: 0,
  });
const entry = (key, value) => `${key.replace(':', '\\:')}=${value}\n`;
const xsd = (namespace, body) =>
  `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="${namespace}">${body}</schema>`;
const withJob = beans('<j:list id="a"/>', `xmlns:j="${ours}"`).replace('schemaLocation="', `$&${ours} ${ours}.xsd `);
const jobs = (handler, imports = '') => ({
  'app.xml': withJob,
  'classes/META-INF/spring.handlers': entry(ours, handler),
  'classes/META-INF/spring.schemas': entry(`${ours}.xsd`, 'jobs.xsd'),
  'classes/jobs.xsd': xsd(ours, `${imports}<element name="list"/>`),
});
const classes = { classpath: ['classes'] };

findings(test, {
  'each namespace has its handler, jar and schema': [
    beans('<util:list id="a"/>'),
    [],
    /schema\/util\n +handler +\S+UtilNamespaceHandler\n +jar +spring-beans-6\.2\.19\.jar\n +schema +\S+spring-util\.xsd\n.*jar!\/org[\s\S]*Other namespaces[\s\S]*TxNamespaceHandler[\s\S]*No findings/,
  ],
  'a well-known namespace with no handler names its artifact': [
    beans('<security:http/>'),
    ['fail no-handler', 'fail remote-schema'],
    /app\.xml:2:1 error no-handler.*\n.*org\.springframework\.security:spring-security-config/,
  ],
  'a misspelt namespace gets the similar one': [
    beans('<u:list/>', `xmlns:u="${spring}/utl"`),
    ['fail no-handler'],
    /no-handler[\s\S]*schema\/util/,
    { validate: false },
  ],
  'a handler whose class is missing': [
    jobs('shop.Gone'),
    ['fail missing-handler-class'],
    /shop\.Gone, is not on the classpath\n +named in classes\/META-INF\/spring\.handlers/,
    classes,
  ],
  'a schema version that the jars lack would be fetched': [
    beans('<util:list id="a"/>').replace('spring-util.xsd', 'spring-util-9.9.xsd'),
    ['fail remote-schema'],
    /spring-util-9\.9\.xsd from the network\n.*Write \S+spring-util\.xsd/,
  ],
  'so would one that another schema imports, and the chain is given': [
    jobs(utilHandler, '<import namespace="urn:far" schemaLocation="http://shop.example/far.xsd"/>'),
    ['fail remote-schema'],
    /fetch the schema http:\/\/shop\.example\/far\.xsd from the network\n +imported by http:\/\/shop\.example\/jobs\.xsd/,
    classes,
  ],
  'jars that map one namespace differently': [
    {
      'app.xml': beans(''),
      'a.jar': jar({ 'META-INF/spring.handlers': entry(ours, 'a.Handler') }),
      'b.jar': jar({ 'META-INF/spring.handlers': entry(ours, 'b.Handler') }),
    },
    ['warn conflicting-mapping'],
    /wins: b\.Handler, in b\.jar!.*\n +loses: a\.Handler, in a\.jar!/,
    { classpath: ['a.jar', 'b.jar'] },
  ],
  'malformed XML is a finding, and what went unchecked is said': [
    '<beans>',
    ['fail expansion-failed'],
    /Not checked\n +the beans of 'app'/,
  ],
});

/** Spring's jars in one. Without `merge`, the first spring.handlers and spring.schemas are the only ones. */
function shaded(merge) {
  const files = {};
  for (const file of jars('spring-6.2')
    .filter((name) => /spring-(beans|core|context|tx|aop)-\d/.test(name))
    .sort()) {
    const filter = ({ name }) => /(Handler\.class|\.xsd|spring\.(handlers|schemas))$/.test(name);
    for (const [name, bytes] of Object.entries(unzipSync(fs.readFileSync(file), { filter }))) {
      const joins = merge && name.startsWith('META-INF') && files[name];
      files[name] = joins ? Buffer.concat([files[name], Buffer.from('\n'), bytes]) : (files[name] ?? bytes);
    }
  }
  return files;
}

test('a shaded jar or a war that lost mappings is found, and one that merged them is not', async (t) => {
  const war = (files) => jar({ 'WEB-INF/lib/all.jar': jar(files) });
  const look = (artifact, bytes) =>
    examine(t, { 'app.xml': beans('<tx:annotation-driven/>'), [artifact]: bytes }, { artifact });
  const lost = await look('app.jar', jar(shaded(false)));
  t.deepEqual([...new Set(lost.found)], ['fail lost-mapping']);
  t.regex(lost.text, /app\.jar has lost the handler of <tx:annotation-driven>[\s\S]*AppendingTransformer/);
  t.regex(lost.text, /has lost the schema \S+spring-tx\.xsd/);
  t.deepEqual((await look('app.war', war(shaded(false)))).found, lost.found);
  t.deepEqual((await look('app.jar', jar(shaded(true)))).found, []);
});

test('the command exits with 1 on a finding that fails, and the config gives each id its level', async (t) => {
  const shop = project(t, { 'app.xml': beans('<bean id="a" class="java.lang.Object" depends-on="b"/>') });
  const run = (doctor) => {
    shop.write({ '.spring-dumprc.json': { classpath: jars('spring-6.2'), doctor } });
    return shop.run(['doctor', 'app.xml', '--format', 'json']);
  };
  const failed = await run({});
  t.is(failed.exitCode, 1);
  t.like(JSON.parse(failed.stdout).findings, [
    { id: 'missing-bean', level: 'fail', location: { file: 'app.xml', line: 2 } },
  ]);
  t.is((await run({ 'missing-bean': 'warn' })).exitCode, 0);
  const misspelt = await run({ 'missing-beans': 'warn' });
  t.is(misspelt.exitCode, 2);
  t.regex(misspelt.stderr, /"missing-bean"/);
});
