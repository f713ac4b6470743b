package springdump.web;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import springdump.launch.ProjectLoader;

/** Loads the project anew, with a Spring in which `refresh()` is only noted. An initializer may call it itself. */
final class NoRefreshLoader extends URLClassLoader implements Consumer<Object> {
  private static final String CONTEXT = "org/springframework/context/support/AbstractApplicationContext";

  final List<Object> refreshed = new ArrayList<>();

  NoRefreshLoader(URLClassLoader project) {
    super(project.getURLs(), project.getParent());
  }

  @Override
  public void accept(Object context) {
    refreshed.add(context);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!name.replace('.', '/').equals(CONTEXT)) {
      return super.findClass(name);
    }
    try (InputStream input = getResourceAsStream(CONTEXT + ".class")) {
      if (input == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = withoutRefresh(ProjectLoader.readUpTo(input, Integer.MAX_VALUE));
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException | NoSuchFieldException | IllegalAccessException error) {
      throw new ClassNotFoundException(name, error);
    }
  }

  private static byte[] withoutRefresh(byte[] original) throws NoSuchFieldException, IllegalAccessException {
    // The compiler would put in the constant of the Spring that the probe was built with.
    int api = SpringAsmInfo.class.getField("ASM_VERSION").getInt(null);
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(original).accept(new ClassVisitor(api, writer) {
      @Override
      public MethodVisitor visitMethod(int access, String name, String descriptor, String generic, String[] thrown) {
        MethodVisitor method = super.visitMethod(access, name, descriptor, generic, thrown);
        if (!name.equals("refresh")) {
          return method;
        }
        writeCallToLoader(method);
        return null;
      }
    }, 0);
    return writer.toByteArray();
  }

  /** `((Consumer) AbstractApplicationContext.class.getClassLoader()).accept(this)`, in calls that Spring 3.2 has. */
  @SuppressWarnings("deprecation")
  private static void writeCallToLoader(MethodVisitor method) {
    method.visitCode();
    method.visitLdcInsn(Type.getObjectType(CONTEXT));
    method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "java/lang/Class", "getClassLoader", "()Ljava/lang/ClassLoader;");
    method.visitTypeInsn(Opcodes.CHECKCAST, "java/util/function/Consumer");
    method.visitVarInsn(Opcodes.ALOAD, 0);
    method.visitMethodInsn(Opcodes.INVOKEINTERFACE, "java/util/function/Consumer", "accept", "(Ljava/lang/Object;)V");
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(2, 1);
    method.visitEnd();
  }
}
