import test from 'ava';
import fc from 'fast-check';
import { anyModel, modelOf } from '../../../../test/support/models.js';
import { readDump } from '../../src/dump/read.js';
import { writeDump, writeJsonDump } from '../../src/dump/write.js';

for (const style of ['plain', 'compact', 'dtd']) {
  test(`a model read back from its ${style} dump equals itself, also with CRLF`, (t) => {
    fc.assert(
      fc.property(anyModel, (model) => {
        const text = writeDump(model, { style, order: 'registration' });
        return [text, text.replaceAll('\n', '\r\n')].every((saved) => t.deepEqual(readDump(saved, 'x'), model));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
}

test('the layout of format 1', (t) => {
  const model = modelOf(`<alias name="b" alias="c"/>
    <!-- from <tx:advice> --><bean id="b" class="B" scope="prototype" lazy-init="true">
      <property name="lines"><value>one\n two</value></property><meta key="spring-dump:role" value="support"/>
      <property name="inner"><bean class="I"><constructor-arg><ref bean="a"/></constructor-arg></bean></property>
    </bean><bean id="a" class="A"/>`);
  t.is(
    writeDump(model),
    `<?xml version="1.0" encoding="UTF-8"?>
<?spring-dump format="1"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="a" class="A"/>

  <!-- from <tx:advice> -->
  <bean id="b" class="B"
        scope="prototype"
        lazy-init="true">
    <meta key="spring-dump:role" value="support"/>
    <property name="lines">
      <value>one
 two</value>
    </property>
    <property name="inner">
      <bean class="I">
        <constructor-arg ref="a"/>
      </bean>
    </property>
  </bean>

  <alias name="b" alias="c"/>

</beans>
`,
  );
});

test('beans are sorted by code point, not by locale or UTF-16', (t) => {
  const model = modelOf(['😀', 'a', '\uff21', 'B', 'é'].map((id) => `<bean id="${id}" class="A"/>`).join(''));
  const { beans } = JSON.parse(writeJsonDump(model));
  t.deepEqual(
    beans.map(({ name }) => name),
    ['B', 'a', 'é', '\uff21', '😀'],
  );
});

test('the compact style moves only what keeps its order and type', (t) => {
  const text = writeDump(
    modelOf(`<bean id="a" class="A"><constructor-arg index="0" ref="r"/><constructor-arg index="1" type="int" value="1"/>
      <property name="z" value="1"/><property name="b" value="2"/><property name="c" ref="r"/></bean>`),
    { style: 'compact' },
  );
  t.deepEqual(text.match(/(xmlns:)?\b[pc](:[\w-]+)?(?==)/g), ['xmlns:c', 'xmlns:p', 'c:_0-ref', 'p:b', 'p:c-ref']);
  t.regex(text, /<constructor-arg index="1" type="int" value="1"\/>\s+<property name="z" value="1"\/>/);
});

test('the compact style keeps an argument with white space around it as an element', (t) => {
  const body = '<bean id="a"><constructor-arg index="0" value=" 1"/><constructor-arg name="b" value="2 "/></bean>';
  t.notRegex(writeDump(modelOf(body), { style: 'compact' }), /c:/);
});

test('the dtd style declares what the DTD lacks', (t) => {
  const doctype = (body) => /<!DOCTYPE[\s\S]*(?=\n<beans>)/.exec(writeDump(modelOf(body), { style: 'dtd' }))[0];
  t.notRegex(doctype('<bean id="a" class="A"/>'), /ATTLIST/);
  t.regex(doctype('<bean id="A#0" class="A" primary="true"/>'), /BEAN 2.0.*\n.*bean id CDATA.*\n.*bean primary CDATA/);
  t.regex(doctype('<bean id="a"><qualifier type="Q"/></bean>'), /^<!DOCTYPE beans \[[\s\S]*<!ELEMENT qualifier ANY>/);
});

test('tags that were not expanded are written back with their namespaces', (t) => {
  const model =
    modelOf(`<x:http xmlns:x="http://a.example/web" b="1"><x:rule>a <x:b/> c</x:rule><property name="p"/></x:http>
    <bean id="a" xmlns:y="http://b.example/web" y:mark="1"><y:proxy/><property name="p"><y:list/></property></bean>`);
  const text = writeDump(model);
  t.regex(text, /xmlns:web="http:\/\/b.example\/web"\s+xmlns:web2="http:\/\/a.example\/web"/);
  t.deepEqual(readDump(text, 'x'), model);
  t.throws(() => writeDump(model, { style: 'dtd' }), { message: /dtd style cannot hold/ });
});

test("a property's meta moves to the bean where the schema has no room for it", (t) => {
  const model = modelOf(`<bean id="a"><property name="one" value="1"><meta key="k" value="v"/></property>
    <property name="two"><meta key="k" value="v"/><list/></property></bean>`);
  const text = writeDump(model);
  t.regex(text, /<property name="one" value="1">\s+<meta key="k" value="v"\/>/);
  t.regex(text, /<meta key="spring-dump:property-meta:two" value=".*"\/>\s+<property name="two">\s+<list\/>/);
  t.deepEqual(readDump(text, 'x'), model);
});
