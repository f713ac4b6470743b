import test from 'ava';
import { beans } from '../../../test/support/project.js';
import { compareModels } from '../../core/src/compare/compare.js';
import { beanOf, modelOf, namesOf, propertyOf, workspace } from './support.js';

const java = [
  'public interface Orders { int count(); }',
  'public class Clock { public Clock() { System.exit(9); } }',
  `@Configuration @ImportResource("classpath:\${step}.xml") public class Config {
    @Bean @Profile("moved") public Clock clock() { return new Clock(); }
  }`,
  `public class Copier implements BeanFactoryPostProcessor {
    public void setClock(Clock clock) {}
    public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
      ((BeanDefinitionRegistry) factory).registerBeanDefinition("copy", factory.getMergedBeanDefinition("clock"));
    }
  }`,
];
const user = '<bean id="user" class="shop.Clock" p:clock-ref="clock"/>';
const clock = '<bean id="clock" class="shop.Clock"/>';
const shop = await workspace(
  {
    'classes/before.xml': beans(clock + user),
    'classes/after.xml': beans(user),
    'classes/db.properties': 'mappers=shop',
    'root.xml': beans(`${clock}<bean id="copier" abstract="true" class="shop.Copier"/>`),
  },
  java,
  'app-jpetstore',
);

const scanner = `<context:property-placeholder location="classpath:db.properties"/>
<bean class="org.mybatis.spring.mapper.MapperScannerConfigurer" p:basePackage="\${mappers}"
  p:processPropertyPlaceHolders="true" p:sqlSessionFactoryBeanName="sessions"/>
<bean id="sessions" class="org.mybatis.spring.SqlSessionFactoryBean" p:dataSource-ref="clock"/>${clock}`;
const child = (xml, file = 'root.xml') => ({
  xml,
  stage: 'processed',
  parent: { name: 'root', root: shop.dir, files: [shop.at(file)] },
});

const got = await shop.expand({
  before: { classes: ['shop.Config'], properties: { step: 'before' } },
  after: { classes: ['shop.Config'], properties: { step: 'after' }, profiles: ['moved'] },
  parsed: scanner,
  mappers: { xml: scanner, stage: 'processed' },
  child: child('<bean id="own" parent="copier"/>'),
  greedy: child('<bean class="shop.Copier" p:clock-ref="clock"/>'),
  orphan: child(clock, 'gone.xml'),
});

test('a bean that moves from XML to a @Bean method is one changed bean', (t) => {
  const changes = compareModels(modelOf(got.before), modelOf(got.after));
  t.deepEqual([...new Set(changes.map(({ bean }) => bean))], ['clock']);
  t.false(changes.some(({ change }) => ['added', 'removed', 'renamed'].includes(change)));
  t.like(
    changes.find(({ path }) => path === 'factory-method'),
    { after: { text: 'clock' }, origin: { addedBy: '@Bean shop.Config.clock()' } },
  );
});

test('MyBatis mappers are in the processed stage alone, attributed to the scanner', (t) => {
  t.false(namesOf(got.parsed).includes('orders'));
  t.like(beanOf(got.mappers, 'orders'), {
    definition: { class: 'org.mybatis.spring.mapper.MapperFactoryBean' },
    origin: { addedBy: 'org.mybatis.spring.mapper.MapperScannerConfigurer', location: { line: 3 } },
  });
  t.deepEqual(propertyOf(got.mappers, 'orders', 'sqlSessionFactory'), { kind: 'ref', bean: 'sessions' });
});

test('a processor can inherit from the parent context, and read its definitions', (t) => {
  t.deepEqual(namesOf(got.child), ['own', 'copy']);
  t.is(beanOf(got.child, 'copy').definition.class, 'shop.Clock');
});

test('no ordinary bean of the parent context is created', (t) => {
  // The clock's constructor would end the JVM. The processor is given a stand-in.
  t.deepEqual(namesOf(got.greedy), ['shop.Copier#0', 'copy']);
});

test('a parent that does not expand is a warning in its child', (t) => {
  t.deepEqual(namesOf(got.orphan), ['clock']);
  t.regex(got.orphan.warnings[0].remedy, /parent context root/);
});
