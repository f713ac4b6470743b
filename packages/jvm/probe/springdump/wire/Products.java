package springdump.wire;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.asm.Type;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.ConstructorArgumentValues.ValueHolder;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import springdump.reflect.Reflection;

/** Works out what a FactoryBean makes, without asking it. */
final class Products {
  static final String REPOSITORY = "org.springframework.data.repository.core.support.RepositoryFactoryBeanSupport";
  private static final String CONFIG = "org.springframework.beans.factory.config.";
  private static final String JPA = "org.springframework.orm.jpa.";
  private static final String MAPPER = "org.mybatis.spring.mapper.MapperFactoryBean";
  /** The properties in which the factories of Spring and MyBatis are told the interfaces of their products. */
  private static final String[] INTERFACES = {"repositoryInterface", "mapperInterface", "serviceInterface",
      "serviceLocatorInterface", "businessInterface", "proxyInterface", "proxyInterfaces", "interfaces",
      "expectedType"};

  private final DryFactory factory;
  private final RootBeanDefinition definition;
  private final BeanType product = new BeanType();

  Products(DryFactory factory, RootBeanDefinition definition) {
    this.factory = factory;
    this.definition = definition;
  }

  BeanType of(BeanType maker) {
    product.factory = maker.instance;
    product.instance = maker.instance;
    product.method = maker.method;
    if (definition.getDecoratedDefinition() != null) {
      copy(factory.types.ofDecorated(definition.getDecoratedDefinition()), true);
    } else if (!addNamedInterfaces()) {
      addDeclared(maker);
    }
    if (Reflection.isA(product.factory, JPA + "AbstractEntityManagerFactoryBean")
        && Arrays.stream(Reflection.type(JPA + "AbstractEntityManagerFactoryBean").getInterfaces())
            .anyMatch(face -> face.getName().endsWith(".SmartFactoryBean"))) {
      // From Spring 7 it also supplies the shared EntityManager, once it exists. The container's kind is created first.
      Class<?> shared = Reflection.type("jakarta.persistence.EntityManager");
      product.addBound(shared);
      boolean isFirst = Reflection.isA(product.factory, JPA + "LocalContainerEntityManagerFactoryBean");
      product.alsoSupplied = isFirst ? shared : null;
    }
    return product;
  }

  private void copy(BeanType other, boolean isDeclared) {
    product.declared = isDeclared ? other.declared : null;
    product.classes.addAll(other.classes);
    product.bounds.addAll(other.bounds);
  }

  private boolean addNamedInterfaces() {
    boolean takesInterface = Reflection.isA(product.factory, REPOSITORY) || Reflection.isA(product.factory, MAPPER);
    Object named = null;
    for (int index = 0; named == null && index < INTERFACES.length; index++) {
      named = Definitions.property(definition, INTERFACES[index]);
    }
    if (named == null && takesInterface) {
      ValueHolder first = definition.getConstructorArgumentValues().getArgumentValue(0, null, null, null);
      named = first == null ? null : first.getValue();
    }
    if (!takesInterface && Definitions.isApplication(product.factory)) {
      return false;
    }
    List<String> names = Definitions.texts(named);
    for (String name : names) {
      Class<?> type = factory.load(name);
      if (type == null || names.size() == 1 && !takesInterface) {
        product.addBound(type == null ? Object.class : type);
      } else {
        product.classes.add(type);
      }
      product.declared = names.size() == 1 ? type : null;
    }
    return !names.isEmpty();
  }

  private void addDeclared(BeanType maker) {
    Class<?> declared = fromAttribute();
    if (declared == null && FactoryBean.class.isAssignableFrom(maker.declared)) {
      declared = DryFactory.HAS_GENERICS ? fromGenerics(maker)
          : GenericTypeResolver.resolveTypeArgument(maker.declared, FactoryBean.class);
    }
    product.declared = declared == Object.class ? null : declared;
    BeanType target = factory.types.ofValue(Definitions.property(definition, "target"));
    if (product.declared == null && target != null && !Definitions.isApplication(product.factory)) {
      copy(target, false);
      return;
    }
    if (Reflection.isA(product.factory, CONFIG + "MethodInvokingFactoryBean") && addMemberTypes("Method")
        || Reflection.isA(product.factory, CONFIG + "FieldRetrievingFactoryBean") && addMemberTypes("Field")) {
      return;
    }
    Class<?> bound = constantObjectType();
    product.addBound(bound != null ? bound : declared != null ? declared : Object.class);
  }

  /** The types of the methods or fields that the definition names. False if it finds none. */
  private boolean addMemberTypes(String kind) {
    String whole = setting("static" + kind);
    int dot = whole == null ? -1 : whole.lastIndexOf('.');
    String name = dot > 0 ? whole.substring(dot + 1) : setting("target" + kind);
    String className = dot > 0 ? whole.substring(0, dot) : setting("targetClass");
    BeanType target = factory.types.ofValue(Definitions.property(definition, "targetObject"));
    Class<?> owner = className != null ? factory.load(className.trim()) : target == null ? null : target.narrowest();
    if (owner == null) {
      return false;
    }
    Stream<Class<?>> types = kind.equals("Field")
        ? Arrays.stream(owner.getFields()).filter(field -> field.getName().equals(name)).map(Field::getType)
        : Arrays.stream(owner.getMethods()).filter(method -> method.getName().equals(name)).map(Method::getReturnType);
    types.map(ClassUtils::resolvePrimitiveIfNecessary).forEach(product::addBound);
    return !product.classes.isEmpty() || !product.bounds.isEmpty();
  }

  private String setting(String property) {
    return Definitions.text(Definitions.property(definition, property));
  }

  /** Spring Data 2.7 and MyBatis store the type as text. */
  private Class<?> fromAttribute() {
    Object type = definition.getAttribute("factoryBeanObjectType");
    if (type == null || type instanceof Class) {
      return (Class<?>) type;
    }
    return type instanceof String ? factory.load((String) type) : (Class<?>) Reflection.get(type, "resolve");
  }

  private Class<?> fromGenerics(BeanType maker) {
    Object given = Reflection.field(definition, "targetType");
    ResolvableType type = given instanceof ResolvableType ? (ResolvableType) given
        : maker.method == null ? ResolvableType.forClass(maker.declared)
        : ResolvableType.forMethodReturnType(maker.method);
    Class<?> found = type.as(FactoryBean.class).resolveGeneric(0);
    return found != null ? found : ResolvableType.forClass(maker.declared).as(FactoryBean.class).resolveGeneric(0);
  }

  /** The class that `getObjectType` always returns, or null. It only narrows down where the product could go. */
  private Class<?> constantObjectType() {
    Method getter = ReflectionUtils.findMethod(product.factory, "getObjectType");
    List<Returns.Source> sources = factory.types.returns.of(getter);
    Object value = sources.size() == 1 ? sources.get(0).value : null;
    return value instanceof Type ? factory.load(((Type) value).getClassName()) : null;
  }
}
