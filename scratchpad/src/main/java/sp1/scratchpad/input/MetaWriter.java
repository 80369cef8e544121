package sp1.scratchpad.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/** From productions to the META notation. */
final class MetaWriter {
  private static final String INDENT = "    ";

  private MetaWriter() {}

  /** One continued command that defines the part, with each production starting a line. */
  static List<String> listing(Symbol part, List<Production> productions, int width) {
    List<String> lines = new ArrayList<>();
    continueWith(")META " + part + " = ", width, lines);
    String lead = INDENT;
    for (Production production : productions) {
      String text = items(production.items()) + " .OUT " + template(production.template());
      continueWith(lead + text + " ", width, lines);
      lead = "  / ";
    }
    String last = lines.remove(lines.size() - 1);
    lines.add(last.substring(0, last.length() - 1).stripTrailing());
    return lines;
  }

  /** Adds lines that end in an underscore, broken after a blank where there is one in reach. */
  private static void continueWith(String text, int width, List<String> lines) {
    int room = width == 0 ? Integer.MAX_VALUE : Math.max(width - 1, 2);
    String rest = text;
    while (rest.length() > room) {
      int blank = rest.lastIndexOf(' ', room - 1);
      boolean atBlank = blank > INDENT.length();
      int end = atBlank ? blank + 1 : Math.min(room, rest.length() - 2);
      lines.add(rest.substring(0, end) + "_");
      rest = (atBlank ? INDENT : "") + rest.substring(end);
    }
    lines.add(rest + "_");
  }

  private static String items(List<Item> items) {
    return items.stream().map(MetaWriter::item).collect(Collectors.joining(" "));
  }

  private static String item(Item item) {
    if (item instanceof Item.Part part) {
      return part.name().name();
    }
    if (item instanceof Item.Maybe maybe) {
      return "(" + items(maybe.items()) + " / .EMPTY)";
    }
    if (item instanceof Item.Some some) {
      return "$(" + item(some.item()) + " " + item(some.separator()) + ")";
    }
    return item instanceof Item.Not not ? "¬" + item(not.item()) : word(item);
  }

  private static String word(Item item) {
    if (item instanceof Item.Terminal terminal) {
      return terminal.kind() == Token.Kind.NAME ? ".ID" : "." + terminal.kind();
    }
    if (item instanceof Item.Remark) {
      return "...";
    }
    if (item instanceof Item.Angle angle) {
      return angle.sign().equals("<") ? ".LESS" : ".GREATER";
    }
    String text = ((Item.Literal) item).text();
    return switch (text) {
      case "[" -> ".OPEN";
      case "]" -> ".CLOSE";
      default -> '"' + text + '"';
    };
  }

  /** A template, or a tree that one has built. */
  static String template(Object template) {
    if (template instanceof Cons || Lists.isNil(template)) {
      return Lists.items(template).stream()
          .map(MetaWriter::template)
          .collect(Collectors.joining(" ", "(", ")"));
    }
    if (template instanceof Token string) {
      return string.text();
    }
    if (template.equals(Symbol.TRUE)) {
      return ".TRUE";
    }
    String text = template.toString().toUpperCase(Locale.ROOT);
    return text.startsWith("@") ? "$" + text.substring(1) + "..." : text;
  }
}
