package springdump.launch;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * Rewrites a class file so that some methods start by calling a hook, a `BiConsumer` of the system class loader. It
 * gets the method's name and an array of its parameters. The probe has no dependencies, and so no bytecode library.
 */
final class Prologue {
  private static final int STATIC = 0x8;
  private static final int STACK = 6;

  private final ByteBuffer in;
  private final String hook;
  private final String[] texts;
  private final int poolEnd;
  private final ByteArrayOutputStream addedConstants = new ByteArrayOutputStream();
  private final DataOutputStream pool = new DataOutputStream(addedConstants);
  private int poolCount;

  Prologue(byte[] classFile, String hook) {
    this.hook = hook;
    in = ByteBuffer.wrap(classFile);
    skip(8);
    poolCount = u2();
    texts = new String[poolCount];
    for (int index = 1; index < poolCount; index++) {
      int tag = in.get();
      if (tag == 1) {
        texts[index] = new String(take(u2()), StandardCharsets.ISO_8859_1);
      } else if (tag == 5 || tag == 6) {
        skip(8);
        index++;
      } else {
        skip(tag == 15 ? 3 : tag == 7 || tag == 8 || tag == 16 || tag > 18 ? 2 : 4);
      }
    }
    poolEnd = in.position();
  }

  /** The new class file, or null if no method's name and descriptor, joined, are `wanted`. */
  byte[] addTo(Predicate<String> wanted) throws IOException {
    skip(6);
    skip(2 * u2());
    for (int fields = u2(); fields > 0; fields--) {
      skip(6);
      for (int attributes = u2(); attributes > 0; attributes--) {
        skip(2);
        skip(in.getInt());
      }
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    int copied = poolEnd;
    for (int methods = u2(); methods > 0; methods--) {
      boolean isStatic = (u2() & STATIC) != 0;
      String name = texts[u2()];
      String descriptor = texts[u2()];
      for (int attributes = u2(); attributes > 0; attributes--) {
        if (!texts[u2()].equals("Code") || !wanted.test(name.concat(descriptor))) {
          skip(in.getInt());
          continue;
        }
        body.write(in.array(), copied, in.position() - copied);
        skip(4);
        writeSized(new DataOutputStream(body), code(call(name, descriptor, isStatic)));
        copied = in.position();
      }
    }
    if (copied == poolEnd) {
      return null;
    }
    body.write(in.array(), copied, in.limit() - copied);
    return ByteBuffer.allocate(poolEnd + addedConstants.size() + body.size()).put(in.array(), 0, poolEnd)
        .putShort(8, (short) poolCount).put(addedConstants.toByteArray()).put(body.toByteArray()).array();
  }

  /** The array holds `this`, if there is one, then each parameter: objects, boxed ints, and null for the others. */
  private byte[] call(String name, String descriptor, boolean isStatic) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    String slots = (isStatic ? "" : "L").concat(slotsOf(descriptor));
    op(out, 0xB8, method(10, "java/lang/ClassLoader", "getSystemClassLoader", "()Ljava/lang/ClassLoader;"));
    op(out, 0x13, constant(8, text(hook))); // ldc_w
    op(out, 0xB6, method(10, "java/lang/ClassLoader", "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;"));
    op(out, 0xB6, method(10, "java/lang/Class", "newInstance", "()Ljava/lang/Object;"));
    op(out, 0x13, constant(8, text(name)));
    op(out, 0x11, slots.length()); // sipush
    op(out, 0xBD, constant(7, text("java/lang/Object"))); // anewarray
    for (int slot = 0; slot < slots.length(); slot++) {
      char type = slots.charAt(slot);
      if (type == 'L' || type == 'I') {
        out.write(new byte[] {0x59, 0x10, (byte) slot, (byte) (type == 'L' ? 0x19 : 0x15), (byte) slot}); // dup, load
        if (type == 'I') {
          op(out, 0xB8, method(10, "java/lang/Integer", "valueOf", "(I)Ljava/lang/Integer;"));
        }
        out.write(0x53); // aastore
      }
    }
    op(out, 0xB9, method(11, "java/util/function/BiConsumer", "accept", "(Ljava/lang/Object;Ljava/lang/Object;)V"));
    out.write(new byte[] {3, 0});
    // At least one nop ends it, and switch instructions stay aligned to four bytes.
    out.write(new byte[4 - bytes.size() % 4]);
    return bytes.toByteArray();
  }

  /** A letter for each local variable that the parameters fill. */
  private static String slotsOf(String descriptor) {
    StringBuilder slots = new StringBuilder();
    for (int at = 1; descriptor.charAt(at) != ')'; at++) {
      char type = descriptor.charAt(at);
      slots.append(type == '[' ? 'L' : type).append(type == 'J' || type == 'D' ? "-" : "");
      while (descriptor.charAt(at) == '[') {
        at++;
      }
      at = descriptor.charAt(at) == 'L' ? descriptor.indexOf(';', at) : at;
    }
    return slots.toString();
  }

  /** Reads a Code attribute, and gives it with the call in front and without its tables for debuggers. */
  private byte[] code(byte[] call) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeShort(Math.max(u2(), STACK));
    out.writeShort(u2());
    int length = in.getInt();
    out.writeInt(call.length + length);
    out.write(call);
    out.write(take(length));
    int handlers = u2();
    out.writeShort(handlers);
    for (int index = 0; index < handlers * 4; index++) {
      out.writeShort(u2() + (index % 4 == 3 ? 0 : call.length));
    }
    byte[] frames = null;
    for (int attributes = u2(); attributes > 0; attributes--) {
      boolean isFrames = texts[u2()].equals("StackMapTable");
      byte[] attribute = take(in.getInt());
      frames = isFrames ? StackFrames.shift(attribute, call.length) : frames;
    }
    out.writeShort(frames == null ? 0 : 1);
    if (frames != null) {
      out.writeShort(Arrays.asList(texts).indexOf("StackMapTable"));
      writeSized(out, frames);
    }
    return bytes.toByteArray();
  }

  private static void op(DataOutputStream out, int opcode, int operand) throws IOException {
    out.write(opcode);
    out.writeShort(operand);
  }

  private static void writeSized(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private int method(int tag, String owner, String name, String descriptor) throws IOException {
    return constant(tag, constant(7, text(owner)), constant(12, text(name), text(descriptor)));
  }

  private int text(String value) throws IOException {
    pool.write(1);
    pool.writeUTF(value);
    return poolCount++;
  }

  private int constant(int tag, int... indexes) throws IOException {
    pool.write(tag);
    for (int index : indexes) {
      pool.writeShort(index);
    }
    return poolCount++;
  }

  private int u2() {
    return in.getChar();
  }

  private byte[] take(int length) {
    byte[] bytes = new byte[length];
    in.get(bytes);
    return bytes;
  }

  /** Through Buffer, since ByteBuffer's own method is missing from Java 8. */
  private void skip(int length) {
    ((java.nio.Buffer) in).position(in.position() + length);
  }
}
