package springdump.wire;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.Type;
import org.springframework.beans.factory.support.RootBeanDefinition;
import springdump.reflect.ClassCode;
import springdump.wire.Injection.Status;

/** Finds where one of the application's `@Bean` methods calls another, which Spring turns into a look-up. */
final class BeanCalls {
  private final DryFactory factory;
  /** The bean of each intercepted method, by class, name and descriptor. */
  private final Map<String, String> beans = new HashMap<>();
  private final Map<Class<?>, Map<String, Body>> bodies = new HashMap<>();

  BeanCalls(DryFactory factory) {
    this.factory = factory;
    for (String name : factory.getBeanDefinitionNames()) {
      Method method = factory.isConcrete(name) ? factory.typeOf(name).method : null;
      String owner = method == null || Modifier.isStatic(method.getModifiers()) ? null
          : factory.merged(name).getFactoryBeanName();
      RootBeanDefinition configuration = owner == null ? null : factory.merged(owner);
      if (configuration != null && String.valueOf(configuration.getBeanClassName()).contains("CGLIB$$")) {
        for (Class<?> type = factory.getType(owner); type != null; type = type.getSuperclass()) {
          beans.put(Type.getInternalName(type) + "." + keyOf(method), name.replaceFirst("^scopedTarget\\.", ""));
        }
      }
    }
  }

  /** `method` may be null. A call is only certain in a method that has no branch. */
  List<Injection> of(Method method) {
    boolean mayCall = method != null && !beans.isEmpty() && Definitions.isApplication(method.getDeclaringClass());
    Body body = mayCall ? bodies.computeIfAbsent(method.getDeclaringClass(), this::read).get(keyOf(method)) : null;
    List<Injection> found = new ArrayList<>();
    if (body != null) {
      body.called.forEach((bean, callee) -> {
        Injection call = new Injection(Type.getReturnType(callee[1]).getClassName()).at("call", callee[0], null);
        call.targets.add(bean);
        found.add(call.end(body.branches ? Status.unknown : Status.resolved));
      });
    }
    return found;
  }

  private static String keyOf(Method method) {
    return method.getName() + Type.getMethodDescriptor(method);
  }

  private Map<String, Body> read(Class<?> type) {
    Map<String, Body> methods = new HashMap<>();
    Returns.visit(type, new ClassVisitor(ClassCode.API) {
      @Override
      public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        return methods.computeIfAbsent(name + descriptor, key -> new Body());
      }
    });
    return methods;
  }

  private final class Body extends MethodVisitor {
    /** By bean, the name and descriptor of its method. */
    final Map<String, String[]> called = new TreeMap<>();
    boolean branches;

    Body() {
      super(ClassCode.API);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean inInterface) {
      String bean = beans.get(owner + "." + name + descriptor);
      if (bean != null && opcode != Opcodes.INVOKESPECIAL) {
        called.put(bean, new String[] {name, descriptor});
      }
    }

    /** Without debug information, only a jump, a switch or a handler needs a label. */
    @Override
    public void visitLabel(Label label) {
      branches = true;
    }
  }
}
