// One context of beans that do not depend on each other. Real Spring says which of them it can create.
import { java } from '../../../../test/applications/samples/sources.js';

const packages = [
  'java.util',
  'jakarta.annotation',
  '~beans.factory',
  '~beans.factory.annotation',
  '~context.annotation',
];

export const sources = java(packages, {
  'shop.Mode': 'public enum Mode { FAST, SAFE }',
  'shop.Store': 'public interface Store {}',
  'shop.Disk': 'public class Disk implements Store {}',
  'shop.Clock': 'public class Clock { public static final Clock UTC = new Clock(); }',
  'shop.Code': 'public class Code { public Code(String text) {} }',
  'shop.Absent': 'public class Absent {}',
  'shop.Base': 'public abstract class Base { void inherited() {} }',
  'shop.Pool': `public class Pool extends Base {
    public void setSize(int size) {}
    public void setOn(boolean on) {}
    public void setMode(Mode mode) {}
    public void setPorts(List<Integer> ports) {}
    public void setLimits(Map<Mode, Long> limits) {}
    public void setType(Class<?> type) {}
    public void setClock(Clock clock) {}
    public void setCode(Code code) {}
    public void setStore(Store store) {}
    public void setStores(List<Store> stores) {}
    public void setFile(org.springframework.core.io.Resource file) {}
    public void setURL(String url) {}
    public void setAny(Object any) {}
    public Pool setFluent(String text) { return this; }
    private void setHidden(String text) {}
    public Properties getExtra() { return new Properties(); }
    private void open() {}
    public void stop(boolean force) {}
    public void resize(int size) {}
    public static Store store() { return new Closing(); }
    public static Pool make() { return new Pool(); }
  }`,
  'shop.Closing':
    'public class Closing implements Store { public void close() {} public void setName(String name) {} }',
  'shop.ClockFactory': `public class ClockFactory implements FactoryBean<Clock> {
    public Clock getObject() { return new Clock(); }
    public Class<?> getObjectType() { return Clock.class; }
    public boolean isSingleton() { return true; }
  }`,
  'shop.Sized': 'public class Sized { public Sized(int size, Clock clock) {} }',
  'shop.Shelf': 'public class Shelf { public Shelf(Store store) {} }',
  'shop.Link': 'public class Link { public Link(Object next) {} }',
  'shop.NeedsAbsent': 'public class NeedsAbsent { @Autowired Absent absent; }',
  'shop.WantsAbsent': 'public class WantsAbsent { @Autowired(required = false) Absent absent; }',
  'shop.NeedsStore': 'public class NeedsStore { @Autowired Store store; }',
  'shop.NeedsDisk': 'public class NeedsDisk { @Autowired Store disk; }',
  'shop.NeedsNamed': 'public class NeedsNamed { @Resource(name = "dsik") Disk store; }',
  'shop.Hen': 'public class Hen { @Autowired Hen(Egg egg) {} }',
  'shop.Egg': 'public class Egg { @Autowired Egg(Hen hen) {} }',
  'shop.Left': 'public class Left { @Autowired Right right; }',
  'shop.Right': 'public class Right { @Autowired Left left; }',
  'shop.Worded': 'public class Worded { @Value("${word}") int size; }',
  'shop.Numbered': 'public class Numbered { @Value("${size}") int size; @Value("${other:2}") long other; }',
  'shop.Prepared': 'public class Prepared { @PostConstruct void open(int size) {} }',
  'shop.Config': `@Configuration public class Config {
    @Bean(initMethod = "opne") Pool misspeltInit() { return new Pool(); }
    @Bean(destroyMethod = "close") Object hiddenClose() { return new Closing(); }
    @Bean Code unfedMethod(Absent absent) { return null; }
  }`,
});

export const properties = 'size=4\nword=four\nclock=clock\n';

const pool = (attributes, body = '') => `class="shop.Pool" ${attributes}>${body}`;
const property = (name, body) => pool('', `<property name="${name}">${body}</property>`);
const plain = (name, attributes = '') => `class="shop.${name}" ${attributes}>`;

/** For each bean, what follows its id in the `<bean>` tag, and the finding that it should get if it cannot be created. */
export const cases = {
  clock: [plain('Clock')],
  disk: [plain('Disk')],
  tape: [plain('Disk')],
  config: [plain('Config')],
  madeClock: [plain('ClockFactory', 'autowire-candidate="false"')],
  template: [pool('abstract="true" p:sise="1"')],

  misspelt: [pool('p:sise="1"'), 'missing-setter'],
  inheritsMisspelt: ['parent="template">', 'missing-setter'],
  privateSetter: [pool('p:hidden="x"'), 'missing-setter'],
  getterOnly: [pool('p:extra="a=b"'), 'missing-setter'],
  innerMisspelt: [property('any', '<list><bean class="shop.Pool" p:sise="1"/></list>'), 'missing-setter'],
  noGetter: [property('size.x', '<value>1</value>'), 'missing-setter'],
  madeMisspelt: [pool('factory-method="make" p:sise="1"'), 'missing-setter'],
  oddNames: [pool('p:URL="x" p:Size="1" p:fluent="x"')],
  keyed: [property('extra[a]', '<value>1</value>')],
  hiddenMembers: [pool('factory-method="store" destroy-method="close" p:name="x" autowire-candidate="false"')],

  noInit: [pool('init-method="opne"'), 'missing-method'],
  initWithArgument: [pool('init-method="resize"'), 'missing-method'],
  noDestroy: [pool('destroy-method="close"'), 'missing-method'],
  destroyWithArgument: [pool('destroy-method="resize"'), 'missing-method'],
  noLookup: [pool('autowire-candidate="false"', '<lookup-method name="clock" bean="clock"/>'), 'missing-method'],
  prepared: [plain('Prepared'), 'missing-method'],
  oddMethods: [pool('init-method="open" destroy-method="stop"')],
  inheritedInit: [pool('init-method="inherited" destroy-method=""')],
  undestroyed: [property('any', '<ref bean="prototype"/>')],
  prototype: [pool('scope="prototype" destroy-method="close"')],

  notNumber: [pool('p:size="ten"'), 'bad-value'],
  emptyNumber: [pool('p:size=""'), 'bad-value'],
  notBoolean: [pool('p:on="maybe"'), 'bad-value'],
  notConstant: [pool('p:mode="FSAT"'), 'bad-value'],
  notClass: [pool('p:type="shop.Nothing"'), 'bad-value'],
  valueForRef: [pool('p:clock="clock"'), 'bad-value'],
  badPlaceholder: [pool('p:size="${word}"'), 'bad-value'],
  badItem: [property('ports', '<list><value>1</value><value>x</value></list>'), 'bad-value'],
  badKey: [property('limits', '<map><entry key="SLOW" value="1"/></map>'), 'bad-value'],
  badTyped: [property('any', '<value type="java.lang.Long">x</value>'), 'bad-value'],
  worded: [plain('Worded'), 'bad-value'],
  wrongBean: [pool('p:store-ref="clock"'), 'bad-value'],
  wrongInner: [property('stores', '<list><bean class="shop.Clock"/></list>'), 'bad-value'],
  wrongProduct: [pool('p:code-ref="madeClock"'), 'bad-value'],
  oddValues: [pool('p:size="0x1F" p:on="yes" p:mode=" SAFE " p:clock="UTC" p:code="x" p:file="none.txt" p:ports="1"')],
  filledIn: [pool('p:size="${size}" p:on="#{1 > 0}" p:clock-ref="${clock}" p:stores-ref="disk"')],
  product: [pool('p:clock-ref="madeClock"')],
  numbered: [plain('Numbered')],
  namedByValue: [pool('p:clock-ref="${word}"'), 'missing-bean'],

  tooFew: [plain('Sized', 'c:_0="1" c:_1-ref="clock" c:_2="x"'), 'no-constructor'],
  noDefault: [property('any', '<bean class="java.io.File"/>'), 'no-constructor'],
  badArgument: [plain('Sized', 'c:_0="ten" c:_1-ref="clock"'), 'no-constructor'],
  badFilledArgument: [plain('Sized', 'c:_0="${word}" c:_1-ref="clock"'), 'bad-value'],
  wrongArgument: [plain('Sized', 'c:_0="1" c:_1-ref="disk"'), 'no-constructor'],
  noFactory: [pool('factory-method="mkae" autowire-candidate="false"'), 'no-constructor'],
  noInstanceFactory: ['factory-bean="clock" factory-method="make" autowire-candidate="false">', 'no-constructor'],
  abstractClass: [plain('Base'), 'no-constructor'],
  sized: [plain('Sized', 'c:_0="${size}" c:_1-ref="madeClock"')],

  needsAbsent: [plain('NeedsAbsent'), 'missing-dependency'],
  needsNamed: [plain('NeedsNamed'), 'missing-dependency'],
  needsStore: [plain('NeedsStore'), 'ambiguous-dependency'],
  shelf: [plain('Shelf', 'autowire="constructor"'), 'ambiguous-dependency'],
  wantsAbsent: [plain('WantsAbsent')],
  needsDisk: [plain('NeedsDisk')],

  hen: [plain('Hen'), 'constructor-cycle'],
  left: [plain('Left')],
  right: [plain('Right')],
  unscoped: [pool('p:any-ref="inTenant"'), 'inactive-scope'],
};

/** Beans that are only reached through the others, with the findings that are about them. */
export const others = `<bean id="egg" class="shop.Egg" lazy-init="true"/>
  <bean id="inTenant" class="shop.Pool" scope="tenant"/>`;

export const ofMethods = { misspeltInit: 'missing-method', hiddenClose: undefined, unfedMethod: 'missing-dependency' };
