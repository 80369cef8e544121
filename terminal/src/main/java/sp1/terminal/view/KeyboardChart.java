package sp1.terminal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import sp1.terminal.model.Ball;
import sp1.terminal.model.Layout;

/** What the help key shows: the EBCD keyboard, the substitutions and the keys. */
public final class KeyboardChart {
  private static final List<String> KEY_ROWS =
      List.of("1234567890-&", "qwertyuiop@", "asdfghjkl$#", "zxcvbnm,./");
  private static final int SUBSTITUTIONS_PER_ROW = 8;

  private KeyboardChart() {}

  /** The keyboard and the substitutions, which are the same on any screen. */
  public static List<String> keyboard(Layout layout) {
    List<String> lines =
        new ArrayList<>(List.of("THE EBCD KEYBOARD: each key, and what it strikes in upper shift"));
    for (int row = 0; row < KEY_ROWS.size(); row++) {
      StringBuilder keys = new StringBuilder(" ".repeat(2 + 2 * row));
      for (char key : KEY_ROWS.get(row).toCharArray()) {
        keys.append(key)
            .append(Ball.UPPER_SHIFT.charAt(Ball.LOWER_SHIFT.indexOf(key)))
            .append("   ");
      }
      lines.add(keys.toString());
    }
    lines.addAll(List.of("", "SUBSTITUTIONS: your key, and what the ball strikes for it"));
    for (int i = 0; i < layout.substitutions().size(); i += SUBSTITUTIONS_PER_ROW) {
      lines.add(
          layout.substitutions().stream()
              .skip(i)
              .limit(SUBSTITUTIONS_PER_ROW)
              .map(
                  s ->
                      StringUtils.rightPad("  " + s.keys().charAt(0) + " " + s.struck().strip(), 9))
              .collect(Collectors.joining()));
    }
    return lines;
  }

  static List<String> lines(Layout layout) {
    List<String> lines = keyboard(layout);
    lines.addAll(
        List.of(
            "",
            "KEYS",
            "  @  deletes a character       ¢  deletes the line     _  continues a line",
            "  Ctrl-C  ATTN: abandon, stop printing, interrupt      Ctrl-D  quit",
            "  F2 or Ctrl-T  speed          PgUp PgDn  scroll       Up Down  earlier lines",
            "  Tab  completes a name        Ctrl-R  searches back   Ctrl-W  erases a word",
            "  Ctrl-L  clears the screen    Ctrl-Z  suspends        Shift-Right  slides",
            "  F1 or Ctrl-K  this chart     Alt-B Alt-F  by words   )help  the language",
            "",
            "Any key returns to the paper."));
    return lines;
  }
}
