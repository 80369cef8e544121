package sp1.lisp;

import java.math.BigInteger;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** S-expressions to text. */
public final class Printer {
  private static final int MESSAGE_LENGTH = 60;
  private static final int MAX_LENGTH = 20_000_000;

  private final StringBuilder text = new StringBuilder();
  private final int limit;
  private final Map<Symbol, String> spellings;

  private Printer(Object value, int limit, Map<Symbol, String> spellings) {
    this.limit = limit;
    this.spellings = spellings;
    write(value);
  }

  public static String print(Object value) {
    return print(value, Map.of());
  }

  /** The text, with some atoms spelled otherwise than by their names. */
  public static String print(Object value, Map<Symbol, String> spellings) {
    StringBuilder text = new Printer(value, MAX_LENGTH, spellings).text;
    if (text.length() > MAX_LENGTH) {
      throw LispError.limit("A LIST IS CIRCULAR, OR TOO LONG TO PRINT");
    }
    return text.toString();
  }

  /** As much of the value as suits a message. */
  public static String abbreviate(Object value) {
    String text = new Printer(value, MESSAGE_LENGTH, Map.of()).text.toString();
    return text.length() > MESSAGE_LENGTH ? StringUtils.left(text, MESSAGE_LENGTH) + "..." : text;
  }

  private void write(Object value) {
    if (value instanceof Cons list) {
      writeList(list);
    } else if (value instanceof Symbol atom) {
      text.append(spellings.getOrDefault(atom, atom.name()));
    } else {
      text.append(value instanceof BigInteger big ? Numbers.digits(big) : value.toString());
    }
  }

  private void writeList(Cons list) {
    char separator = '(';
    Object rest = list;
    for (; rest instanceof Cons pair; rest = pair.cdr) {
      if (text.length() > limit) {
        return;
      }
      Attention.poll();
      text.append(separator);
      write(pair.car);
      separator = ' ';
    }
    if (!Lists.isNil(rest)) {
      text.append(" . ");
      write(rest);
    }
    text.append(')');
  }
}
