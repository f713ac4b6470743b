package springdump.launch;

import java.nio.ByteBuffer;

/** Edits a method's StackMapTable, as section 4.7.4 of the JVM specification lays it out. */
final class StackFrames {
  private static final int SAME_EXTENDED = 251;
  private static final int FULL = 255;
  private static final int OBJECT = 7;
  private static final int UNINITIALIZED = 8;

  private StackFrames() {
  }

  /** The table for code that has `length` more bytes in front, which end in a nop. */
  static byte[] shift(byte[] table, int length) {
    ByteBuffer frames = ByteBuffer.wrap(table);
    int count = frames.getChar();
    for (int frame = 0; frame < count; frame++) {
      int type = frames.get() & 0xFF;
      if (type >= 247) {
        frames.getChar();
      }
      if (type == FULL) {
        shiftTypes(frames, frames.getChar(), length);
        shiftTypes(frames, frames.getChar(), length);
      } else if (type > SAME_EXTENDED) {
        shiftTypes(frames, type - SAME_EXTENDED, length);
      } else if (type >= 64 && type <= 247) {
        shiftTypes(frames, 1, length);
      }
    }
    // Each frame is placed after the one before, so a new first frame at the nop moves them all.
    return ByteBuffer.allocate(table.length + 3).putChar((char) (count + 1)).put((byte) SAME_EXTENDED)
        .putChar((char) (length - 1)).put(table, 2, table.length - 2).array();
  }

  private static void shiftTypes(ByteBuffer frames, int count, int length) {
    for (int index = 0; index < count; index++) {
      int tag = frames.get();
      if (tag == UNINITIALIZED) {
        frames.putChar((char) (frames.getChar(frames.position()) + length));
      } else if (tag == OBJECT) {
        frames.getChar();
      }
    }
  }
}
