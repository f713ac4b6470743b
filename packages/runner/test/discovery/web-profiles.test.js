import path from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { beans, classpathOf, project } from '../../../../test/support/project.js';

const webInf = 'src/main/webapp/WEB-INF';
const context = beans(
  ['default', 'shared', 'own']
    .map((name) => `<beans profile="${name}"><bean id="${name}" class="java.lang.Object"/></beans>`)
    .join(''),
);
const keys = ['spring.profiles.active', 'spring.profiles.default', 'other'];
const cases = keys.flatMap((shared) => keys.map((own) => [shared, own]));
const parameter = (tag, name, value) =>
  `<${tag}><param-name>${name}</param-name><param-value>${value}</param-value></${tag}>`;
const webXml = (shared, own) => `<web-app>${parameter('context-param', shared, 'shared')}
  <listener><listener-class>org.springframework.web.context.ContextLoaderListener</listener-class></listener>
  <servlet><servlet-name>api</servlet-name>${parameter('init-param', own, 'own')}</servlet></web-app>`;

test("the root and a servlet get the profiles that Spring gives them from web.xml's parameters", async (t) => {
  const shop = project(t, { [`${webInf}/applicationContext.xml`]: context, [`${webInf}/api-servlet.xml`]: context });
  const { stdout } = await execa('java', [
    ...['-cp', classpathOf('web-container'), path.join(import.meta.dirname, 'WebStart.java')],
    shop.at('src/main/webapp'),
    ...cases.map(([shared, own]) => `${shared}=shared ${own}=own`),
  ]);
  const ids = (name) => shop.read(`spring-dump/${name}.xml`).match(/(?<=<bean id=")\w+/g);
  const found = [];
  for (const [shared, own] of cases) {
    shop.write({ [`${webInf}/web.xml`]: webXml(shared, own) });
    t.is((await shop.run(['dump', '--engine', 'both', '--classpath', classpathOf('spring-6.2')])).exitCode, 0);
    found.push(`${ids('root')} ${ids('api')}`);
  }
  t.deepEqual(found, stdout.split(/\r?\n/));
});
