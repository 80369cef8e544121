package sp1.terminal.display;

import java.util.List;
import java.util.Locale;

/** Characters in boxes, by widths of our own, so that no font is consulted. */
final class Type {
  /** The names of the Greek letters, in the order of Unicode, with a gap for the final sigma. */
  static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi"
                  + " rho - sigma tau upsilon phi chi psi omega")
              .split(" "));

  private Type() {}

  static Box upright(String text) {
    return set(text, false);
  }

  /** An infix sign with room on both sides. */
  static Box sign(String sign) {
    return Box.row(Box.space(0.24), upright(sign), Box.space(0.24));
  }

  /** A letter is italic, a longer name upright, and the name of a Greek letter is that letter. */
  static Box name(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (GREEK.contains(lower)) {
      return set(Character.toString('α' + GREEK.indexOf(lower)), true);
    }
    return switch (lower) {
      case "inf" -> upright("∞");
      case "integers" -> upright("ℤ");
      case "..." -> upright("…");
      default -> set(lower, lower.matches("[a-z]"));
    };
  }

  private static Box set(String text, boolean italic) {
    String ink = text.strip();
    double width = ink.chars().mapToDouble(Type::width).sum();
    double before = text.startsWith(" ") ? 0.3 : 0.02;
    double after = text.endsWith(" ") ? 0.3 : 0.03;
    List<Mark> marks =
        ink.isEmpty() ? List.of() : List.of(new Mark.Text(ink, italic, before, 0, 1, width));
    return new Box(before + width + after, 0.76, 0.24, marks);
  }

  private static double width(int character) {
    if ("ijl.,:;'|! ".indexOf(character) >= 0) {
      return 0.3;
    }
    if ("frt()/ι".indexOf(character) >= 0) {
      return 0.39;
    }
    if ("mw∞…%&ω".indexOf(character) >= 0) {
      return 0.84;
    }
    return "+−=<>≠≤≥∈∉∧∨∪∩¬Γℤ".indexOf(character) >= 0 ? 0.72 : 0.56;
  }
}
