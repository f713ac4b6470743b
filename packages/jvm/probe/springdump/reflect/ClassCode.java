package springdump.reflect;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.util.ReflectionUtils;

/** The calls that the methods of one class make, read from its class file. */
public final class ClassCode extends ClassVisitor {
  /** Read at run time, since the compiler would copy in the value of the Spring that it saw. */
  public static final int API =
      (Integer) Reflection.read(ReflectionUtils.findField(SpringAsmInfo.class, "ASM_VERSION"), null);

  /** By name and descriptor, for the methods that are not abstract. */
  public final Map<String, List<Call>> methods = new LinkedHashMap<>();
  /** Whether the class asks some other object for its class. */
  public boolean inspectsClasses;

  private ClassCode() {
    super(API);
  }

  /** Null if the class was generated, or its file is too new for this Spring. */
  public static ClassCode of(Class<?> type) {
    try (InputStream input = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (input == null) {
        return null;
      }
      ClassCode code = new ClassCode();
      new ClassReader(input).accept(code, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return code;
    } catch (IOException | RuntimeException unreadable) {
      return null;
    }
  }

  @Override
  public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
    List<Call> calls = new ArrayList<>();
    if ((access & Opcodes.ACC_ABSTRACT) == 0) {
      methods.put(name + descriptor, calls);
    }
    if ((access & Opcodes.ACC_NATIVE) != 0) {
      calls.add(new Call("java/lang/System", "loadLibrary()", false));
    }
    return new Calls(calls, name.equals("equals"));
  }

  private final class Calls extends MethodVisitor {
    private final List<Call> calls;
    private final boolean inEquals;
    /** The last value that was loaded is `this`, or a copy for the compiler's null check. */
    private boolean ownObject;

    Calls(List<Call> calls, boolean inEquals) {
      super(API);
      this.calls = calls;
      this.inEquals = inEquals;
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
      ownObject = variable == 0;
    }

    @Override
    public void visitInsn(int opcode) {
      ownObject = opcode == Opcodes.DUP;
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      ownObject = false;
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean inInterface) {
      inspectsClasses |= name.equals("getClass") && !ownObject && !inEquals;
      ownObject = false;
      calls.add(new Call(owner, name + descriptor,
          opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE));
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
      for (Object argument : arguments) {
        if (argument instanceof Handle) {
          Handle target = (Handle) argument;
          calls.add(new Call(target.getOwner(), target.getName() + target.getDesc(), true));
        }
      }
    }
  }

  public static final class Call {
    public final String owner;
    /** The name and the descriptor. */
    public final String method;
    public final boolean virtual;

    public Call(String owner, String method, boolean virtual) {
      this.owner = owner.replace('/', '.');
      this.method = method;
      this.virtual = virtual;
    }

    @Override
    public String toString() {
      return owner + "." + method;
    }
  }
}
