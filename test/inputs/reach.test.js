// Neither engine opens a connection, or reads an entity from outside the project and the classpath.
import { once } from 'node:events';
import http from 'node:http';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { jar, manifest } from '../../packages/core/test/classpath/support.js';
import { expandBoth } from '../support/engines.js';
import { beans, project } from '../support/project.js';

const springDtd = 'https://www.springframework.org/dtd/spring-beans-2.0.dtd';
const holding = (text) => `<bean id="a" class="A"><constructor-arg><value>${text}</value></constructor-arg></bean>`;
const withDtd = (subset, text = '&e;', dtd = springDtd) =>
  `<!DOCTYPE beans SYSTEM "${dtd}" [${subset}]>\n<beans>${holding(text)}</beans>`;
const entity = (systemId) => withDtd(`<!ENTITY e SYSTEM "${systemId}">`);
const locating = (location) =>
  beans('<bean id="a" class="A" x:y="z"/>', 'xmlns:x="urn:x"').replace('schemaLocation="', `$&urn:x ${location} `);
const ownSchema = (content, doctype = '') => ({
  'app.xml': locating('x.xsd'),
  'x.xsd': `${doctype}<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:x">${content}</schema>`,
});

/** Each row is `[files, id]`, and runs with and without validation. With no id, the context may also expand. */
async function run(t, table, options) {
  const rows = Object.entries(table).flatMap(([title, [given, id]]) =>
    [true, false].map((validate) => ({
      title: `${title}, validate: ${validate}`,
      request: { files: typeof given === 'string' ? { 'app.xml': given } : given, validate },
      id,
    })),
  );
  const results = await expandBoth(
    rows.map(({ request }) => request),
    options,
  );
  for (const [index, { title, id }] of rows.entries()) {
    for (const [engine, { diagnostics, dump, error }] of Object.entries(results[index])) {
      if (id) t.is(diagnostics?.[0].id, id, `${title}, ${engine}: ${error ?? dump}`);
      t.notRegex(JSON.stringify([diagnostics, dump]), /confidential/, `${title}, ${engine}`);
    }
  }
}

test('no connection is opened', async (t) => {
  let connections = 0;
  const server = http.createServer((_, response) => response.end('confidential'));
  server.on('connection', () => connections++);
  t.teardown(() => server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const xinclude = `<i:include xmlns:i="http://www.w3.org/2001/XInclude" href="${url}/a.xml"/>`;
  await run(
    t,
    {
      'the beans schema': [beans(holding('x')).replace(/http\S+\.xsd/, `${url}/spring-beans.xsd`)],
      'another schema': [locating(`${url}/x.xsd`)],
      "a schema's import": [ownSchema(`<import namespace="urn:y" schemaLocation="${url}/y.xsd"/>`)],
      "a schema's include": [ownSchema(`<include schemaLocation="${url}/y.xsd"/>`)],
      "a schema's DTD": [ownSchema('', `<!DOCTYPE schema SYSTEM "${url}/schema.dtd">`)],
      'a schema mapped to a URL': [locating('http://x.example/mapped.xsd')],
      'a DTD': [withDtd('', 'x', `${url}/own.dtd`), 'no-schema'],
      'an entity': [entity(`${url}/e.txt`), 'forbidden-entity'],
      'an entity in a jar': [entity(`jar:${url}/a.jar!/e.txt`), 'forbidden-entity'],
      'a parameter entity': [withDtd(`<!ENTITY % p SYSTEM "${url}/p.ent">%p;`, 'x'), 'forbidden-entity'],
      'an import': [beans(`<import resource="${url}/a.xml"/>`), 'remote-location'],
      'an import in capitals': [beans(`<import resource="${url.toUpperCase()}/a.xml"/>`), 'remote-location'],
      'an import by a pattern in a jar': [beans(`<import resource="jar:${url}/a.jar!/*.xml"/>`), 'remote-location'],
      'an import with a space before it': [beans(`<import resource=" ${url}/a.xml"/>`)],
      'an import as url:': [beans(`<import resource="url:${url}/a.xml"/>`)],
      "an import from a manifest's Class-Path": [beans('<import resource="classpath:far.xml"/>'), 'missing-import'],
      XInclude: [beans(xinclude)],
      'a properties file': [beans(`<context:property-placeholder location="${url}/a.properties"/>`)],
    },
    {
      shared: {
        'lib.jar': jar(manifest([`Class-Path: ${url}/far.jar ${url}/`])),
        'META-INF/spring.schemas': `http\\://x.example/mapped.xsd=${url}/x.xsd`,
      },
      entries: (folder) => [folder, `${folder}/lib.jar`],
    },
  );
  t.is(connections, 0);
  await fetch(url, { headers: { connection: 'close' } });
  t.is(connections, 1);
});

test('no entity is read from outside the project and the classpath', async (t) => {
  const declaration = '<!ENTITY e "confidential">';
  const outside = project(t, { 'e.txt': 'confidential', 'e.dtd': declaration, 'e.jar': jar({ e: 'confidential' }) });
  const url = pathToFileURL(outside.dir).href;
  const beside = (name, systemId = name) => ({ 'app.xml': entity(systemId), [name]: 'confidential' });
  await run(t, {
    'a path': [entity(outside.at('e.txt')), 'forbidden-entity'],
    'a URL': [entity(`${url}/e.txt`), 'forbidden-entity'],
    'a jar': [entity(`jar:${url}/e.jar!/e`), 'forbidden-entity'],
    'the folder above': [beside('../e.txt'), 'forbidden-entity'],
    'the folder above, escaped': [beside('../e.txt', '%2e%2e/e.txt'), 'forbidden-entity'],
    'the folder above, as file:': [beside('../e.txt', 'file:../e.txt'), 'forbidden-entity'],
    "a folder whose name starts with the project's": [beside('../project2/e.txt'), 'forbidden-entity'],
    'the folder above the classpath': [beside('../../e.txt', 'classpath:../e.txt')],
    'a link': [{ 'app.xml': entity('e.txt'), 'e.txt': { linkTo: outside.at('e.txt') } }, 'forbidden-entity'],
    'a parameter entity': [withDtd(`<!ENTITY % p SYSTEM "${url}/e.dtd">%p;`), 'forbidden-entity'],
    'a DTD': [withDtd('', '&e;', `${url}/e.dtd`)],
    'an entity that does not exist': [entity('gone.txt'), 'missing-file'],
  });
});
