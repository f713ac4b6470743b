import test from 'ava';
import { wireAndStart } from './support.js';

const annotated = (name) => `@org.springframework.${name}`;
const [cacheable, async] = ['cache.annotation.Cacheable', 'scheduling.annotation.Async'].map(annotated);

/** Main calls each method of each bean, and prints which of the transaction manager, cache, executor and aspects ran. */
const shop = [
  `public class Main {
    public static final Set<String> ran = new TreeSet<>();
    public static void main(String[] files) throws Exception {
      ApplicationContext context = null;
      for (String file : files) {
        context = new FileSystemXmlApplicationContext(new String[] {file}, context);
        for (String name : context.getBeanDefinitionNames()) if (name.matches("[a-zA-Z]+")) call(name, context.getBean(name));
      }
    }
    static void call(String name, Object bean) throws Exception {
      for (Method method : bean.getClass().getMethods()) {
        if (!method.getName().matches("do[A-Z].*") || method.getParameterCount() > 0) continue;
        ran.clear();
        method.invoke(bean);
        System.out.println("> " + name + "." + method.getName() + "() = " + String.join(" ", ran));
      }
    }
  }`,
  `public class Transactions implements PlatformTransactionManager {
    public TransactionStatus getTransaction(TransactionDefinition how) { Main.ran.add("transactional"); return new SimpleTransactionStatus(); }
    public void commit(TransactionStatus status) {} public void rollback(TransactionStatus status) {} }`,
  `public class Caches extends org.springframework.cache.concurrent.ConcurrentMapCacheManager {
    public org.springframework.cache.Cache getCache(String name) { Main.ran.add("cached"); return super.getCache(name); } }`,
  'public class Threads implements java.util.concurrent.Executor { public void execute(Runnable task) { Main.ran.add("asynchronous"); } }',
  `public class Trace implements org.aopalliance.intercept.MethodInterceptor {
    public Object invoke(org.aopalliance.intercept.MethodInvocation call) throws Throwable { Main.ran.add("advised"); return call.proceed(); } }`,
  'public class Log { public void write() { Main.ran.add("afterReturning"); } }',
  '@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) public @interface Audited {}',
  `@org.aspectj.lang.annotation.Aspect public class Audit {
    @org.aspectj.lang.annotation.Before(value = "@annotation(mark)", argNames = "mark")
    public void note(Audited mark) { Main.ran.add("before"); } }`,
  `@Transactional(readOnly = true) public class Orders {
    public void doFind() {}
    @Transactional(propagation = Propagation.REQUIRES_NEW, timeout = 5, rollbackFor = java.io.IOException.class) public void doSave() {}
    ${cacheable}(value = "orders", key = "'all'") public String doList() { return ""; }
    @Audited public void doCancel() {}
    public final void doFinal() {}
    private void hidden() {} }`,
  'public interface Billing { void doBill(); void doCount(); }',
  `public class Bills implements Billing { @Transactional public void doBill() {} public void doCount() {}
    @Transactional public void offInterface() {} }`,
  `public class Mail { ${async} public void doSend() {} public void doWait() {} }`,
  'public class Stock { public void doGet() {} public void doPut() {} public void doOther() {} }',
  'public class Plain { public void doGet() {} public void doPut() {} }',
  'public class Page { @Transactional public void doShow() {} }',
  `@Configuration public class Config { @Bean public Billing made() { return new Bills(); }
    @Bean public org.springframework.aop.Advisor coded() { return new org.springframework.aop.support.NameMatchMethodPointcutAdvisor(new Trace()); } }`,
];

const root = `
  <context:annotation-config/><tx:annotation-driven/><cache:annotation-driven/><aop:aspectj-autoproxy/>
  <task:annotation-driven executor="threads"/>
  <bean id="transactionManager" class="shop.Transactions"/><bean id="cacheManager" class="shop.Caches"/>
  <bean id="threads" class="shop.Threads"/><bean id="trace" class="shop.Trace"/><bean id="log" class="shop.Log"/>
  <bean id="audit" class="shop.Audit"/><bean class="shop.Config"/>
  <bean id="orders" class="shop.Orders"/><bean id="bills" class="shop.Bills"/><bean id="mail" class="shop.Mail"/>
  <bean id="stock" class="shop.Stock"/><bean id="otherStock" class="shop.Stock"/>
  <tx:advice id="byName"><tx:attributes><tx:method name="doGet" read-only="true"/><tx:method name="doPut"/></tx:attributes></tx:advice>
  <aop:config>
    <aop:advisor advice-ref="byName" pointcut="execution(* shop.Stock.*(..))"/>
    <aop:advisor advice-ref="trace" pointcut="bean(otherStock) and execution(* doOther())"/>
    <aop:aspect ref="log"><aop:after-returning method="write" pointcut="execution(* shop.Mail.doWait())"/></aop:aspect>
  </aop:config>`;

/** It has no auto-proxy creator for the advisors of its parent. */
const child = `
  <bean id="page" class="shop.Page"/>
  <bean id="wrapped" class="org.springframework.transaction.interceptor.TransactionProxyFactoryBean" p:transactionManager-ref="transactionManager">
    <property name="target"><bean class="shop.Plain"/></property>
    <property name="transactionAttributes"><props><prop key="doP*">PROPAGATION_MANDATORY,-Exception</prop></props></property>
  </bean>
  <bean id="puts" class="org.springframework.aop.support.RegexpMethodPointcutAdvisor" p:advice-ref="trace" p:pattern=".*doPut"/>
  <bean class="org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator" p:beanNames="named*" p:interceptorNames="puts"/>
  <bean id="namedPlain" class="shop.Plain"/>`;

/** By bean and method, the advice of those that have any. */
const adviceIn = (models) =>
  Object.fromEntries(
    Object.values(models)
      .flatMap(({ beans }) => beans)
      .flatMap(({ name, advice = [] }) =>
        advice.flatMap((group) => group.methods.map((method) => [`${name}.${method}`, group.advice])),
      )
      .filter(([, advice]) => advice.length > 0),
  );

for (const line of ['3.2', '7.1']) {
  test.serial(`on Spring ${line}, a method has the advice that runs when it is called`, async (t) => {
    const { models, started } = await wireAndStart(`started-${line}`, { shop }, { root, child });
    const advice = adviceIn(models);
    const kinds = Object.entries(advice).map(([method, all]) => [
      method,
      all.map((one) => one.replace(/\(.*/, '')).join(' '),
    ]);
    t.deepEqual(Object.fromEntries(kinds), Object.fromEntries(Object.entries(started).filter(([, ran]) => ran)));
    t.is(kinds.length, 15);
    t.like(advice, {
      'orders.doSave()': ['transactional(REQUIRES_NEW,timeout=5,rollbackFor=java.io.IOException)'],
      'orders.doList()': ["cached(orders,key='all')", 'transactional(readOnly)'],
      'orders.doCancel()': ['before(audit.note)', 'transactional(readOnly)'],
      'mail.doWait()': ['afterReturning(log.write)'],
      'otherStock.doOther()': ['advised(trace)'],
      'wrapped.doPut()': ['transactional(MANDATORY,rollbackFor=Exception)'],
    });
    const partial = models.root.beans.filter(({ advicePartial }) => advicePartial);
    t.like(partial, [{ name: 'coded', advicePartial: 'which methods this advises needs an instance' }, undefined]);
  });
}

test.serial('each way to switch method security on counts only the annotations that it reads', async (t) => {
  const security = (name) => annotated(`security.${name}`);
  const classes = [
    `public class Vault { ${security('access.prepost.PreAuthorize')}("hasRole('A')") public void open() {}
      ${security('access.annotation.Secured')}("ROLE_B") public void close() {}
      @javax.annotation.security.RolesAllowed({"C", "D"}) public void count() {} }`,
    `@Configuration ${security('config.annotation.method.configuration.EnableMethodSecurity')}(jsr250Enabled = true) public class Modern {}`,
    `@Configuration ${security('config.annotation.method.configuration.EnableGlobalMethodSecurity')}(securedEnabled = true) public class Global {}`,
  ];
  const vault = (name) => `<context:annotation-config/><bean id="${name}" class="shop.Vault"/>`;
  const files = {
    off: vault('off'),
    modern: `${vault('modern')}<bean class="shop.Modern"/>`,
    global: `${vault('global')}<bean class="shop.Global"/>`,
    tag: `${vault('tag')}<security:global-method-security pre-post-annotations="enabled"/>`,
  };
  const { models } = await wireAndStart('started-5.3', { shop: classes }, files, { start: false });
  t.deepEqual(adviceIn(models), {
    'modern.open()': ["secured(@PreAuthorize,hasRole('A'))"],
    'modern.count()': ['secured(@RolesAllowed,C|D)'],
    'global.close()': ['secured(@Secured,ROLE_B)'],
    'tag.open()': ["secured(@PreAuthorize,hasRole('A'))"],
  });
});
