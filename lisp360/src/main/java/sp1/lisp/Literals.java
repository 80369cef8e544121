package sp1.lisp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * S-expressions as the strings that compiled code carries. Each atom is a letter for its kind, its
 * text and an end mark, so any name comes back as it was, and no text has to be scanned twice.
 */
public final class Literals {
  private static final char END = '\1';

  private final String text;
  private int position;

  private Literals(String text) {
    this.text = text;
  }

  /** Refuses a value that would not come back equal, such as a fresh symbol. */
  public static String encode(Object value) {
    StringBuilder text = new StringBuilder();
    append(value, text);
    if (!decode(text.toString()).equals(value)) {
      throw LispError.expected("A CONSTANT THAT CAN BE COMPILED", value);
    }
    return text.toString();
  }

  public static Object decode(String text) {
    return new Literals(text).read();
  }

  /** A list is an opening bracket, its items, a dot and its tail. */
  private static void append(Object value, StringBuilder text) {
    Object rest = value;
    if (value instanceof Cons) {
      text.append('(');
      for (; rest instanceof Cons pair; rest = pair.cdr) {
        append(pair.car, text);
      }
      text.append('.');
    }
    text.append(kind(rest)).append(rest).append(END);
  }

  private static char kind(Object atom) {
    if (atom instanceof Symbol symbol) {
      return symbol.number() < 0 ? 'B' : 'S';
    }
    if (atom instanceof Number) {
      return atom instanceof Double ? 'F' : 'I';
    }
    return 'T';
  }

  private Object read() {
    char kind = text.charAt(position++);
    if (kind == '(') {
      return readList();
    }
    int end = text.indexOf(END, position);
    String word = text.substring(position, end);
    position = end + 1;
    return switch (kind) {
      case 'S' -> Symbol.of(word);
      case 'B' -> word.equals("CONS") ? Symbol.SYSTEM_CONS : Symbol.SYSTEM_APPEND;
      case 'I' -> Numbers.of(new BigInteger(word));
      case 'F' -> Double.valueOf(word);
      default -> word;
    };
  }

  private Object readList() {
    List<Object> items = new ArrayList<>();
    while (text.charAt(position) != '.') {
      items.add(read());
    }
    position++;
    return Lists.from(items, read());
  }
}
