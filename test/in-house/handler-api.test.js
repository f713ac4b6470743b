// Each clause of the handler API, against the same handler written with Spring's classes.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import test from 'ava';
import * as esbuild from 'esbuild';
import { javac } from '../../packages/core/test/classpath/support.js';
import { agreeOn, refused } from '../support/engines.js';
import { beans, jars, root } from '../support/project.js';
import kit from './kit.js';

const element = (name) => `<element name="${name}"><complexType>
  <sequence><any processContents="lax" minOccurs="0" maxOccurs="unbounded"/></sequence>
  ${name === 'sized' ? '<attribute name="size" type="int" default="8"/>' : ''}<anyAttribute processContents="skip"/>
</complexType></element>`;
const shared = {
  'META-INF/spring.handlers': 'urn\\:kit=KitHandler',
  'META-INF/spring.schemas': 'http\\://kit.example/kit.xsd=kit.xsd',
  'kit.xsd': `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:kit">
    ${[...Object.keys(kit.parsers), 'wrap', 'note'].map(element).join('')}</schema>`,
};
const app = (body, attributes = '') =>
  beans(body, `xmlns:k="urn:kit" ${attributes}`).replace('schemaLocation="', '$&urn:kit http://kit.example/kit.xsd ');
const holding = (value, attributes = '') =>
  app(`<bean id="outer" class="A" ${attributes}><property name="x">${value}</property></bean>`);
const named =
  (...names) =>
  (t, { model, error }) =>
    t.deepEqual(
      model ? [...model.beans.map(({ name }) => name), ...model.aliases.map(({ alias }) => `=${alias}`)] : error,
      names,
    );

agreeOn(
  test,
  {
    'the id comes from id, and aliases from name': [app('<k:plain id="a" name="b, c"/>'), named('a', '=b', '=c')],
    'a top-level tag needs an id': [app('\n<k:plain/>'), refused(/^app.xml:3 invalid-bean: .*\bid\b/i)],
    'an id can always be generated': [app('<k:generated id="a"/><k:generated/>'), named('kit.Part#0', 'kit.Part#1')],
    'an id can be generated as a fallback': [app('<k:fallback id="a"/><k:fallback/>'), named('a', 'kit.Part#0')],
    'a hook resolves the id, and name need not be aliases': [app('<k:keyed id="a" name="b"/>'), named('kit.b')],
    'a hook registers': [app('<bean id="a" class="A"/><k:once id="a" name="x"/><k:once id="b"/>'), 'id="a" class="A"'],
    'a hook post-processes the component': [app('<k:announced id="a"/>'), '<property name="announcedAs" value="a"/>'],
    'with events off, that hook does not run': [app('<k:quiet id="a"/>'), '<bean id="a" class="kit.Part"/>'],
    'a nested tag is not registered': [holding('<k:announced id="a" name="b"/>'), named('outer')],
    'a nested tag takes the scope around it': [
      holding('<list><k:plain/><k:generated/></list>', 'scope="request"'),
      (t, { model }) =>
        t.deepEqual(
          model.beans[0].definition.properties[0].value.items.map(({ name, definition }) => [name, definition.scope]),
          [
            [undefined, 'request'],
            [undefined, 'request'],
          ],
        ),
    ],
    'a single bean follows default-lazy-init': [
      app('<k:plain id="a"/>', 'default-lazy-init="true"'),
      'lazy-init="true"',
    ],
    'attributes map to properties': [
      app('<k:simple xmlns:x="urn:x" id="a" pool-size="3" enabled=""/>'),
      'class="kit.Simple"><property name="enabled" value=""/><property name="poolSize" value="3"/></bean>',
    ],
    "the schema's defaults are filled in": [app('<k:sized id="a"/>'), '<value type="java.lang.Integer">8</value>'],
    "the schema's types normalise values": [app('<k:sized id="a" size=" 9 "/>'), '>9</value>'],
    'an error has the line of its tag': [
      app('\n\n<k:sized id="a" size="-1"/>'),
      refused(/^app.xml:4 .*size is negative/),
    ],
    'a tag carries the attributes and children of a bean': [
      app(
        `<k:standard id="a" abstract="true" init-method="go" depends-on="b,c" scope="prototype">
          <constructor-arg index="1" value="one"/><qualifier value="main"/>
          <property name="x"><map><entry key="k"><k:plain/></entry></map></property></k:standard>`,
        'default-destroy-method="stop" default-autowire="byName"',
      ),
      (t, { model }) =>
        t.like(model.beans[0].definition, {
          abstract: true,
          initMethod: 'go',
          destroyMethod: 'stop',
          autowire: 'byName',
          constructorArgs: [{ index: 1 }],
          properties: [{ name: 'x' }],
        }),
    ],
    'the children of a composite are its components': [
      app('<k:group>\n<bean id="a" class="A" p:x="1"/>\n<bean class="B"/></k:group>'),
      (t, { model: { beans: made, components } }) =>
        t.deepEqual(
          made.map(({ origin }) => [origin.location.line, components[components[origin.component].parent].name]),
          [
            [3, 'group'],
            [4, 'group'],
          ],
        ),
    ],
    'a tag that gives no bean is no value': [holding('<k:group/>'), refused(/^app.xml:2 invalid-bean/)],
    'an attribute decorates': [app('<bean id="a" class="A" k:tier="gold"/>'), '<property name="tier" value="gold"/>'],
    'a child decorates, after the attributes': [
      app('<bean id="a" name="b" class="A" k:tier="gold"><k:wrap/></bean>'),
      '<bean id="a.target" class="A"><property name="tier" value="gold"/>',
    ],
    'a decorator that returns nothing leaves the bean': [
      app('<bean id="a" class="A"><k:note/></bean>'),
      '<bean id="a" class="A"/>',
    ],
    'a tag without a parser is refused': [app('<k:wrap/>'), refused(/^app.xml:2 .*wrap/)],
    'an attribute without a decorator is refused': [app('<bean class="A" k:teir="x"/>'), refused(/^app.xml:2 .*teir/)],
  },
  {
    shared,
    handlers: new Map([['urn:kit', { handler: kit, file: 'kit.js' }]]),
    async entries(folder) {
      await javac([fileURLToPath(new URL('KitHandler.java', import.meta.url))], folder, jars('spring-6.2'));
      return [folder];
    },
  },
);

test('the built-in handlers reach the engine only through the public API', async (t) => {
  const { metafile } = await esbuild.build({
    absWorkingDir: path.join(root, 'packages/core/src/engine'),
    entryPoints: ['handlers/built-in.ts'],
    bundle: true,
    platform: 'node',
    packages: 'external',
    write: false,
    metafile: true,
  });
  const files = Object.keys(metafile.inputs);
  t.true(files.includes('handlers/mvc.ts'));
  t.deepEqual(
    files.filter((file) => /^(reader|\.\.\/xml)\//.test(file)),
    [],
  );
  // Beside the API they use facts about Spring's versions, the reader of class files, and the exported DumpError.
  const allowed = /^(handler-api\/index\.ts$|handlers\/|spring\/|scan\/|\.\.\/util\/diagnostic\.ts$|node:)/;
  const imported = files
    .filter((file) => file.startsWith('handlers/'))
    .flatMap((file) => metafile.inputs[file].imports);
  t.deepEqual(
    imported.map((each) => each.path).filter((file) => !allowed.test(file)),
    [],
  );
});
