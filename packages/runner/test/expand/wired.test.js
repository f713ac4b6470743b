import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { javac } from '../../../../test/applications/javac.js';
import { beans, classpathOf, jars, project } from '../../../../test/support/project.js';

const app = 'src/main/resources/app.xml';
const snapshot = 'spring-dump/app.xml';
const imports = ['beans.factory.annotation', 'context.annotation', 'stereotype', 'transaction.annotation'];

/** No class may be initialised, let alone created. */
const classes = `interface Tax {}
  class Unborn { static { if (true) Runtime.getRuntime().halt(7); } }
  @Component @Primary class StandardTax extends Unborn implements Tax {}
  @Component class ReducedTax extends Unborn implements Tax {}
  @Component class Mailer extends Unborn {}
  @Component class Checkout extends Unborn {
    @Autowired private Mailer mailer;
    Checkout(Tax tax) {}
    @Transactional public void pay(long id) {}
    @Transactional public void refund() {}
    @Transactional(readOnly = true) public void find() {}
    @Transactional public void old() {}
  }`;

function classpathWith(...edits) {
  const code = edits.reduce((text, [from, to]) => text.replace(from, to), classes);
  const source = `package shop; ${imports.map((name) => `import org.springframework.${name}.*;`).join(' ')}\n${code}`;
  return ['--classpath', classpathOf('spring-6.2', javac({ 'shop/Shop.java': source }, jars('spring-6.2')))];
}

test.serial('the wiring is in a first snapshot, and in the words of check, explain and the site', async (t) => {
  const shop = project(t, { [app]: beans('<context:component-scan base-package="shop"/><tx:annotation-driven/>') });
  const first = classpathWith();
  t.notRegex((await shop.run(['dump', ...first])).stderr, /warning|error/);
  t.regex(shop.read(snapshot), /stage="wired"/);
  t.regex(shop.read(snapshot), /<\?spring-dump-inject "constructor parameter tax" shop.Tax resolved standardTax\?>/);
  const loaded = await shop.run(['expand', snapshot, '--engine', 'jvm', ...first]);
  t.regex(loaded.stdout, /<bean id="checkout"/, 'Spring reads the snapshot');

  const renamed = classpathWith(['Mailer mailer', 'Mailer post'], ['Tax tax', 'Tax rate'], ['void old', 'void fresh']);
  const passed = await shop.run(['check', ...renamed]);
  t.is(passed.exitCode, 0);
  t.deepEqual((passed.stdout + passed.stderr).match(/checkout: .*/g), [
    'checkout: method old() removed, with its advice',
    'checkout: method fresh() added, with its advice',
  ]);

  const edited = classpathWith(
    ['@Primary class', 'class'],
    ['class ReducedTax', '@Primary class ReducedTax'],
    ['@Component class Mailer', 'class Mailer'],
    ['@Transactional public void pay', 'public void pay'],
    ['public void refund', 'private void refund'],
    ['(readOnly = true)', ''],
  );
  const failed = await shop.run(['check', ...edited]);
  t.is(failed.exitCode, 1);
  t.deepEqual(failed.stdout.match(/(?<=fail +)checkout: .*/g).sort(), [
    'checkout: advice on find() changed',
    'checkout: advice on pay(long) removed',
    'checkout: advice on refund() removed',
    'checkout: constructor parameter tax now receives reducedTax, was standardTax',
    'checkout: field mailer now receives nothing (missing: no shop.Mailer), was mailer',
  ]);

  const { stdout } = await shop.run(['explain', 'checkout', ...first]);
  t.regex(stdout, /constructor parameter tax \(shop\.Tax\): standardTax\n +not reducedTax +standardTax is primary/);
  t.regex(stdout, /transactional\(readOnly\)\n +find\(\)/);
  t.regex((await shop.run(['explain', 'standardTax', ...first])).stdout, /checkout +constructor parameter tax/);

  await shop.run(['doc', '--out', 'site', ...first]);
  const pages = fs.readdirSync(shop.at('site'), { recursive: true }).filter((file) => /checkout.*\.html$/.test(file));
  t.regex(shop.read(path.join('site', pages[0])), /constructor parameter tax.*href="[^"]*standard-?tax/is);
});

test.serial('named arguments that Spring 6.1 and later bind by position fail the check', async (t) => {
  const shop = project(t, {
    [app]: beans(`<bean id="route" class="Route">
      <constructor-arg name="to" value="B"/><constructor-arg name="from" value="A"/></bean>`),
    'Route.java': 'public class Route { public Route(String from, String to) {} }',
  });
  await execa('javac', ['-J-XX:TieredStopAtLevel=1', '-g', '--release', '8', '-d', 'classes', 'Route.java'], {
    cwd: shop.dir,
  });
  await shop.run(['dump', '--stage', 'wired', '--classpath', classpathOf('spring-5.3', 'classes')]);
  const { exitCode, stdout } = await shop.run(['check', '--classpath', classpathOf('spring-6.2', 'classes')]);
  t.is(exitCode, 1);
  t.regex(stdout, /route: constructor-arg\[to\] now goes to parameter 0 of Route\(String,String\), was parameter 1 of/);
});
