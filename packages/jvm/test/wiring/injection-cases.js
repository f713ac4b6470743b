// Each point has a field of its name, so that the started application can show what it received.

const main = `public class Main {
  public static void main(String[] files) throws Exception {
    ApplicationContext context = null;
    Map<Object, String> names = new IdentityHashMap<>();
    for (String file : files) {
      context = new FileSystemXmlApplicationContext(new String[] {file}, context);
      for (Map.Entry<String, Object> bean : context.getBeansOfType(Object.class).entrySet()) names.put(bean.getValue(), bean.getKey());
    }
    for (Object bean : names.keySet()) show(names.get(bean), bean, names);
  }
  static void show(String owner, Object bean, Map<Object, String> names) throws Exception {
    for (Class<?> type = bean.getClass(); type.getName().matches("(shop|modern).*"); type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        field.setAccessible(true);
        Object value = field.get(bean);
        if (field.getName().equals("inner") && value != null) show(owner, value, names);
        if (value instanceof Optional) value = ((Optional<?>) value).orElse(null);
        if (value instanceof Provider) value = ((Provider<?>) value).get();
        if (value instanceof ObjectFactory) value = ((ObjectFactory<?>) value).getObject();
        Collection<?> all = value == null ? new ArrayList<>() : names.containsKey(value) ? Arrays.asList(value)
            : value instanceof Object[] ? Arrays.asList((Object[]) value) : value instanceof Map ? ((Map<?, ?>) value).values()
            : value instanceof Collection ? (Collection<?>) value : Arrays.asList(value);
        StringJoiner text = new StringJoiner(",");
        for (Object one : all) text.add(names.containsKey(one) ? names.get(one) : one instanceof String ? (String) one : "?");
        System.out.println("> " + owner + "." + field.getName() + " = " + text);
      }
    }
  }
}`;

export const shop = [
  main,
  'public interface Tax {}',
  '@Component @Primary public class StandardTax implements Tax {}',
  '@Component @Qualifier("low") public class ReducedTax implements Tax {}',
  'public class Clock {}',
  'public class Mailer {}',
  'public interface Absent {}',
  'public interface Step {}',
  '@Order(2) public class Pack implements Step {}',
  'public class Pay implements Step, Ordered { public int getOrder() { return -700; } }',
  'public class Ship implements Step, Ordered { int order; public void setOrder(int o) { order = o; } public int getOrder() { return order; } }',
  'public interface Rule {}',
  'public class Age implements Rule, Ordered { public int getOrder() { return "late".length(); } }',
  '@Order(1) public class Credit implements Rule {}',
  'public class Base { @Autowired private Mailer inherited; }',
  `@Component public class Checkout extends Base {
    final Tax tax; Clock wall; Tax first; Mailer second;
    @Autowired @Qualifier("low") Tax qualified;
    @Inject @Named("reducedTax") Tax named;
    @Resource Tax reducedTax;
    @Resource(name = "utcAlias") Clock aliased;
    @Resource Mailer unnamed;
    @Autowired Clock utc;
    @Autowired(required = false) Absent absent;
    @Autowired List<Step> steps;
    @Autowired Step[] array;
    @Autowired Map<String, Step> map;
    @Autowired List<Rule> rules;
    @Inject Provider<Tax> provider;
    @Autowired ObjectFactory<Mailer> factory;
    @Autowired ApplicationContext context;
    @Value("7") int limit;
    @Autowired public Checkout(Tax tax) { this.tax = tax; }
    @Autowired void setWall(Clock wall) { this.wall = wall; }
    @Autowired void init(Tax first, Mailer second) { this.first = first; this.second = second; }
  }`,
  `public class Legacy { Mailer mailer; Clock utc; Absent absent; Object inner;
    public void setMailer(Mailer mailer) { this.mailer = mailer; } public void setUtc(Clock utc) { this.utc = utc; }
    public void setAbsent(Absent absent) {} public void setInner(Object inner) { this.inner = inner; } }`,
  'public class Helper { @Autowired Tax helped; }',
  `public class Greedy { Mailer mailer; Tax tax;
    public Greedy() {} public Greedy(Mailer mailer) {} public Greedy(Mailer mailer, Tax tax) { this.mailer = mailer; this.tax = tax; }
    public Greedy(Mailer mailer, Tax tax, Absent absent) {} }`,
  'public interface Report {}',
  'public class PdfReport implements Report { final Tax tax; @Autowired Mailer hidden; PdfReport(Tax tax) { this.tax = tax; } }',
  `@Configuration public class Config {
    @Bean Report report(@Qualifier("low") Tax tax) { PdfReport made = new PdfReport(tax); made.toString(); return made; }
    @Bean Archive archive() { return new Archive(report(null)); } }`,
  'public class Archive { final Report report; Archive(Report report) { this.report = report; } }',
  'public class Printer {}',
  `public class RawFactory implements FactoryBean { public Object getObject() { return new Printer(); }
    public Class getObjectType() { return Printer.class; } public boolean isSingleton() { return true; } }`,
  'public class Scale {}',
  `public class ScaleFactory implements FactoryBean<Scale> { public Scale getObject() { return new Scale(); }
    public Class<?> getObjectType() { return Scale.class; } public boolean isSingleton() { return true; } }`,
  'public class Office { @Autowired Printer printer; @Autowired Scale scale; @Autowired PdfReport pdf; }',
  `public class Pair { String chosen; String left; String right;
    public Pair(String left, String right) { chosen = "Pair(String,String)"; this.left = left; this.right = right; }
    public Pair(Clock clock, int size) { chosen = "Pair(Clock,int)"; }
    public Pair(Clock clock, boolean on) { chosen = "Pair(Clock,boolean)"; }
    public Pair(Object any) { chosen = "Pair(Object)"; }
    public Pair(Tax tax) { chosen = "Pair(Tax)"; }
    public static Pair of(List<String> all) { Pair made = new Pair(""); made.chosen = "of(List)"; return made; }
    public static Pair of(long one) { Pair made = new Pair(""); made.chosen = "of(long)"; return made; } }`,
];

/** What Spring 3.2 cannot start. */
export const modern = [
  'public interface Store<T> {}',
  '@Component public class Texts implements Store<String> {}',
  '@Component public class Numbers implements Store<Long> {}',
  'public abstract class Service<T> { @Autowired Store<T> store; }',
  'public interface Route {}',
  '@Component @Priority(1) public class Fast implements Route {}',
  '@Component @Priority(5) public class Slow implements Route {}',
  `@Component public class Counter extends Service<Long> {
    final Store<String> sole; @Autowired Optional<Tax> present; @Autowired Optional<Absent> empty; @Autowired Route route;
    @Autowired ObjectProvider<Mailer> later; @Autowired @Lazy Mailer lazy;
    Counter(Store<String> sole) { this.sole = sole; }
    @Lookup Mailer fresh() { return null; } }`,
];

export const root = `
  <bean id="mailer" class="shop.Mailer"/>
  <bean id="spareMailer" class="shop.Mailer" autowire-candidate="false"/>
  <bean id="utc" name="utcAlias" class="shop.Clock"/>`;

export const child = (packages) => `
  <context:component-scan base-package="${packages}"/>
  <bean id="wall" class="shop.Clock"/>
  <bean id="pack" class="shop.Pack"/><bean id="pay" class="shop.Pay"/><bean id="age" class="shop.Age"/><bean id="credit" class="shop.Credit"/>
  <bean id="ship" class="shop.Ship" p:order="1"/>
  <bean id="byName" class="shop.Legacy" autowire="byName"><property name="inner"><bean class="shop.Helper"/></property></bean>
  <bean id="byType" class="shop.Legacy" autowire="byType" p:utc-ref="wall"/>
  <bean id="greedy" class="shop.Greedy" autowire="constructor"/>
  <bean id="raw" class="shop.RawFactory"/>
  <bean id="scale" class="shop.ScaleFactory"/>
  <bean id="office" class="shop.Office" depends-on="report"/>
  <bean id="byNames" class="shop.Pair" c:right="R" c:left="L"/>
  <bean id="reordered" class="shop.Pair"><constructor-arg value="12"/><constructor-arg ref="wall" type="shop.Clock"/></bean>
  <bean id="flag" class="shop.Pair"><constructor-arg ref="wall"/><constructor-arg value="true"/></bean>
  <bean id="nearest" class="shop.Pair"><constructor-arg ref="reducedTax"/></bean>
  <bean id="listed" class="shop.Pair" factory-method="of"><constructor-arg><list/></constructor-arg></bean>`;
