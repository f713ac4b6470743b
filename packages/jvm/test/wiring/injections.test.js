import test from 'ava';
import { child, modern, root, shop } from './injection-cases.js';
import { wireAndStart } from './support.js';

/** The field of the started bean that holds what a point received. */
const fieldOf = (point) => point.replace(/.* (set)?(\w)/, (_, __, first) => first.toLowerCase());

const notResolved = {
  'checkout field absent': 'none',
  'checkout field factory': 'deferred',
  'checkout field provider': 'deferred',
  'office field pdf': 'unknown',
  'office field printer': 'unknown',
};
const notResolvedFrom4 = {
  'checkout field rules': 'unknown',
  'counter field empty': 'none',
  'counter field later': 'deferred',
  'counter field lazy': 'deferred',
  'counter lookup method fresh': 'deferred',
};

for (const line of ['3.2', '4.3', '7.1']) {
  test.serial(`on Spring ${line}, each point and argument gets what the started application gives it`, async (t) => {
    const isOld = line === '3.2';
    const files = { root, child: child(isOld ? 'shop' : 'shop,modern') };
    const compileWith = isOld ? 'started-4.3' : undefined;
    const { models, started } = await wireAndStart(`started-${line}`, { shop, modern }, files, { compileWith });
    const beans = Object.fromEntries(models.child.beans.map((bean) => [bean.name, bean]));
    const points = models.child.beans.flatMap(({ name, injections = [] }) =>
      injections.map((one) => ({ name, ...one })),
    );

    const others = points.filter(({ status }) => status !== 'resolved');
    t.deepEqual(Object.fromEntries(others.map(({ name, point, status }) => [`${name} ${point}`, status])), {
      ...notResolved,
      ...(!isOld && notResolvedFrom4),
    });
    // A proxy stands in for the target of the lazy field and of the lookup method.
    const visible = points.filter(({ status, point }) => status !== 'unknown' && !/lazy|fresh/.test(point));
    t.is(visible.length, isOld ? 28 : 33);
    for (const { name, point, targets } of visible) {
      t.is(targets.join(), started[`${name}.${fieldOf(point)}`], `${name}: ${point}`);
    }
    const point = (name, words) => points.find((one) => one.name === name && one.point === words);
    t.deepEqual(point('checkout', 'field rules').targets.toSorted(), ['age', 'credit']);
    t.is(point('office', 'field printer').doubt, 'it depends on the class of raw');
    t.truthy(point('byName', 'inner bean inner, field helped'));
    const lost = (words) => point('checkout', words).rejected.map(({ name, reason }) => `${name}: ${reason}`);
    t.deepEqual(lost('constructor parameter tax'), ['reducedTax: standardTax is primary']);
    t.deepEqual(lost('field qualified'), ['standardTax: its qualifiers or type arguments do not match']);
    t.deepEqual(lost('field utc'), ['wall: utc has the name that is asked for']);
    t.deepEqual(lost('field inherited'), ['spareMailer: it is no autowire candidate']);

    for (const name of ['byNames', 'reordered', 'flag', 'nearest', 'listed']) {
      t.is(beans[name].bindings[0].signature, started[`${name}.chosen`], name);
    }
    const order = (name) => beans[name].bindings.map(({ argument, parameter }) => `${parameter} ${argument}`);
    t.deepEqual(order('byNames'), ['0 constructor-arg[left]', '1 constructor-arg[right]']);
    t.deepEqual(order('reordered'), ['0 constructor-arg[1]', '1 constructor-arg[0]']);
    t.deepEqual(
      models.child.beans.filter(({ unmatched }) => unmatched),
      [],
    );
  });
}

test.serial('what Spring cannot supply is missing or ambiguous, unless a hidden class could be it', async (t) => {
  const xml = `<context:annotation-config/>
    <bean id="a" class="shop.Mailer"/><bean id="b" class="shop.Mailer"/>
    <bean id="helper" class="shop.Helper"/><util:constant static-field="java.lang.Integer.MAX_VALUE"/>
    <bean class="org.springframework.beans.factory.config.MethodInvokingFactoryBean" p:staticMethod="java.lang.System.gc"/>
    <bean id="byType" class="shop.Legacy" autowire="byType"/>
    <bean id="office" class="shop.Office"/><bean id="raw" class="shop.RawFactory"/>
    <bean id="pair" class="shop.Pair" c:_0="1" c:_1="2" c:_2="3"/>`;
  const open = `<context:annotation-config/><bean id="second" class="shop.Helper"/>
    <bean id="looked" class="org.springframework.jndi.JndiObjectFactoryBean"/>
    <bean id="word" class="shop.Pair" factory-method="of" c:_0-ref="a" c:_1="2"/>`;
  const { models } = await wireAndStart('started-7.1', { shop, modern }, { xml, open }, { start: false });
  const beans = Object.fromEntries([...models.xml.beans, ...models.open.beans].map((bean) => [bean.name, bean]));
  t.like(beans.helper.injections, [{ point: 'field helped', type: 'shop.Tax', status: 'missing', targets: [] }]);
  t.like(beans.byType.injections, [{ point: 'property mailer', status: 'ambiguous', targets: ['a', 'b'] }]);
  t.deepEqual(
    beans.office.injections.map(({ status }) => status),
    ['missing', 'unknown', 'missing'],
  );
  t.like(beans.second.injections, [{ status: 'unknown', doubt: 'it depends on the class of looked, word' }]);
  t.regex(beans.pair.unmatched[0].message, /^no constructor fits its arguments; there are Pair\(Clock,boolean\), /);
  t.is(beans.word.unmatched[0].message, 'no factory method of fits its arguments; there are of(List), of(long)');
});
