import test from 'ava';
import { execa } from 'execa';
import { beans, classpathOf, project } from '../../../../test/support/project.js';
import { examine, findings } from './support.js';

const bean = (id, more = '') => `<bean id="${id}" class="java.lang.Object" ${more}/>`;
const family = { config: { contexts: { root: { files: ['root.xml'] }, app: { files: ['app.xml'], parent: 'root' } } } };
const list = '<bean id="a" class="java.util.ArrayList"/>';

findings(test, {
  'an override, with its winner and losers': [
    { 'app.xml': beans(`<import resource="b.xml"/>\n${bean('a')}`), 'b.xml': beans(list) },
    ['warn overridden-bean'],
    /wins: java\.lang\.Object at app\.xml:3:1\n +loses: java\.util\.ArrayList at b\.xml:2:1/,
  ],
  'an override that the order of a wildcard decides': [
    { 'app.xml': beans('<import resource="p/*.xml"/>'), 'p/1.xml': beans(bean('a')), 'p/2.xml': beans(list) },
    ['warn wildcard-override'],
    /depends on the order of the files that p\/\*\.xml matches/,
  ],
  'a file imported twice, whose beans are then no overrides': [
    { 'app.xml': beans('<import resource="b.xml"/>\n<import resource="b.xml"/>'), 'b.xml': beans(list) },
    ['warn duplicate-import'],
    /b\.xml warning duplicate-import.*\n +imported at app\.xml:2:1\n +imported at app\.xml:3:1/,
  ],
  'tags that share their helper beans override nothing': [
    beans('<mvc:annotation-driven/><mvc:resources mapping="/**" location="/"/><mvc:default-servlet-handler/>'),
    [],
  ],
  'a reference, a parent and a depends-on that name no bean': [
    beans([bean('pool'), bean('a', 'p:x-ref="pol"'), bean('b', 'parent="p"'), bean('c', 'depends-on="d"')].join('\n')),
    ['fail missing-bean', 'fail missing-bean', 'fail missing-bean'],
    /x of 'a' names 'pol', which is no bean\n +Did you mean 'pool'\?[\s\S]*parent of 'b'[\s\S]*depends-on of 'c'/,
  ],
  'a lazy bean with a missing reference only warns': [
    beans(bean('a', 'lazy-init="true" p:x-ref="b"')),
    ['warn missing-bean'],
  ],
  "aliases, factories, placeholders, the parent context and the container's beans are no alarm": [
    {
      'root.xml': beans(`${bean('pool', 'name="db"')}${bean('base', 'abstract="true"')}`),
      'app.xml': beans(
        `<alias name="db" alias="data"/>${bean('a', 'parent="base" p:a-ref="data" p:b-ref="&amp;pool" p:c-ref="${x}" p:d-ref="environment"')}`,
      ),
    },
    [],
    /No findings/,
    family,
  ],
  "a parent context cannot see its child's beans": [
    { 'root.xml': beans(bean('a', 'p:x-ref="b"')), 'app.xml': beans(bean('b')) },
    ['fail missing-bean'],
    /in the context root/,
    family,
  ],
  'a reference to an abstract bean': [
    beans(bean('a', 'abstract="true"') + bean('b', 'p:x-ref="a"')),
    ['fail abstract-reference'],
  ],
  'parents in a circle': [
    beans(bean('a', 'parent="b"') + bean('b', 'parent="a"')),
    ['fail bad-parent', 'fail bad-parent'],
  ],
  'a constructor cycle': [
    beans(bean('a', 'c:_0-ref="b"') + bean('b', 'c:_0-ref="a"')),
    ['fail constructor-cycle'],
    /'a' -> 'b' -> 'a'/,
  ],
  'a cycle of properties is fine': [beans(bean('a', 'p:x-ref="b"') + bean('b', 'p:x-ref="a"')), []],
  'a class that is missing, with the one that may be meant': [
    beans('<bean id="a" class="org.springframework.jdbc.core.JdbcTemplat"/><bean abstract="true" class="no.Such"/>'),
    ['fail missing-class'],
    /Did you mean org\.springframework\.jdbc\.core\.JdbcTemplate\?/,
  ],
  'scans that overlap between a parent and a child': [
    {
      'root.xml': beans('<context:component-scan base-package="shop"/>'),
      'app.xml': beans('<context:component-scan base-package="shop.web"/>'),
    },
    ['warn overlapping-scan'],
    /'app' scans shop\.web, which its parent 'root' scans too/,
    family,
  ],
  'scans of packages that only start alike': [
    {
      'root.xml': beans('<context:component-scan base-package="shop.web"/>'),
      'app.xml': beans('<context:component-scan base-package="shop.website"/>'),
    },
    [],
    undefined,
    family,
  ],
});

test('beans that only appear later are no alarm', async (t) => {
  const code = project(t, {
    'Config.java': `@org.springframework.context.annotation.Configuration public class Config {
      @org.springframework.context.annotation.Bean Object clock() { return null; } }`,
    'Adder.java': `public abstract class Adder
      implements org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor {}`,
  });
  await execa('javac', ['-proc:none', '-cp', classpathOf('spring-6.2'), 'Config.java', 'Adder.java'], {
    cwd: code.dir,
  });
  const options = { stage: 'parsed', classpath: [code.dir], config: { doctor: { incomplete: 'ignore' } } };
  const look = (body) => examine(t, beans(`<context:annotation-config/>${body}`), options);
  t.deepEqual((await look(`<bean class="Config"/>${bean('a', 'p:x-ref="clock"')}`)).found, []);
  t.deepEqual((await look(`<bean class="Config"/>${bean('a', 'p:x-ref="calendar"')}`)).found, ['fail missing-bean']);
  const open = await look(`<bean class="Adder"/>${bean('a', 'p:x-ref="calendar"')}`);
  t.deepEqual(open.found, []);
  t.regex(open.text, /Not checked\n.*\n +1 reference to beans that code may add later/);
});
