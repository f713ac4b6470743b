import test from 'ava';
import { beanOf, dumpOf, errorOf, handler, modelOf, namesOf, propertyOf, workspace } from './support.js';

const members = `
  static int counter;
  static final long SEED = new Random().nextLong();
  enum Colour { RED, GREEN, BLUE }
  static class Limit { int max = 3; boolean strict; String unit = "s"; Object next; }
  /** Stands in for the order of identity hashes, which only differs most of the time. */
  static List<String> shuffled() {
    List<String> letters = Arrays.asList("a", "b", "c");
    if (!new java.io.File("flip").delete()) {
      try { new java.io.File("flip").createNewFile(); } catch (java.io.IOException error) { throw new Error(error); }
      Collections.reverse(letters);
    }
    return letters;
  }`;

const { java, files, contexts } = handler(
  {
    live: `Limit limit = new Limit(); limit.next = limit;
      add("object", limit); add("number", 7L); add("constant", Colour.RED); add("type", String[].class);
      add("set", new HashSet<>(Arrays.asList(Colour.values()))); add("duration", java.time.Duration.ofHours(1));
      add("resource", context.getReaderContext().getResource()); add("registry", registry);
      add("path", "at " + context.getReaderContext().getResource().getURL());
      String captured = tag; add("lambda", (Runnable) () -> captured.length());
      add("uri", new java.net.URI("ssh://git@decade.example")); add("heir", new java.util.concurrent.Semaphore(3) {});
      add("policy", new java.util.concurrent.ThreadPoolExecutor.AbortPolicy());
      add("meta", "").setAttribute("sizes", Arrays.asList(1, "a"));
      ((DefaultListableBeanFactory) registry).registerSingleton("ready", new Limit());`,
    invented: `add("random", "" + new Random().nextLong()); add("static", SEED); add("counter", "n" + ++counter);
      add("stamp", "built at " + new Date() + " by ci"); add("seconds", "t=" + System.currentTimeMillis() / 1000);
      add("compact", new java.text.SimpleDateFormat("yyyyMMddHHmmss").format(new Date()));
      add("identity", "id " + new Object().hashCode());
      for (int i = 0; i < 2; i++) { String name = "job-" + UUID.randomUUID(); add(name, i); add("user" + i, new RuntimeBeanReference(name)); }`,
    order: `List<String> letters = shuffled();
      BeanDefinition wide = add("wide", "" + letters);
      for (String letter : letters) { add(letter, letter); add(null, letter); wide.getPropertyValues().add(letter, letter); }
      add("list", letters); add("user", new RuntimeBeanReference("shop.Thing#" + letters.indexOf("a")));`,
    unstable: 'if (shuffled().get(0).equals("a")) add("sometimes", "");',
    huge: 'Limit head = new Limit(); for (int i = 0; i < 999; i++) { Limit one = new Limit(); one.next = head; head = one; } add("huge", head);',
  },
  members,
);
const condition = `public class Once implements Condition {
  static int calls;
  public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) { return calls++ == 0; }
}`;
const scanned = '@org.springframework.stereotype.Component @Conditional(Once.class) public class Scanned {}';
const shop = await workspace(files, [java, condition, scanned]);
const scan = '<context:component-scan base-package="shop" annotation-config="false"/>';
const got = await shop.expand({ ...contexts, inventedAgain: contexts.invented, scan, scanAgain: scan });

const marker = 'spring-dump:invented';
const text = (outcome, name) => propertyOf(outcome, name).text;

test('simple live values are typed text', (t) => {
  t.deepEqual(
    ['number', 'constant', 'type', 'duration'].map((name) => propertyOf(got.live, name)),
    [
      { kind: 'text', text: '7', type: 'java.lang.Long' },
      { kind: 'text', text: 'RED', type: 'shop.Handler$Colour' },
      { kind: 'text', text: 'java.lang.String[]', type: 'java.lang.Class' },
      { kind: 'text', text: 'PT1H', type: 'java.time.Duration' },
    ],
  );
});

test('an object shows its fields, and a cycle ends', (t) => {
  t.like(propertyOf(got.live, 'object').fields, [
    { name: 'max', value: { text: '3' } },
    { name: 'next', value: { fields: [{ name: 'spring-dump:cycle', value: { text: '1' } }] } },
    { name: 'unit', value: { text: 's' } },
  ]);
  t.like(propertyOf(got.live, 'lambda'), { class: 'shop.Handler$$Lambda', fields: [{ value: { text: 'live' } }] });
  t.deepEqual(propertyOf(got.live, 'registry').fields, []);
});

test('only state that cannot be read is a warning', (t) => {
  t.is(text(got.live, 'uri'), 'ssh://git@decade.example');
  t.deepEqual(propertyOf(got.live, 'policy').fields, []);
  t.like(propertyOf(got.live, 'heir').fields[0], { name: 'spring-dump:opaque' });
  t.is(got.live.warnings.length, 1);
  t.regex(got.live.warnings[0].message, /Semaphore cannot be read/);
});

test('a set without an order is sorted', (t) => {
  t.deepEqual(
    propertyOf(got.live, 'set').items.map((item) => item.text),
    ['BLUE', 'GREEN', 'RED'],
  );
});

test('attributes that are not text, and ready-made singletons, are in the dump', (t) => {
  t.deepEqual(beanOf(got.live, 'meta').definition.meta, [{ key: 'sizes', value: '[1, "a"]' }]);
  t.like(beanOf(got.live, 'ready').definition, { class: 'shop.Handler$Limit', traits: { instance: 'true' } });
});

test('no path of the machine is in the dump', (t) => {
  t.deepEqual([text(got.live, 'resource'), text(got.live, 'path')], ['file:live.xml', 'at file:live.xml']);
  t.false(dumpOf(got.live).includes(shop.dir));
});

test('what a handler makes up is marked, and the text around it stays', (t) => {
  t.deepEqual(
    ['random', 'static', 'stamp', 'seconds', 'identity'].map((name) => text(got.invented, name)),
    [marker, marker, `built at ${marker} by ci`, `t=${marker}`, `id ${marker}`],
  );
});

test('a time stamp without separators is marked', (t) => {
  t.is(text(got.invented, 'compact'), marker);
});

test('references follow beans with made-up names', (t) => {
  t.is(propertyOf(got.invented, 'user1').bean, `job-${marker}-2`);
  t.is(text(got.invented, `job-${marker}-2`), '1');
});

test('static state does not pass from one context to the next', (t) => {
  t.is(text(got.invented, 'counter'), 'n1');
  t.is(dumpOf(got.inventedAgain), dumpOf(got.invented));
  t.deepEqual([namesOf(got.scan), namesOf(got.scanAgain)], [['scanned'], ['scanned']]);
});

test('what only comes in another order is sorted, and nothing of it is hidden', (t) => {
  t.false(dumpOf(got.order).includes(marker));
  t.deepEqual(
    ['a', 'c', 'wide', 'shop.Thing#0', 'shop.Thing#2'].map((name) => text(got.order, name)),
    ['a', 'c', '[a, b, c]', 'a', 'c'],
  );
  t.deepEqual(
    propertyOf(got.order, 'list').items.map((item) => item.text),
    ['a', 'b', 'c'],
  );
  t.deepEqual(
    beanOf(got.order, 'wide').definition.properties.map(({ name }) => name),
    ['a', 'b', 'c', 'value'],
  );
  t.is(propertyOf(got.order, 'user').bean, 'shop.Thing#0');
});

test('a handler that registers other beans in each run is refused', (t) => {
  t.is(errorOf(got.unstable).id, 'unstable');
});

test('an object that is too large is refused, until its class is declared opaque', async (t) => {
  t.like(errorOf(got.huge), { id: 'limit', location: { line: 2 } });
  const { huge } = await shop.expand({ huge: contexts.huge }, { jvmArgs: ['-Dspring-dump.opaque=shop.*Limit'] });
  t.like(modelOf(huge).beans[0].definition.properties[0].value.fields, [{ name: 'spring-dump:opaque' }]);
});
