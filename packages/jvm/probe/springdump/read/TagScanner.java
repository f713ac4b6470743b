package springdump.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import springdump.launch.Place;

/** Finds where each element of well-formed XML starts and ends, which Java's DOM does not record. */
final class TagScanner {
  private final String text;
  private int counted;
  private int line = 1;
  private int lineStart;

  TagScanner(String text) {
    this.text = text;
  }

  /** A place for each start tag, in document order. */
  List<Place> scan(Place file) {
    List<Place> places = new ArrayList<>();
    Deque<Place> open = new ArrayDeque<>();
    for (int at = nextTag(0); at >= 0; at = nextTag(at + 1)) {
      countLinesTo(at);
      if (text.charAt(at + 1) == '/') {
        Place closed = open.poll();
        if (closed != null) {
          closed.endLine = line;
          closed.endColumn = at - lineStart + 1;
        }
        continue;
      }
      Place place = new Place(file.file, line, at - lineStart + 1, file.importedFrom);
      places.add(place);
      at = endOfMarkup(at);
      if (text.charAt(at - 1) == '/') {
        countLinesTo(at);
        place.endLine = line;
      } else {
        open.push(place);
      }
    }
    return places;
  }

  Place placeAt(int offset, Place file) {
    countLinesTo(offset);
    return new Place(file.file, line, offset - lineStart + 1, file.importedFrom);
  }

  /** The DOCTYPE declaration up to its internal subset, or null if there is none. */
  String doctype() {
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', skip(at))) {
      if (text.startsWith("<!DOCTYPE", at)) {
        return text.substring(at, endOfMarkup(at));
      }
      if (skip(at) == at) {
        break;
      }
    }
    return null;
  }

  private int nextTag(int from) {
    int at = text.indexOf('<', from);
    while (at >= 0 && skip(at) > at) {
      at = text.indexOf('<', skip(at));
    }
    return at + 1 < text.length() ? at : -1;
  }

  /** The end of the comment, CDATA section, instruction or declaration that starts here; for a tag, its start. */
  private int skip(int at) {
    char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
    if (next != '!' && next != '?') {
      return at;
    }
    if (next == '?') {
      return after("?>", at + 2);
    }
    if (text.startsWith("<!--", at)) {
      return after("-->", at + 4);
    }
    return text.startsWith("<![CDATA[", at) ? after("]]>", at) : endOfMarkup(at);
  }

  private int after(String end, int from) {
    int at = text.indexOf(end, from);
    return at < 0 ? text.length() : at + end.length();
  }

  private int endOfMarkup(int start) {
    int at = start + 1;
    while (at < text.length()) {
      char unit = text.charAt(at);
      if (unit == '>' || unit == '[') {
        break;
      }
      at = unit == '"' ? after("\"", at + 1) : unit == '\'' ? after("'", at + 1) : at + 1;
    }
    return at;
  }

  private void countLinesTo(int end) {
    for (; counted < end; counted++) {
      char unit = text.charAt(counted);
      if (unit == '\n' || unit == '\r' && !text.startsWith("\n", counted + 1)) {
        line++;
        lineStart = counted + 1;
      }
    }
  }
}
