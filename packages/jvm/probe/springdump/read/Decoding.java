package springdump.read;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import springdump.launch.Failure;
import springdump.launch.Place;
import springdump.record.Run;

/** Turns an XML file's bytes into text. Where Java's parser would put in a replacement character, this refuses. */
final class Decoding {
  private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"'>]*)[\"']");
  private static final int HEAD_BYTES = 1024;

  private Decoding() {
  }

  static String decode(byte[] bytes, Place file, Run run) {
    Charset sniffed = null;
    int start = 0;
    if (startsWith(bytes, "0000feff") || startsWith(bytes, "fffe0000")) {
      throw failure("the file is UTF-32 with a byte-order mark, which Java's XML parser does not read", file, "");
    }
    // Each mark is its bytes in hex, its encoding, and how many of the bytes are no part of the text.
    List<String> marks = run.job.all("encodingMark");
    for (int index = 0; sniffed == null && index < marks.size(); index += 3) {
      if (startsWith(bytes, marks.get(index))) {
        sniffed = Charset.forName(marks.get(index + 1));
        start = Integer.parseInt(marks.get(index + 2));
      }
    }
    if (sniffed != null && sniffed.name().startsWith("UTF-32")) {
      return utf32(bytes, sniffed, file);
    }
    if (sniffed == null && bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0)) {
      throw failure("the file looks like UTF-16, but has no byte-order mark or XML declaration to say so", file, "");
    }
    int length = Math.min(bytes.length - start, HEAD_BYTES);
    String head = new String(bytes, start, length, sniffed == null ? StandardCharsets.ISO_8859_1 : sniffed);
    Matcher declaration = DECLARATION.matcher(head);
    Charset charset = sniffed == null ? StandardCharsets.UTF_8 : sniffed;
    if (declaration.lookingAt()) {
      Charset declared = charset(declaration.group(1), file);
      boolean agrees = sniffed == null ? !declared.name().matches("UTF-(16|32).*")
          : sniffed.name().startsWith(declared.name());
      // Notepad puts a UTF-8 mark before any declaration, which does no harm while the rest is ASCII.
      if (!agrees && !(start == 3 && isAscii(bytes, start) && !declared.name().matches("UTF-(16|32).*"))) {
        String actual = sniffed == null ? "is not" : "is";
        throw failure("the file declares the encoding " + declaration.group(1) + " but " + actual + " saved as "
            + (sniffed == null ? declared : sniffed), file, "");
      }
      charset = sniffed == null ? declared : sniffed;
    }
    String text = strictly(bytes, start, charset, file);
    if (text.startsWith("\uFEFF")) {
      throw failure("the file starts with two byte-order marks", file, "");
    }
    if (sniffed == null && !charset.equals(StandardCharsets.UTF_8) && !isAscii(bytes, 0)
        && new String(bytes, StandardCharsets.UTF_8).indexOf(0xFFFD) < 0) {
      run.warn(new Failure("suspect-encoding",
          "the file declares the encoding " + declaration.group(1) + ", but its bytes look like UTF-8")
          .at(new Place(file.file, 1, 1, file.importedFrom))
          .remedy("Declare UTF-8, if that is how the file is saved. Spring goes by the declaration."));
    }
    return text;
  }

  private static String utf32(byte[] bytes, Charset actual, Place file) {
    String text = strictly(bytes, 0, actual, file);
    Matcher declaration = DECLARATION.matcher(text);
    if (!declaration.lookingAt() || declaration.group(1).equals("ISO-10646-UCS-4")) {
      // Xerces's UCSReader keeps only the low 16 bits of each character.
      int[] units = text.codePoints().map(point -> point & 0xFFFF).toArray();
      return new String(units, 0, units.length);
    }
    // Java takes UTF-32 without a byte-order mark for big-endian.
    if (!charset(declaration.group(1), file).name().replaceFirst("32$", "32BE").equals(actual.name())) {
      throw failure("the file declares the encoding " + declaration.group(1) + " but is saved as " + actual, file, "");
    }
    return text;
  }

  private static boolean isAscii(byte[] bytes, int start) {
    for (int index = start; index < bytes.length; index++) {
      if (bytes[index] < 0) {
        return false;
      }
    }
    return true;
  }

  private static String strictly(byte[] bytes, int start, Charset charset, Place file) {
    String text = new String(bytes, start, bytes.length - start, charset);
    if (text.indexOf(0xFFFD) < 0) {
      return text;
    }
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer decoded = CharBuffer.allocate(text.length() + 2);
    if (decoder.decode(ByteBuffer.wrap(bytes, start, bytes.length - start), decoded, true).isError()) {
      throw failure("the bytes here are not valid " + charset + ", the encoding that the file declares or implies",
          file, text.substring(0, decoded.position()));
    }
    return text;
  }

  private static Charset charset(String name, Place file) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw failure("the file declares the unknown encoding " + name, file, "");
    }
  }

  private static Failure failure(String message, Place file, String before) {
    String[] lines = before.split("\r\n|\r|\n", -1);
    return new Failure("bad-encoding", message)
        .at(new Place(file.file, lines.length, lines[lines.length - 1].length() + 1, file.importedFrom))
        .remedy("Save the file as UTF-8, or name its real encoding in the XML declaration.");
  }

  private static boolean startsWith(byte[] bytes, String hex) {
    for (int index = 0; index < hex.length() / 2; index++) {
      int expected = Integer.parseInt(hex.substring(2 * index, 2 * index + 2), 16);
      if (index >= bytes.length || (bytes[index] & 0xFF) != expected) {
        return false;
      }
    }
    return true;
  }
}
