// The classpaths on which Spring's handlers choose differently, and the tags that look at them.
import path from 'node:path';
import { jars } from '../../scripts/jars.js';
import { beans } from '../support/project.js';
import { compiled } from './compiled.js';
import { fixture, write } from './fixtures.js';

const jackson2 = 'com/fasterxml/jackson/core/';
const jackson3 = 'tools/jackson/core/|/jackson-annotations/';

/** Each library is a pattern for the paths of its jars, and of those that it cannot load without. */
const libraries = [
  ...[jackson2, jackson3],
  ...['xml', 'smile', 'cbor', 'yaml'].flatMap((format) => [
    `${jackson2}|com/fasterxml/.*-${format}/|/woodstox/|/snakeyaml/2`,
    `${jackson3}|tools/jackson/.*-${format}/|/woodstox/|/snakeyaml-engine/`,
  ]),
  ...['/gson/', '/rometools/|/jdom2/|/slf4j-api/', '/jakarta.json.bind-api/', '/jetbrains/', '/cache-api/'],
  ...['/webjars-locator-core/|/classgraph/|/slf4j-api/', '/webjars-locator-lite/'],
  ...['xml/bind', 'validation', 'transaction', 'annotation', 'persistence', 'inject'].flatMap((api) => [
    `/javax/${api}/`,
    `/jakarta/${api}/`,
  ]),
].map((pattern) => new RegExp(pattern));

/** What a project may well lack although it uses a tag that needs it. */
const removable = {
  ...Object.fromEntries(['aop', 'context', 'tx', 'web'].map((name) => [`spring-${name}`, `/spring-${name}/`])),
  'further modules': '/spring-(aspects|context-support|expression|messaging|orm)/',
  APIs: 'aspectjweaver|servlet-api|jms-api|micrometer',
};

const rounds = 7;

/** The ways to choose three of the rounds. Of any two libraries, each is in a round that the other is not in. */
const codes = Array.from({ length: 2 ** rounds }, (_, code) => code.toString(2).padStart(rounds, '0')).filter(
  (code) => code.replaceAll('0', '').length === 3,
);

/** The classpaths of a Spring line, by name. On a `broken` one the TypeScript engine may decline. */
export function classpaths(line) {
  const posix = (file) => file.replaceAll(path.sep, '/');
  const all = [...jars('optional-libraries'), ...jars('standard-annotations'), ...jars(`spring-${line}`)];
  const isOptional = (file) => libraries.some((library) => library.test(posix(file)));
  const spring = jars(`spring-${line}`).filter((file) => !isOptional(file));
  const having = (chosen) => [...spring, ...all.filter((file) => chosen.some((library) => library.test(posix(file))))];
  const lacking = (pattern) => having(libraries).filter((file) => !pattern.test(posix(file)));
  return [
    { name: 'every library', classpath: having(libraries) },
    { name: 'no Jackson', classpath: lacking(/jackson/) },
    { name: 'no Jackson 3', classpath: lacking(/tools\/jackson/) },
    { name: 'no library', classpath: spring },
    ...Array.from({ length: rounds }, (_, round) => ({
      name: `libraries of round ${round}`,
      classpath: having(libraries.filter((_, index) => codes[index][round] === '1')),
    })),
    { name: 'both servers', classpath: [compiled('servers/weblogic'), compiled('servers/websphere'), ...spring] },
    { name: 'WebSphere', classpath: [compiled('servers/websphere'), ...spring] },
    { name: 'no jackson-core', classpath: lacking(/\/jackson-core\//), broken: true },
    { name: 'no jackson-databind', classpath: lacking(/\/jackson-databind\//), broken: true },
    ...Object.entries(removable).map(([name, pattern]) => {
      return { name: `no ${name}`, classpath: lacking(new RegExp(pattern)), broken: true };
    }),
  ];
}

const pointcut = 'pointcut="bean(a)"';

const tags = [
  '<mvc:annotation-driven/>',
  '<mvc:annotation-driven validator="v"><mvc:message-converters><bean class="a.A"/></mvc:message-converters></mvc:annotation-driven>',
  '<mvc:resources mapping="/a" location="/b"><mvc:resource-chain resource-cache="true"/></mvc:resources>',
  '<mvc:view-controller path="/" status-code="200"/><mvc:redirect-view-controller path="/a" redirect-url="/"/>',
  '<mvc:view-resolvers><mvc:content-negotiation/><mvc:jsp/><mvc:freemarker/><mvc:groovy/></mvc:view-resolvers>',
  '<mvc:freemarker-configurer><mvc:template-loader-path location="/"/></mvc:freemarker-configurer>',
  '<mvc:groovy-configurer/><mvc:script-template-configurer engine-name="js" render-function="f"/>',
  '<mvc:default-servlet-handler/>',
  '<mvc:interceptors><bean class="a.A"/></mvc:interceptors>',
  '<mvc:cors><mvc:mapping path="/"/></mvc:cors>',
  ...['tx', 'cache', 'task'].flatMap((prefix) =>
    ['proxy', 'aspectj'].map((mode) => `<${prefix}:annotation-driven mode="${mode}"/>`),
  ),
  '<cache:annotation-driven cache-resolver="r" key-generator="k" error-handler="e" order="1"/><cache:annotation-driven/>',
  '<cache:annotation-driven mode="aspectj" cache-resolver="r" key-generator="k" error-handler="e"/>',
  '<cache:advice id="a"><cache:caching cache="c"><cache:cacheable method="m"/></cache:caching></cache:advice>',
  '<tx:advice id="a"><tx:attributes><tx:method name="m"/></tx:attributes></tx:advice>',
  '<tx:jta-transaction-manager/>',
  '<task:executor id="e"/><task:scheduler id="s"/>',
  '<task:scheduled-tasks><task:scheduled ref="a" method="m" fixed-rate="1"/></task:scheduled-tasks>',
  '<context:annotation-config/>',
  '<context:component-scan base-package="shop.stock"/>',
  '<context:property-placeholder/><context:property-override/>',
  '<context:mbean-export/><context:mbean-server/>',
  '<context:load-time-weaver aspectj-weaving="on"/>',
  '<context:spring-configured/>',
  '<aop:aspectj-autoproxy/>',
  `<aop:config><aop:advisor advice-ref="a" ${pointcut}/></aop:config>`,
  `<aop:config><aop:aspect ref="a"><aop:before method="m" ${pointcut}/><aop:around method="m" ${pointcut}/></aop:aspect></aop:config>`,
  '<bean id="a" class="a.A"><aop:scoped-proxy/></bean>',
  '<jee:jndi-lookup id="a" jndi-name="a"/>',
  '<jee:local-slsb id="a" jndi-name="a" business-interface="a.A"/>',
  '<jdbc:embedded-database id="a"><jdbc:script location="s"/></jdbc:embedded-database>',
  '<jdbc:initialize-database><jdbc:script location="s"/></jdbc:initialize-database>',
  '<jms:annotation-driven/>',
  '<jms:listener-container factory-id="f"><jms:listener destination="d" ref="r"/></jms:listener-container>',
  '<jms:jca-listener-container factory-id="f"><jms:listener destination="d" ref="r"/></jms:jca-listener-container>',
  '<oxm:jaxb2-marshaller id="m" context-path="a"/>',
  '<util:list id="l"/>',
];

/** A case for each tag, written out below `dir`. */
export function sensingCases(dir, broken) {
  return tags.map((body, index) => {
    const file = write(path.join(dir, `classpaths/${index}.xml`), beans(body));
    return fixture(`classpaths/${index} ${/[\w:-]+/.exec(body)}`, file, dir, broken ? undefined : 'accepted', broken);
  });
}
