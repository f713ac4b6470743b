package springdump.wire;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.Type;
import springdump.reflect.ClassCode;

/** Reads from a class file what its methods return, as far as the instruction before each return shows it. */
final class Returns {
  private final Map<Class<?>, Map<String, List<Source>>> byClass = new HashMap<>();

  enum Kind {
    /** An object of exactly the class that `value` names. */
    NEW,
    /** An object of the class that `value` names, or of a subclass. */
    TYPED,
    LAMBDA,
    CONSTANT,
    /** The field that `value` names. */
    FIELD,
    NULL,
    OTHER,
  }

  static final class Source {
    static final Source OTHER = new Source(Kind.OTHER, null);

    final Kind kind;
    final Object value;

    Source(Kind kind, Object value) {
      this.kind = kind;
      this.value = value;
    }
  }

  /** Never empty. */
  List<Source> of(Method method) {
    List<Source> found = byClass.computeIfAbsent(method.getDeclaringClass(), Returns::read)
        .get(method.getName() + Type.getMethodDescriptor(method));
    return found == null || found.isEmpty() ? Collections.singletonList(Source.OTHER) : found;
  }

  private static Map<String, List<Source>> read(Class<?> type) {
    Map<String, List<Source>> methods = new HashMap<>();
    boolean isRead = visit(type, new ClassVisitor(ClassCode.API) {
      @Override
      public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        int variables = (Type.getArgumentsAndReturnSizes(descriptor) >> 2) - ((access & Opcodes.ACC_STATIC) >> 3);
        return descriptor.endsWith(")V") ? null
            : new Flow(variables, methods.computeIfAbsent(name + descriptor, key -> new ArrayList<>()));
      }
    });
    return isRead ? methods : Collections.emptyMap();
  }

  /** False if the class was generated, or its file is too new for this Spring. */
  static boolean visit(Class<?> type, ClassVisitor visitor) {
    try (InputStream input = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      new ClassReader(input).accept(visitor, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return true;
    } catch (IOException | RuntimeException unreadable) {
      return false;
    }
  }

  /** Follows the top of the stack through jumps and local variables. */
  private static final class Flow extends MethodVisitor {
    private final int parameters;
    private final List<Source> result;
    private final Map<Object, List<Object>> stored = new HashMap<>();
    /** Each of these is a Source, or the number of a variable. */
    private final List<Object> returned = new ArrayList<>();
    private List<Object> top = new ArrayList<>();

    Flow(int parameters, List<Source> result) {
      super(ClassCode.API);
      this.parameters = parameters;
      this.result = result;
    }

    private void push(Object value) {
      top = new ArrayList<>(Collections.singletonList(value));
    }

    private void store(Object place) {
      stored.computeIfAbsent(place, key -> new ArrayList<>()).addAll(top);
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode == Opcodes.ARETURN || opcode == Opcodes.IRETURN) {
        returned.addAll(top);
        top = new ArrayList<>();
      } else if (opcode == Opcodes.ATHROW) {
        top = new ArrayList<>();
      } else if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5) {
        push(new Source(Kind.CONSTANT, opcode - Opcodes.ICONST_0));
      } else if (opcode != Opcodes.DUP) {
        push(opcode == Opcodes.ACONST_NULL ? new Source(Kind.NULL, null) : Source.OTHER);
      }
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
      push(opcode == Opcodes.NEWARRAY ? Source.OTHER : new Source(Kind.CONSTANT, operand));
    }

    @Override
    public void visitLdcInsn(Object value) {
      push(new Source(Kind.CONSTANT, value));
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
      if (opcode == Opcodes.ASTORE) {
        store(variable);
      }
      push(opcode == Opcodes.ALOAD ? (Object) variable : Source.OTHER);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      // Kotlin casts each returned value to the method's type.
      boolean isKnown = top.stream().allMatch(one -> !(one instanceof Source) || ((Source) one).kind == Kind.NEW);
      if (opcode != Opcodes.CHECKCAST) {
        push(Source.OTHER);
      } else if (!isKnown) {
        push(new Source(Kind.TYPED, Type.getObjectType(type).getClassName()));
      }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      push(opcode == Opcodes.GETFIELD ? new Source(Kind.FIELD, name) : Source.OTHER);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean inInterface) {
      push(name.equals("<init>") ? new Source(Kind.NEW, owner.replace('/', '.'))
          : descriptor.endsWith(";") ? new Source(Kind.TYPED, Type.getReturnType(descriptor).getClassName())
          : Source.OTHER);
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
      push(bootstrap.getOwner().endsWith("LambdaMetafactory")
          ? new Source(Kind.LAMBDA, Type.getReturnType(descriptor).getClassName()) : Source.OTHER);
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
      push(Source.OTHER);
    }

    @Override
    public void visitJumpInsn(int opcode, Label label) {
      if (opcode != Opcodes.GOTO) {
        push(Source.OTHER);
      }
      // A conditional jump may leave a value too, as Kotlin's ?: does. Any other is replaced before it is returned.
      store(label);
      top = new ArrayList<>();
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
      push(Source.OTHER);
      store(handler);
    }

    @Override
    public void visitLabel(Label label) {
      top.addAll(stored.getOrDefault(label, Collections.emptyList()));
    }

    @Override
    public void visitEnd() {
      for (int index = 0; index < returned.size(); index++) {
        Object value = returned.get(index);
        if (value instanceof Source) {
          result.add((Source) value);
        } else if (returned.indexOf(value) == index) {
          returned.addAll(stored.getOrDefault(value, Collections.emptyList()));
          if ((Integer) value < parameters) {
            result.add(Source.OTHER);
          }
        }
      }
    }
  }
}
