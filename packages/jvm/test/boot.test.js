import test from 'ava';
import { plainJars } from '../../../test/applications/samples/boot-sources.js';
import { beans, jars } from '../../../test/support/project.js';
import { beanOf, dumpOf, errorOf, modelOf, namesOf, workspace } from './support.js';

const boot = 'org.springframework.boot';
const main = (name, body) =>
  `public class ${name} { public static void main(String[] args) throws Exception { ${body} } }`;
const run = (source) => `${boot}.SpringApplication.run(${source}.class, args);`;
const onProperty = (key) => `@Bean @${boot}.autoconfigure.condition.ConditionalOnProperty("${key}")`;
const touch = (file) => `try { new java.io.File("${file}").createNewFile(); } catch (Exception error) {}`;

const shop = await workspace(
  {
    'classes/application.yml': `
spring.profiles: { active: live, group.live: [mail] }
spring.config.import: [classpath:more.properties, "optional:file:local.properties"]
logging.file.name: shop.log
shop: { password: hunter2-hunter2, id: "\${random.uuid}" }
`,
    'classes/application-mail.properties': 'shop.mail=true',
    'classes/more.properties': 'shop.imported=true',
    'local.properties': 'shop.local=true',
    'config/application.properties': 'shop.local=true',
    'classes/legacy.xml': beans(
      `<util:list id="login"><value>\${shop.password}</value><value>\${shop.id}</value></util:list>`,
    ),
    'classes/broken.yml': 'a: 1\n b: [\n',
  },
  [
    `@${boot}.autoconfigure.EnableAutoConfiguration @Configuration @ImportResource("classpath:legacy.xml") class Shop {
      Shop() { ${touch('created')} }
      ${['mail', 'imported', 'local', 'given'].map((name) => `${onProperty(`shop.${name}`)} Object ${name}() { return 1; }`).join('\n')}
    }`,
    '@Configuration class Empty {}',
    main('Whole', `try { ${run('Shop')} } finally { ${touch('went-on')} }`),
    main('Exits', 'System.exit(3);'),
    main('Hangs', 'Thread.sleep(1000000);'),
    main('Returns', ''),
    main('Throws', 'throw new IllegalStateException("no licence");'),
    main('Listens', `new java.net.ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress()); ${run('Empty')}`),
    main('Family', `new ${boot}.builder.SpringApplicationBuilder(Empty.class).child(Shop.class).run(args);`),
    main('Threaded', `new Thread(() -> { ${run('Empty')} }).start();`),
  ],
  'boot-reactive-2.7',
);
const roots = [shop.at('classes'), ...plainJars('boot-2.7')];
const application = (name, more) => ({ application: `shop.${name}`, stage: 'processed', network: false, ...more });
const expand = (contexts, options) => shop.expand(contexts, { roots, ...options });

test.serial("Boot's own environment decides, the machine does not, and nothing starts", async (t) => {
  const { own, given } = await expand({
    own: application('Whole'),
    // A class with no main is handed to Boot as it is.
    given: application('Shop', {
      profiles: ['other'],
      properties: { 'shop.given': 'true', 'shop.imported': 'false' },
    }),
  });
  const optional = (outcome) =>
    namesOf(outcome).filter((name) => ['mail', 'imported', 'local', 'given'].includes(name));
  t.deepEqual(optional(own), ['mail', 'imported']);
  t.deepEqual(modelOf(own).activeProfiles, ['live', 'mail']);
  t.deepEqual(optional(given), ['given']);
  t.deepEqual(
    own.warnings.map(({ id, location }) => [id, location.file]).sort(),
    ['config/application.properties', 'local.properties'].map((file) => ['machine-file', shop.at(file)]),
  );
  t.deepEqual(['shop.log', 'created', 'went-on'].filter(shop.exists), []);

  t.like(beanOf(own, 'login').origin, { tag: 'util:list', location: { file: shop.at('classes/legacy.xml'), line: 2 } });
  t.regex(dumpOf(own), /\$\{shop\.password\}.*\$\{shop\.id\}/s);
  t.notRegex(dumpOf(own), /hunter2|configurationClass|lenient-constructor|BindMethod/);
  t.regex(beanOf(own, 'applicationTaskExecutor').origin.autoConfiguration, /\.TaskExecutionAutoConfiguration$/);
  t.true(dumpOf(own).split('\n').length < 8 * namesOf(own).length);
});

test.serial('a main that does not reach one context fails with its cause', async (t) => {
  const causes = {
    Returns: /shop\.Returns\.main returned without calling SpringApplication\.run/,
    Throws: /no licence/,
    Family: /a parent and a child context/,
    Empty: /has no main method/,
    Gone: /shop\.Gone is not on the classpath/,
    Exits: /shop\.Exits\.main .*System\.exit/,
    Listens: /tried to listen on/,
  };
  const outcomes = await expand({
    threaded: application('Threaded'),
    yaml: application('Whole', { properties: { 'spring.config.name': 'broken' } }),
    ...Object.fromEntries(Object.keys(causes).map((name) => [name, application(name)])),
  });
  for (const [name, cause] of Object.entries(causes)) t.regex(errorOf(outcomes[name]).message, cause);
  t.true(namesOf(outcomes.threaded).includes('empty'));
  t.like(errorOf(outcomes.yaml).location, { file: shop.at('classes/broken.yml'), line: 2 });
});

test.serial('a main that hangs meets the time limit, which names it', async (t) => {
  const { hangs } = await expand({ hangs: application('Hangs') }, { timeoutSeconds: 10 });
  t.is(errorOf(hangs).id, 'limit');
  t.regex(JSON.stringify(errorOf(hangs)), /shop\.Hangs\.main/);
});

test('a Boot before 2.7, or none, is refused by name', async (t) => {
  const refused = (set) => expand({ app: application('Whole') }, { roots: jars(set) });
  await t.throwsAsync(refused('boot-1.4'), { message: /Spring Boot 1\.4\.1\.RELEASE is older than 2\.7/ });
  await t.throwsAsync(refused('spring-5.3'), { message: /spring-boot is not on the classpath/ });
});
