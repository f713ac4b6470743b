import test from 'ava';
import { beans, jars, project } from '../../../../test/support/project.js';

const configured = (t, body, config) =>
  project(t, {
    '.spring-dumprc.json': { classpath: jars('spring-6.2'), contexts: { app: { files: ['app.xml'] } }, ...config },
    'app.xml': beans(body),
  });

for (const engine of ['native', 'jvm']) {
  test(`${engine}: a missing class folder and a scan of an absent package are warnings`, async (t) => {
    const shop = configured(t, '<context:component-scan base-package="org.springframework.stereotype, ${own}"/>', {
      engine,
      classpath: ['target/clases', ...jars('spring-6.2')],
      properties: { own: 'shop.web' },
    });
    const { exitCode, stderr } = await shop.run(['dump']);
    t.is(exitCode, 0);
    t.deepEqual(stderr.match(/^\S+ warning .*?(?=,|$)/gm), [
      '.spring-dumprc.json:3:5 warning missing-classpath-entry: there is no folder target/clases',
      'app.xml:2:1 warning empty-scan: the scanned package shop.web is not on the classpath',
    ]);
  });
}

test('an exclusion of every bean is a warning', async (t) => {
  const shop = configured(t, '<bean id="a" class="A"/>', { exclude: ['*'] });
  t.regex((await shop.run(['dump'])).stderr, /warning all-excluded/);
});

test('a list of profiles in one text is split, as the flag is', async (t) => {
  const shop = configured(t, '<beans profile="prod"><bean id="a" class="A"/></beans>', { profiles: ['dev, prod'] });
  t.regex((await shop.run(['expand'])).stdout, /<bean id="a"/);
});
