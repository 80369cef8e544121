package sp1.terminal.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Card images: records of 80 columns, whose last eight may hold a serial number. */
final class Cards {
  private static final int COLUMNS = 80;
  private static final int TEXT_COLUMNS = 72;
  private static final Pattern SERIAL = Pattern.compile("([A-Za-z][A-Za-z0-9]*?)? *(\\d+) *");
  private static final String ADVICE = "; if it holds card images, give --cards";

  private final String name;
  private final Consumer<String> notices;

  Cards(String name, Consumer<String> notices) {
    this.name = name;
    this.notices = notices;
  }

  /** The text of the cards where the lines surely are cards, and otherwise the lines. */
  List<String> recognise(List<String> lines) {
    List<String> records = lines;
    if (lines.size() == 1 && lines.get(0).length() % COLUMNS == 0) {
      List<String> split = split(lines.get(0));
      if (arePadded(split) || areNumbered(split)) {
        records = split.stream().map(String::stripTrailing).toList();
      } else if (split.size() > 1 && split.stream().anyMatch(Cards::isPadded)) {
        notices.accept(name + ": read as one long line" + ADVICE);
      }
    }
    if (areNumbered(records)) {
      return records.stream().map(Cards::text).toList();
    }
    for (int i = 0; i < lines.size(); i++) {
      if (mayEndInSerial(lines.get(i))) {
        notices.accept(name + ":" + (i + 1) + ": columns 73 to 80 are read" + ADVICE);
        break;
      }
    }
    return records;
  }

  /** The text of lines that the user has said are cards. */
  List<String> read(List<String> lines) {
    List<String> records = lines.size() == 1 ? split(lines.get(0)) : lines;
    for (int i = 0; i < records.size(); i++) {
      if (records.get(i).stripTrailing().length() > COLUMNS) {
        throw new FileProblem(name, "line " + (i + 1) + " is too long to be a card of 80 columns");
      }
    }
    return records.stream().map(Cards::text).toList();
  }

  private static List<String> split(String text) {
    List<String> records = new ArrayList<>();
    for (int start = 0; start < text.length(); start += COLUMNS) {
      records.add(StringUtils.mid(text, start, COLUMNS));
    }
    return records;
  }

  private static boolean arePadded(List<String> records) {
    return records.size() > 1
        && records.get(records.size() - 1).endsWith(" ")
        && 2 * records.stream().filter(Cards::isPadded).count() > records.size();
  }

  private static boolean isPadded(String record) {
    return record.endsWith("  ") || isSurelySerial(record);
  }

  /** Most cards have a serial number, and no card has anything else beyond its text. */
  private static boolean areNumbered(List<String> records) {
    List<String> full = records.stream().filter(card -> !field(card).isBlank()).toList();
    return !full.isEmpty()
        && full.stream().allMatch(card -> serial(card).matches())
        && 2L * full.size() > records.stream().filter(card -> !card.isBlank()).count()
        && (full.stream().anyMatch(Cards::isSurelySerial) || areInOrder(full));
  }

  /** No line of mathematics ends in a number with a leading zero, after a gap, at column 80. */
  private static boolean isSurelySerial(String card) {
    if (card.stripTrailing().length() != COLUMNS || !card.startsWith("  ", TEXT_COLUMNS - 2)) {
      return false;
    }
    Matcher serial = serial(card);
    return serial.matches() && serial.group(2).length() > 1 && serial.group(2).startsWith("0");
  }

  private static boolean mayEndInSerial(String card) {
    return card.length() == COLUMNS
        && card.startsWith("    ", TEXT_COLUMNS - 4)
        && field(card).matches("[\\w.-]*\\d{3}[\\w.-]*");
  }

  private static boolean areInOrder(List<String> cards) {
    return cards.size() > 1
        && 2 * cards.stream().filter(card -> card.startsWith("  ", TEXT_COLUMNS - 2)).count()
            >= cards.size()
        && IntStream.range(1, cards.size())
            .allMatch(i -> field(cards.get(i - 1)).compareTo(field(cards.get(i))) < 0);
  }

  private static Matcher serial(String card) {
    return SERIAL.matcher(card.stripTrailing().length() > COLUMNS ? "" : field(card));
  }

  private static String field(String card) {
    return StringUtils.substring(card, TEXT_COLUMNS);
  }

  private static String text(String card) {
    return StringUtils.left(card, TEXT_COLUMNS).stripTrailing();
  }
}
