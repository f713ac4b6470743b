import test from 'ava';
import { compileInto, shopWith } from '../../../../test/support/compile.js';

const scan = '<context:component-scan base-package="shop"/>';
const clock = '@Component public class Clock {}';
const till = (body) => `@Component public class Till { ${body} }`;
const transactional = '@org.springframework.transaction.annotation.Transactional public void pay() {}';

for (const [title, xml, body] of [
  ['an injected field', scan, '@org.springframework.beans.factory.annotation.Autowired Clock clock;'],
  ['an only constructor', scan, 'Till(Clock clock) {}'],
  ['a transaction', `${scan}<tx:annotation-driven proxy-target-class="true"/>`, transactional],
]) {
  test(`a snapshot from before ${title} passes with a warning, which its remedy ends`, async (t) => {
    const shop = await shopWith(t, xml, [clock, till('')]);
    await shop.cli('dump');
    t.notRegex((await shop.cli('check')).stderr, /warning/);
    await compileInto(shop, [clock, till(body)]);
    const { exitCode, stderr } = await shop.cli('check');
    t.is(exitCode, 0);
    t.regex(stderr, /warning unrecorded-wiring: Spring injects into or advises till.*\n.*--upgrade\n/);
    await shop.cli('dump', '--upgrade');
    t.regex(shop.read('spring-dump/app.xml'), /stage="wired"/);
    t.notRegex((await shop.cli('check')).stderr, /warning/);
  });
}

test('an annotation that the context does not switch on gets no warning', async (t) => {
  const shop = await shopWith(t, scan, [till(transactional)]);
  await shop.cli('dump');
  t.notRegex((await shop.cli('check')).stderr, /warning/);
});

test('the stage that init wrote gets the warning, until the team accepts or raises it', async (t) => {
  const worker = '@Configuration public class Config { @Bean public Thread worker() { return null; } }';
  const shop = await shopWith(t, scan, [worker, clock, till('')]);
  await shop.cli('init');
  await shop.cli('dump');
  await compileInto(shop, [clock, till('Till(Clock clock) {}')]);
  t.regex((await shop.cli('check')).stderr, /unrecorded-wiring.*\n.*set "stage": "wired" for the context app/);
  const config = JSON.parse(shop.read('.spring-dumprc.json'));
  shop.write({ '.spring-dumprc.json': { ...config, stage: 'processed' } });
  t.notRegex((await shop.cli('check')).stderr, /warning/);
  config.contexts.app.stage = 'wired';
  shop.write({ '.spring-dumprc.json': config });
  await shop.cli('dump');
  t.regex(shop.read('spring-dump/app.xml'), /resolved clock/);
  t.notRegex((await shop.cli('check')).stderr, /warning/);
});
