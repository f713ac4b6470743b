import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Prints a line for each character set named: every code of one or two bytes that it has, and its text, in hex. */
public final class Charsets {
  private Charsets() {
  }

  public static void main(String[] names) {
    for (String name : names) {
      CharsetDecoder decoder = Charset.forName(name).newDecoder();
      StringBuilder line = new StringBuilder();
      for (int first = 0; first < 256; first++) {
        boolean whole = append(line, decoder, (byte) first);
        for (int second = 0; second < 256 && !whole; second++) {
          append(line, decoder, (byte) first, (byte) second);
        }
      }
      System.out.println(line);
    }
  }

  private static boolean append(StringBuilder line, CharsetDecoder decoder, byte... code) {
    CharBuffer text = CharBuffer.allocate(4);
    if (decoder.reset().decode(ByteBuffer.wrap(code), text, true).isError()) {
      return false;
    }
    int number = code.length == 1 ? code[0] & 0xFF : (code[0] & 0xFF) << 8 | code[1] & 0xFF;
    line.append(Integer.toHexString(number)).append('=');
    line.append(Integer.toHexString(Character.codePointAt(text.array(), 0))).append(' ');
    return true;
  }
}
