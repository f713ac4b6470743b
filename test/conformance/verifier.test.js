import test from 'ava';
import { beans, classpathOf, jars, project } from '../support/project.js';
import { verify } from './verifier.js';

const context = beans(`<bean id="a" name="other" class="a.A" lazy-init="true" p:text=" padded" p:peer-ref="advice"/>
<util:list id="list"><value>first</value></util:list>
<aop:aspectj-autoproxy/>
<tx:advice id="advice"><tx:attributes><tx:method name="save" propagation="MANDATORY"/></tx:attributes></tx:advice>`);

const damage = [
  ['a.A', 'a.B'],
  [' padded', 'padded'],
  [' lazy-init="true"', ''],
  ['"other"', '"another"'],
  ['ref="advice"', 'value="advice"'],
  ['first', 'second'],
  ['value="infrastructure"', 'value="support"'],
  ['MANDATORY', 'NEVER'],
];

test('the verifier passes a true dump, and finds each kind of damage in one', async (t) => {
  const shop = project(t, { 'app.xml': context });
  const { stdout: dump } = await shop.run(['expand', '--classpath', classpathOf('spring-6.2'), 'app.xml']);
  const dumps = [dump, ...damage.map(([from, to]) => dump.replace(from, to))];
  const jobs = [{ files: [shop.at('app.xml')], dumps }];
  const [{ differences }] = await verify(jobs, { classpath: jars('spring-6.2') }, shop.dir);
  t.deepEqual(differences[0], []);
  t.deepEqual(
    damage.filter((_, index) => differences[index + 1].length === 0),
    [],
  );
});
