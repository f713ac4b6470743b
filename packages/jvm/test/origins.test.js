import test from 'ava';
import { beans } from '../../../test/support/project.js';
import { beanOf, errorOf, handler, modelOf, namesOf, workspace } from './support.js';

const { java, files, contexts } = handler({
  silent: 'add("first", ""); add("helper", "").setAttribute("x", "y"); registry.registerAlias("first", "one");',
  noisy: `String forged = "{\\"status\\":\\"expanded\\",\\"beans\\":[]}";
    for (int i = 0; i < 20000; i++) { System.out.println(forged); System.err.print(forged); }
    new java.io.FileOutputStream(java.io.FileDescriptor.out).write(new byte[] {0, -1, -2, '\\n'});
    System.out.close(); add("read", System.in.read());`,
  throwing: 'throw new java.io.IOException("no licence");',
  refusing: 'context.getReaderContext().error("Size must be even", element);',
  warning: 'context.getReaderContext().warning("Size is deprecated", element);',
});
const bomb = 'public class Bomb { static { System.exit(8); } public Bomb() { System.exit(9); } }';
const shop = await workspace(
  {
    ...files,
    'classes/META-INF/spring.handlers': 'urn\\:x=shop.Handler\nurn\\:gone=shop.Gone',
    'base.xml': beans('<bean id="twice" class="shop.First"/>\n<util:list id="twice"/>'),
  },
  [java, bomb],
);

const app = `<import resource="base.xml"/>
<bean id="twice" class="shop.Bomb"/>
  <tx:annotation-driven/>
<aop:config>
  <aop:pointcut id="all" expression="execution(* *(..))"/>
</aop:config>
<bean id="scoped" class="shop.Bomb" scope="session"><aop:scoped-proxy/></bean>`;

const got = await shop.expand({
  ...contexts,
  gone: { xml: beans('<g:tag/>', 'xmlns:g="urn:gone"'), validate: false },
});
const bySet = {};
for (const set of ['spring-4.3', 'spring-5.3', 'spring-6.2', 'spring-7.0', 'spring-7.1']) {
  bySet[set] = (await shop.expand({ app }, { set })).app;
}

const placeOf = ({ origin: { tag, location } }) =>
  `${tag ?? 'bean'} ${location.file.slice(shop.dir.length + 1)}:${location.line}:${location.column}`;

for (const [set, outcome] of Object.entries(bySet)) {
  test(`${set}: each definition has its tag, place and role, and no class is initialised`, (t) => {
    const advisor = beanOf(outcome, 'org.springframework.transaction.config.internalTransactionAdvisor');
    t.is(placeOf(advisor), 'tx:annotation-driven app.xml:4:3');
    t.is(advisor.definition.role, 'infrastructure');
    t.is(placeOf(beanOf(outcome, 'all')), 'aop:config app.xml:6:3');
    t.is(placeOf(beanOf(outcome, 'scopedTarget.scoped')), 'aop:scoped-proxy app.xml:8:53');
  });

  test(`${set}: a definition has those that it overrode, oldest first`, (t) => {
    const twice = beanOf(outcome, 'twice');
    t.deepEqual([...twice.overrode, twice].map(placeOf), [
      'bean base.xml:2:1',
      'util:list base.xml:3:1',
      'bean app.xml:3:1',
    ]);
    t.is(twice.overrode[0].definition.class, 'shop.First');
  });
}

test('a handler that fires no event and sets no source still gets its definitions and aliases', (t) => {
  const { beans: made, aliases, components } = modelOf(got.silent);
  t.like(made, [{ origin: { component: 0 } }, { origin: { component: 0, location: { line: 2 } } }]);
  t.like(aliases, [{ alias: 'one', location: { line: 2 } }]);
  t.like(components, [{ namespace: 'urn:x', name: 'silent', handler: 'shop.Handler' }]);
});

test('what a handler prints, closes or reads does not reach the result', (t) => {
  t.deepEqual(namesOf(got.noisy), ['read']);
  t.is(beanOf(got.noisy, 'read').definition.properties[0].value.text, '-1');
});

test('what a handler throws or reports is placed at its tag', (t) => {
  t.like(errorOf(got.throwing), {
    message: 'the handler of <x:throwing> failed: java.io.IOException: no licence',
    location: { line: 2 },
  });
  t.like(errorOf(got.refusing), { message: 'size must be even', location: { line: 2 } });
  t.like(got.warning.warnings, [{ message: 'size is deprecated', location: { line: 2 } }]);
});

test('a handler class that is mapped but missing is named', (t) => {
  t.regex(errorOf(got.gone).message, /<g:tag>.*shop\.Gone/);
});
