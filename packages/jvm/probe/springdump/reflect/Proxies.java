package springdump.reflect;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import org.springframework.cglib.proxy.Callback;
import org.springframework.cglib.proxy.Enhancer;
import org.springframework.cglib.proxy.Factory;
import org.springframework.cglib.proxy.MethodInterceptor;

/** Makes objects of an interface or class that pass each call to a handler. No constructor of the class runs. */
public final class Proxies {
  private Proxies() {
  }

  /** Null for a class that cannot be extended. */
  public static Object create(Class<?> type, InvocationHandler handler) {
    if (type.isInterface()) {
      return Proxy.newProxyInstance(Proxies.class.getClassLoader(), new Class<?>[] {type}, handler);
    }
    if (Modifier.isFinal(type.getModifiers()) || type == Object.class) {
      return null;
    }
    try {
      Enhancer enhancer = new AnyConstructor();
      enhancer.setClassLoader(Proxies.class.getClassLoader());
      enhancer.setSuperclass(type);
      enhancer.setCallbackType(MethodInterceptor.class);
      Factory proxy = (Factory) allocate(enhancer.createClass());
      MethodInterceptor interceptor = (self, method, arguments, inherited) -> handler.invoke(self, method, arguments);
      proxy.setCallbacks(new Callback[] {interceptor});
      return proxy;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError closed) {
      return null;
    }
  }

  /** Whether a proxy's handler sees all that can be done with an object of the type. */
  public static boolean covers(Class<?> type) {
    return Arrays.stream(type.getFields()).allMatch(field -> Modifier.isStatic(field.getModifiers()))
        && Arrays.stream(type.getMethods()).noneMatch(method -> Modifier.isFinal(method.getModifiers())
            && method.getDeclaringClass() != Object.class);
  }

  /** Spring only has Objenesis from 4.0. This is what Objenesis does. */
  private static Object allocate(Class<?> type) throws ReflectiveOperationException {
    Class<?> factories = Class.forName("sun.reflect.ReflectionFactory");
    Object factory = factories.getMethod("getReflectionFactory").invoke(null);
    Method find = factories.getMethod("newConstructorForSerialization", Class.class, Constructor.class);
    return ((Constructor<?>) find.invoke(factory, type, Object.class.getConstructor())).newInstance();
  }

  private static final class AnyConstructor extends Enhancer {
    @Override
    @SuppressWarnings("rawtypes")
    protected void filterConstructors(Class type, List constructors) {
      // None is called, so a private one will do.
    }
  }
}
