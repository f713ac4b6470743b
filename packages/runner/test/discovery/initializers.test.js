import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { beans, jars, project } from '../../../../test/support/project.js';
import { openClasspath } from '../../../core/src/classpath/open.js';
import { discoverStartedContexts, furtherSources } from '../../src/discovery/started-contexts.js';
import {
  archive,
  classFiles,
  compile,
  initializer,
  listener,
  parameters,
  servlet,
  webInf,
  webSource,
  webXml,
} from './web-support.js';

const sources = {
  plain: initializer(
    'Init',
    `XmlWebApplicationContext root = new XmlWebApplicationContext();
    root.setConfigLocation("file:" + container.getRealPath("/WEB-INF/root-\${SHOP_ENV:dev}.xml"));
    root.getEnvironment().setDefaultProfiles(System.getenv("SHOP_ENV") == null ? "jpa" : "leaked");
    container.addListener(new ContextLoaderListener(root));`,
  ),
  eager: `class Mark { Mark() throws Exception { new java.io.File("created").createNewFile(); } }
    ${initializer(
      'Init',
      `AnnotationConfigWebApplicationContext web = new AnnotationConfigWebApplicationContext();
      web.register(Mark.class); web.refresh(); container.addServlet("web", new DispatcherServlet(web));
      new org.springframework.context.annotation.AnnotationConfigApplicationContext(Mark.class);`,
    )}`,
  odd: `class Custom extends DispatcherServlet { protected void postProcessWebApplicationContext(ConfigurableWebApplicationContext c) {} }
    class Tuner implements org.springframework.context.ApplicationContextInitializer<XmlWebApplicationContext> {
      public void initialize(XmlWebApplicationContext context) {} }
    ${initializer('Broken', 'throw new IllegalStateException("no licence");')}
    ${initializer(
      'Init',
      `container.addServlet("static", new DispatcherServlet(new StaticWebApplicationContext()));
      container.addServlet("custom", Custom.class);
      XmlWebApplicationContext root = new XmlWebApplicationContext();
      root.setConfigLocations("/WEB-INF/a.xml", "file:\${user.home}/mine.xml");
      ContextLoaderListener listener = new ContextLoaderListener(root);
      listener.setContextInitializers(new Tuner()); container.addListener(listener);`,
    )}`,
  exits: initializer('Init', 'System.exit(3);'),
  boot: 'class App extends org.springframework.boot.web.servlet.support.SpringBootServletInitializer {}',
};
const bootPackage = 'org.springframework.boot.web.servlet.support';
const top = project({ teardown: (cleanup) => test.after.always(cleanup) });
const spring = jars('spring-5.3');
let compiled;

test.before(async () => {
  const files = Object.entries(sources).map(([name, body]) => [`${name}/Source.java`, webSource(name, body, 'javax')]);
  const boot = webSource(bootPackage, `public abstract ${initializer('SpringBootServletInitializer', '')}`, 'javax');
  compiled = await compile(
    top,
    { ...Object.fromEntries(files), 'SpringBootServletInitializer.java': boot },
    jars('spring-4.3'),
  );
});

function shopWith(t, name, files = {}, libraries = spring) {
  const shop = project(t, { ...classFiles(compiled, name, 'classes/'), ...files });
  const entries = [shop.at('classes'), ...(shop.exists('lib') ? [shop.at('lib/*')] : []), ...libraries];
  const place = { root: shop.dir, resourceFolders: [], classpath: openClasspath(entries) };
  return { ...shop, place, entries, start: (jvm) => discoverStartedContexts(place, { network: false, ...jvm }) };
}
const causes = (gaps) => gaps.map(({ cause }) => cause).sort();

test.serial("the contexts owe nothing to the machine, and a default profile yields to the user's", async (t) => {
  const profiles = ['jpa', 'jdbc'].map((name) => `<beans profile="${name}"><bean id="${name}" class="a.B"/></beans>`);
  const shop = shopWith(t, 'plain', { [`${webInf}/root-dev.xml`]: beans(profiles.join('')) });
  const expand = async (...flags) => {
    const args = ['expand', '--classpath', shop.entries.join(path.delimiter), ...flags];
    const { stdout, stderr } = await shop.run(args, { env: { SHOP_ENV: 'prod', SPRING_PROFILES_ACTIVE: 'jdbc' } });
    t.true(stderr.includes(`Found context root in plain.Init: ${webInf}/root-dev.xml`), stderr);
    return stdout.match(/(?<=<bean id=")\w+/g);
  };
  t.deepEqual(await expand(), ['jpa']);
  t.deepEqual(await expand('--profile', 'jdbc'), ['jdbc']);
  shop.write({ '.spring-dumprc.json': { profiles: ['jdbc'] } });
  t.deepEqual(await expand(), ['jdbc']);
});

for (const set of ['old-spring-3.2', 'spring-5.3']) {
  test.serial(`on ${set}, an initializer that refreshes a context creates no bean`, async (t) => {
    const shop = shopWith(t, 'eager', {}, [...jars(set), ...spring.filter((jar) => jar.includes('servlet-api'))]);
    const { contexts, gaps } = await shop.start();
    t.deepEqual(contexts, { web: { files: [], classes: ['eager.Mark'] } });
    t.deepEqual(causes(gaps), [
      'context-class:org.springframework.context.annotation.AnnotationConfigApplicationContext',
    ]);
    t.false(shop.exists('created'));
  });
}

test.serial('what cannot be made a context is a gap, and the rest is kept', async (t) => {
  const { contexts, gaps } = await shopWith(t, 'odd').start();
  t.deepEqual(contexts, {
    root: { files: [`${webInf}/a.xml`] },
    custom: { files: [`${webInf}/custom-servlet.xml`], parent: 'root' },
  });
  t.deepEqual(causes(gaps), [
    'context-class:org.springframework.web.context.support.StaticWebApplicationContext',
    'context-initializer:odd.Tuner',
    'context-setup:odd.Custom',
    'initializer:odd.Broken',
    'location:mine.xml',
  ]);
  t.regex(gaps[0].message, /no licence, in odd\.Broken\.onStartup \(Source\.java:\d+\)/);
  t.true(gaps.every(({ remedy }) => remedy));
});

test.serial('an initializer that cannot be run is a gap, and web.xml still counts', async (t) => {
  const withoutApi = spring.filter((jar) => !jar.includes('servlet-api'));
  for (const [name, libraries, jvm, message] of [
    ['exits', spring, {}, /called System\.exit/],
    ['plain', spring, { java: top.at('no-java') }, /no-java/],
    ['plain', withoutApi, {}, /javax.servlet/],
  ]) {
    const { contexts, gaps } = await shopWith(t, name, webXml(listener), libraries).start(jvm);
    t.deepEqual(Object.keys(contexts), ['root']);
    t.deepEqual(causes(gaps), [`initializer:${name}.Init`]);
    t.regex(gaps[0].message, message);
  }
});

test.serial("Spring Boot's initializer is left alone", (t) => {
  const boot = archive(classFiles(compiled, bootPackage.replaceAll('.', '/')));
  t.deepEqual(furtherSources(shopWith(t, 'boot', { 'lib/boot.jar': boot }).place), []);
});

test.serial("a library's initializer counts in a war alone, and is seen when the jar changes", (t) => {
  const shop = shopWith(t, 'none', { 'lib/a.jar': archive(classFiles(compiled, 'plain')), 'pom.xml': '<project/>' });
  const found = () => causes(furtherSources({ ...shop.place, classpath: openClasspath(shop.entries) }));
  t.deepEqual(found(), []);
  shop.write({ 'pom.xml': '<project><packaging>war</packaging></project>' });
  t.deepEqual(found(), ['initializer:plain.Init']);
  fs.writeFileSync(shop.at('lib/a.jar'), archive(classFiles(compiled, 'exits')));
  t.deepEqual(found(), ['initializer:exits.Init']);
});

test.serial('what web.xml leaves to code or to the machine is a gap, with no need of Java', async (t) => {
  const shared = {
    contextInitializerClasses: 'a.One, a.Two',
    contextConfigLocation: '/WEB-INF/${env}.xml',
    env: 'prod',
  };
  const body = `${parameters('context-param', shared)} ${servlet('api', { contextClass: 'a.OwnContext' })} &more;`;
  const text = `<!DOCTYPE web-app [<!ENTITY more SYSTEM "missing.ent">]><web-app>${body}</web-app>`;
  const shop = shopWith(t, 'none', { [`${webInf}/web.xml`]: text });
  const { gaps } = await shop.start({ java: top.at('no-java') });
  t.deepEqual(causes(gaps), [
    'context-class:a.OwnContext',
    'context-initializer:a.One',
    'context-initializer:a.Two',
    'entity:more',
    'placeholder:env',
  ]);
  t.deepEqual(furtherSources(shop.place), gaps);
});
