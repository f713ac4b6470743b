import test from 'ava';
import { beans, classpathOf, jars, project } from '../support/project.js';

/** A context that also gives `prefix` a namespace and, if there is one, a schema. */
const using = (prefix, namespace, schema, body) =>
  beans(body, `xmlns:${prefix}="${namespace}"`).replace(
    /(?<=schemaLocation=")/,
    schema ? `${namespace} ${schema} ` : '',
  );

const contextsOf = (files) =>
  Object.fromEntries(Object.keys(files).map((file) => [file.replace('.xml', ''), { files: [file] }]));

test("ActiveMQ's property editors hold nothing, so they get no warning", async (t) => {
  const core = 'http://activemq.apache.org/schema/core';
  const shop = project(t, {
    'app.xml': using('amq', core, `${core}/activemq-core.xsd`, '<amq:broker persistent="false"/>'),
  });
  const { stdout, stderr } = await shop.run(['expand', 'app.xml', '--classpath', classpathOf('noisy-libraries')]);
  t.is(stderr, '');
  t.regex(stdout, /BooleanEditor[\s\S]*<property name="value" value="false"\/>/);
});

test('both engines give the same help for a schema or a namespace', async (t) => {
  const spring = 'http://www.springframework.org/schema';
  const annotations = (schema) => using('x', `${spring}/context`, schema, '<x:annotation-config/>');
  const files = {
    'misspelt.xml': annotations(`${spring}/context/spring-contex.xsd`),
    'future.xml': annotations(`${spring}/context/spring-context-9.9.xsd`),
    'unnamed.xml': annotations(),
    'absent.xml': using('x', `${spring}/security`, `${spring}/security/spring-security.xsd`, '<x:http/>'),
    'moved.xml': using('x', 'http://activemq.example/schema/core', 'http://activemq.example/a.xsd', '<x:broker/>'),
    'imported.xml': using('x', `${spring}/ldap`, `${spring}/ldap/spring-ldap.xsd`, '<x:ldap-template/>'),
  };
  const config = { classpath: jars('noisy-libraries'), contexts: contextsOf(files) };
  const shop = project(t, { '.spring-dumprc.json': config, ...files });
  const [native, jvm] = [await shop.run(['dump', '--engine', 'native']), await shop.run(['dump', '--engine', 'jvm'])];
  // The native engine leaves the last of these to the JVM, as it has no handler for LDAP.
  t.is(jvm.stderr.split('imported.xml')[0], native.stderr.split('imported.xml')[0]);
  const errors = Object.fromEntries(jvm.stderr.split(/^(?=\w)/m).map((text) => [/^\w+/.exec(text)[0], text]));
  t.regex(errors.misspelt, /Did you mean \S+\/spring-context\.xsd\?/);
  t.regex(errors.future, /do not have that version\. Write \S+\/spring-context\.xsd\./);
  t.regex(errors.unnamed, /Add "\S+\/context \S+\/spring-context\.xsd" to xsi:schemaLocation/);
  t.regex(errors.absent, /Add org\.springframework\.security:spring-security-config/);
  t.regex(errors.moved, /Did you mean .*http:\/\/activemq\.apache\.org\/schema\/core/);
  t.regex(errors.imported, /spring-repository\.xsd, which spring-ldap\.xsd imports,[\s\S]*Add \S+:spring-data-commons/);
});

test('doctor suggests the namespace that an older Dubbo has', async (t) => {
  const apache = 'http://dubbo.apache.org/schema/dubbo';
  const shop = project(t, {
    'app.xml': using('dubbo', apache, `${apache}/dubbo.xsd`, '<dubbo:application name="a"/>'),
  });
  const { stdout } = await shop.run(['doctor', 'app.xml', '--classpath', classpathOf('dubbo-2.5')]);
  t.regex(stdout, /Did you mean http:\/\/code\.alibabatech\.com\/schema\/dubbo\?/);
  t.regex(stdout, /Did you mean http:\/\/code\.alibabatech\.com\/schema\/dubbo\/dubbo\.xsd\?/);
});

test('a warning about a file that two contexts read is said once', async (t) => {
  const shop = project(t, {
    '.spring-dumprc.json': {
      classpath: jars('spring-6.2'),
      contexts: { a: { files: ['app.xml'] }, b: { files: ['app.xml'] } },
    },
    'app.xml': beans('<context:component-scan base-package="none"/><bean id="a" class="A" p:password="x"/>'),
  });
  const { stderr } = await shop.run(['dump']);
  t.deepEqual(stderr.match(/(?<=warning )(empty-scan|literal-secret)/g), ['empty-scan', 'literal-secret']);
});
