const imports = [
  'java.lang.annotation.*',
  'org.springframework.stereotype.*',
  'org.springframework.context.annotation.*',
  'org.springframework.core.annotation.AliasFor',
  'org.springframework.beans.factory.annotation.*',
  'org.springframework.web.bind.annotation.*',
  'org.springframework.web.context.annotation.*',
];

const aliasFor = (type, attribute = 'value') => `@AliasFor(annotation = ${type}.class, attribute = "${attribute}")`;

/** Java sources by package. `@interface` here is kept for run time, and `@ interface` is not. */
const packages = {
  plain: `
    @Component class A {} @Service class B {} @Repository("store") class C {} @Controller class D {}
    @Configuration class E { @Bean String notScanned() { return ""; } }
    @RestController("rest") class F { @GetMapping(value = "/a", path = "/a") void get() {} }
    @ControllerAdvice("plain") class Advice {} @RestControllerAdvice(name = "named") class RestAdvice {}
    @Component class URLReader {} @Component class X1 {} @Component class aLower {} @Component class Has$Dollar {}
    @Component(" padded ") class Padded {} @Service("  ") class Blank {} @Component("é€😀") class Wide {}
    @Component class Made$$ByCglib {}
    class Unmarked {} class Child extends A {}
    @Component abstract class Abstract {} @Component interface Face {} @Component enum Choice { ONE }
    @Component record Pair(int a) {}
    @Component abstract class Looks { @Lookup abstract A a(); }
    @Component interface LookingFace { @Lookup A a(); }
    @Component abstract class InheritsLookup extends Looks {}
    class Outer {
      @Component static class Nested { @Component static class Deep {} }
      @Component class Inner { @Component static class InInner {} }
      void method() { @Component class Local {} }
    }`,
  'plain.sub': '@Component class Below {}',
  standard: `
    @javax.inject.Named class A {} @javax.inject.Named("oldName") class B {}
    @jakarta.inject.Named class C {} @jakarta.inject.Named("newName") class D {}
    @javax.annotation.ManagedBean("oldManaged") class E {} @jakarta.annotation.ManagedBean("newManaged") class F {}
    @Component @javax.inject.Named("both1") class G {} @Component @jakarta.inject.Named("both2") class H {}
    @javax.inject.Named("far1") @jakarta.inject.Named("far2") @interface Far {} @Far class I {} @Far @Component class J {}
    @Qualifier("q1") @jakarta.inject.Named("q1") class K {} @jakarta.inject.Named("q2") @Qualifier("q2") class L {}
    @jakarta.inject.Named @jakarta.inject.Singleton class M {}`,
  meta: `
    @Service @interface Plain {} @Plain @interface Deep {} @Plain class A {} @Deep class B {}
    @Component @interface Convention { String value() default ""; } @Convention("byConvention") class C {}
    @Component @interface Preset { String value() default "preset"; } @Preset class D {}
    @Component @interface Aliased { ${aliasFor('Component')} String name() default ""; } @Aliased(name = "byAlias") class E {}
    @Service @interface Chained { ${aliasFor('Service')} String id() default ""; } @Chained(id = "chained") class F {}
    @Component("fixed") @interface Fixed {} @Fixed class G {}
    @Component @interface Numbered { int value(); } @Numbered(3) class H {}
    @Component @Qualifier @interface Other { ${aliasFor('Qualifier')} String value(); } @Other("qualified") class I {}
    @Component @interface Twin { @AliasFor("name") String value() default ""; @AliasFor("value") String name() default ""; }
    @Twin(name = "twin") class J {}
    @Component @ interface Unseen {} @Unseen class K {}
    @Component @Inherited @interface Passed {} @Passed class L {} class M extends L {}
    @Component @Pong @interface Ping {} @Ping @interface Pong {} @Pong class N {}
    @Component("same") @Service("same") class O {}
    @Chained(id = "middle") @interface Middle {} @Middle class P {}
    @Convention("middleConvention") @interface Conventional {} @Conventional class Q {}
    @Component @Repeatable(Tags.class) @interface Tag { int n(); } @interface Tags { Tag[] value(); }
    @Tag(n = 1) @Tag(n = 2) class R {} @Tag(n = 1) @Tag(n = 2) @interface Tagged {} @Tagged class S {}
    @gone.Mark @Component class T extends gone.Base {} @gone.Mark class U {}
    @Convention(" spaced ") class V {} @Convention(" ") class W {}
    @Qualifier("seen") @Convention("seen") class X {}`,
  common: `
    @Component @Lazy class A {} @Component @Lazy(false) class B {} @Component @Primary class C {}
    @Component @Fallback class D {} @Component @DependsOn({"a", "b"}) class E {} @Component @DependsOn class F {}
    @Component @Role(1) class G {} @Component @Role(2) class H {} @Component @Description(" <what> it is\\n") class I {}
    @Lazy @Primary @Role(1) @DependsOn("a") @interface All {} @Component @All class J {}
    @Component @All @Lazy(false) @Role(0) class K {}
    @DependsOn @Lazy(false) @interface After {
      ${aliasFor('DependsOn')} String bean(); ${aliasFor('Lazy')} boolean late() default true;
    }
    @Component @After(bean = "c") class L {} @After(bean = "d", late = false) @interface Later {} @Component @Later class M {}
    @Component @Qualifier("ignored") @org.springframework.core.annotation.Order(1) class N {}
    @Component @Proxyable(ProxyType.TARGET_CLASS) class O {} @Component @Proxyable class P {}`,
  scopes: `
    @Component class A {} @Component @Scope("prototype") class B {} @Component @Scope(scopeName = "thread") class C {}
    @Component @Scope class D {} @Component @SessionScope class E {}
    @Component @RequestScope(proxyMode = ScopedProxyMode.INTERFACES) class F {}
    @Component @Scope(value = "x", proxyMode = ScopedProxyMode.NO) class G {}
    @Component @ApplicationScope @Primary @Lazy @Role(1) @DependsOn("a") @Description("d") class H {}
    @Component @SessionScope @Fallback class I {} @Component @SessionScope @Scope("near") class J {}
    @Scope("lost") @interface Own { ${aliasFor('Scope', 'scopeName')} String name() default ""; }
    @Component @Own class K {} @Component @Own(name = "own") class L {}
    @SessionScope(proxyMode = ScopedProxyMode.INTERFACES) @interface Visit {} @Component @Visit class M {}
    @Scope @interface Two { ${aliasFor('Scope')} String a() default ""; ${aliasFor('Scope', 'scopeName')} String b() default ""; }
    @Component @Two(b = "two") class N {} @Component @RequestScope @SessionScope class O {}`,
  profiles: `
    @Component @Profile("dev") class A {} @Component @Profile("!dev") class B {}
    @Component @Profile({"x", "dev & cloud"}) class C {} @Component @Profile("default") class D {}
    @Profile("cloud") @interface Cloud {} @Component @Cloud class E {} @Component @Cloud @Profile("dev") class F {}
    @Profile("cloud") @interface In { ${aliasFor('Profile')} String[] value(); } @Component @In("dev") class G {}
    @Component("same") @Profile("dev") class H {} @Component("same") @Profile("!dev") class I {}`,
  filters: `
    @interface Mark {} @Inherited @interface Passed {} @Mark @interface Marked {} @Passed @interface Passing {}
    interface Api { interface Part {} } interface Wider extends Api {} @Passed interface PassedFace {}
    @Mark class A {} @Marked class B {} class C extends A {} @Passed class D {} class E extends D {} class F extends E {}
    class G implements PassedFace {} class H implements Wider {} @Service class I extends H {} @Controller class J {}
    class K extends java.util.ArrayList<String> implements Api.Part {} class L extends gone.Base {}
    @Passing class M {} class N extends M {} @Repository class StubStore2 {}`,
  'clash.one': '@Component class Same {}',
  'clash.two': '@Component class Same {}',
  twonames: '@Component("a") @Service("b") class A {}',
  nameandnamed: '@Component("a") @javax.inject.Named("b") class A {}',
  badprofile: '@Component @Profile("a & b | c") class A {}',
  conditional: `
    class Never implements Condition {
      public boolean matches(ConditionContext c, org.springframework.core.type.AnnotatedTypeMetadata m) { return false; }
    }
    @Conditional(Never.class) @interface Off {} @Component @Off class A {} @Component class B {}`,
  convention:
    '@Scope("x") @interface Old { ScopedProxyMode proxyMode(); } @Component @Old(proxyMode = ScopedProxyMode.INTERFACES) class A {}',
  mirrors: 'class A { @GetMapping(value = "/a", path = "/b") void get() {} }',
  badalias: `@interface Bad { ${aliasFor('Component')} String value(); } @Bad("x") class A {}`,
  missingclass: '@Component @Import(gone.Base.class) class A {}',
  exposed: '@Component @Proxyable(interfaces = Runnable.class) class A {}',
};

export const sources = Object.fromEntries(
  Object.entries(packages).map(([name, body]) => [
    `src/${name}/Source.java`,
    `package ${name};\n${imports.map((type) => `import ${type};`).join('\n')}\n${body}`.replaceAll(
      '@interface',
      '@Retention(RetentionPolicy.RUNTIME) @interface',
    ),
  ]),
);

// The test deletes these two after compiling.
sources['src/gone/Base.java'] = 'package gone; public class Base {}';
sources['src/gone/Mark.java'] = `package gone; import java.lang.annotation.*;
  @org.springframework.stereotype.Component @Retention(RetentionPolicy.RUNTIME) public @interface Mark {}`;
