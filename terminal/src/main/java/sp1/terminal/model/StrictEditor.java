package sp1.terminal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The keyboard of 1971: backspace moves the carrier and erases nothing. */
final class StrictEditor implements Editor {
  /** The different characters that have been struck in each column. */
  private final List<String> columns = new ArrayList<>();

  /** The keys as they were pressed, which is how the name of a file is sent. */
  private final StringBuilder keys = new StringBuilder();

  private final Supplier<Layout> layout;
  private boolean backspaced;
  private int position;
  private char previous = ' ';

  StrictEditor(Supplier<Layout> layout) {
    this.layout = layout;
  }

  @Override
  public void press(Key key) {
    if (key.kind() == Key.Kind.BACKSPACE) {
      position = Math.max(0, position - 1);
      backspaced = true;
      previous = position == 0 ? ' ' : shown(columns.get(position - 1));
    } else if (key.kind() == Key.Kind.CHARACTER) {
      char character = key.character();
      boolean combining = Character.getType(character) == Character.NON_SPACING_MARK;
      (layout.get().accepts(character) && !combining
              ? layout.get().after(previous, character)
              : "" + character)
          .chars()
          .forEach(this::strike);
      keys.append(character);
      previous = character;
    }
  }

  private void strike(int character) {
    if (position == columns.size()) {
      columns.add("");
    }
    if (character != ' ' && columns.get(position).indexOf(character) < 0) {
      columns.set(position, columns.get(position) + (char) character);
    }
    position++;
  }

  /** A column without the underscore that lies under its character. */
  private static String bare(String struck) {
    return struck.length() > 1 ? struck.replace("_", "") : struck.isEmpty() ? " " : struck;
  }

  private static char shown(String struck) {
    String characters = bare(struck);
    return characters.charAt(characters.length() - 1);
  }

  @Override
  public Line line() {
    StringBuilder text = new StringBuilder(Line.TYPING_MARGIN);
    Set<Integer> underlined = new HashSet<>();
    Map<Integer, String> overstruck = new HashMap<>();
    for (String struck : columns) {
      if (bare(struck).length() > 1) {
        overstruck.put(text.length(), StringUtils.chop(bare(struck)));
      }
      if (struck.length() > 1 && struck.contains("_")) {
        underlined.add(text.length());
      }
      text.append(Ball.prints(shown(struck)) ? shown(struck) : '?');
    }
    return new Line(text.toString(), underlined, overstruck);
  }

  @Override
  public int column() {
    return Line.TYPING_MARGIN.length() + position;
  }

  @Override
  public boolean isEmpty() {
    return columns.isEmpty();
  }

  /** Characters that share a column are sent with a backspace between them. */
  @Override
  public String take() {
    String line =
        columns.stream()
            .map(struck -> bare(struck).replaceAll("(?<=.)(?=.)", "\b"))
            .collect(Collectors.joining());
    String sent = backspaced ? line : FileCommand.literalIn(keys.toString()).orElse(line);
    columns.clear();
    keys.setLength(0);
    backspaced = false;
    position = 0;
    previous = ' ';
    return sent;
  }
}
