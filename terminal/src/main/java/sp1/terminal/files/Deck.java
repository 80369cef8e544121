package sp1.terminal.files;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** The columns of a card that LISP reads. */
public final class Deck {
  private static final int TEXT_COLUMNS = 72;

  /** A full card whose last eight columns are a label and a number, set off from the program. */
  private static final Pattern NUMBERED =
      Pattern.compile(".{70}(  |.\\)|\\) )(?=.{8} *$)[A-Za-z0-9 ]*\\d *");

  private Deck() {}

  /** A line of LISP may be of any length, so only what is plainly a serial number is dropped. */
  public static String withoutSerial(String line) {
    return line.stripTrailing().length() == TEXT_COLUMNS + 8 && NUMBERED.matcher(line).matches()
        ? text(line)
        : line;
  }

  /** Columns 1 to 72, with a notice if anything but a serial number is lost. */
  public static List<String> cut(String name, List<String> lines, Consumer<String> notices) {
    IntStream.range(0, lines.size())
        .filter(i -> !StringUtils.substring(lines.get(i), TEXT_COLUMNS).matches("[\\w .-]{0,8} *"))
        .findFirst()
        .ifPresent(
            i -> notices.accept(name + ":" + (i + 1) + ": what follows column 72 is not read"));
    return lines.stream().map(Deck::text).toList();
  }

  private static String text(String card) {
    return StringUtils.left(card, TEXT_COLUMNS).stripTrailing();
  }
}
