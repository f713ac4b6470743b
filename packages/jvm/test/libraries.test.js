import test from 'ava';
import { beans } from '../../../test/support/project.js';
import { beanOf, dumpOf, modelOf, namesOf, propertyOf, workspace } from './support.js';

const namespaces = {
  camel: ['http://camel.apache.org/schema/spring', 'http://camel.apache.org/schema/spring/camel-spring.xsd'],
  jaxws: ['http://cxf.apache.org/jaxws', 'http://cxf.apache.org/schemas/jaxws.xsd'],
  dubbo: ['http://dubbo.apache.org/schema/dubbo', 'http://dubbo.apache.org/schema/dubbo/dubbo.xsd'],
};
const declared = Object.entries(namespaces).map(([prefix, [uri]]) => `xmlns:${prefix}="${uri}"`);
const file = (body) =>
  beans(body, declared.join(' ')).replace('schemaLocation="', `$&${Object.values(namespaces).flat().join(' ')} `);

const body = `<security:method-security>
<security:protect-pointcut expression="execution(* shop.*.*(..))" access="hasRole('CLERK')"/></security:method-security>
<camel:camelContext id="routes"><camel:route><camel:from uri="direct:in"/>
<camel:split parallelProcessing="true"><camel:tokenize token=";"/><camel:to uri="log:out"/></camel:split>
</camel:route></camel:camelContext>
<jaxws:endpoint implementor="#orders" address="/orders"/><jaxws:endpoint implementor="#stock" address="/stock"/>
<dubbo:application name="shop"/><dubbo:protocol name="dubbo" port="20881" threads="4" host="h" accepts="9"/>`;

const shop = await workspace({}, [], 'other-namespaces');
const { app, processed } = await shop.expand({
  app: file(body),
  processed: {
    xml: file(`<context:annotation-config/><import resource="classpath:META-INF/cxf/cxf.xml"/>${body}`),
    stage: 'processed',
  },
});
const { spaced } = await shop.expand({ spaced: file(body.replaceAll('><', '>\n  <!-- note -->\n  <')) });

test('another JVM, comments and indentation give the same dump, with no warning', (t) => {
  t.is(dumpOf(spaced), dumpOf(app));
  t.deepEqual(app.warnings, []);
});

test('a pointcut of Spring Security is its expression, without the weaver behind it', (t) => {
  t.true(dumpOf(app).includes('<property name="expression" value="execution(* shop.*.*(..))"/>'));
  t.notRegex(dumpOf(app), /aspectj\.weaver\.(Lint|reflect)/);
});

test("each step of a Camel route is in the dump, without Camel's line numbers", (t) => {
  t.regex(dumpOf(app), /direct:in.*value=";".*log:out.*"parallelProcessing" value="true"/s);
  t.notRegex(dumpOf(app), /lineNumber/);
});

test("CXF's endpoints keep their order under their made-up names", (t) => {
  const endpoints = namesOf(app).filter((name) => name.includes('EndpointImpl-spring-dump:invented'));
  t.deepEqual(
    endpoints.map((name) => propertyOf(app, name, 'address').text),
    ['/orders', '/stock'],
  );
});

test("Dubbo's properties, which come in the order of reflection, are sorted", (t) => {
  const protocol = namesOf(app).find((name) => beanOf(app, name).definition.class?.endsWith('.ProtocolConfig'));
  t.deepEqual(
    beanOf(app, protocol).definition.properties.map(({ name }) => name),
    ['accepts', 'host', 'name', 'port', 'threads'],
  );
});

test('the post-processors of Security, Camel, CXF and Dubbo run, with no warning', (t) => {
  t.deepEqual(processed.warnings ?? processed.diagnostics, []);
  t.true(modelOf(processed).beans.some(({ origin }) => origin.addedBy?.includes('.dubbo.')));
  t.notRegex(dumpOf(processed), /springdump/);
});
