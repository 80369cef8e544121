package sp1.terminal.model;

import java.util.ArrayList;
import java.util.List;

/** Editing as people expect it today: erasing, moving about, and recalling earlier lines. */
final class ModernEditor implements Editor {
  private final StringBuilder keys = new StringBuilder();
  private final List<String> earlier = new ArrayList<>();
  private int cursor;

  /** How many lines back the recalled one is, and the line that it displaced. */
  private int recalled;

  private String displaced = "";

  @Override
  public void press(Key key) {
    switch (key.kind()) {
      case CHARACTER -> keys.insert(cursor++, key.character());
      case BACKSPACE -> erase(cursor - 1, cursor);
      case DELETE -> erase(cursor, cursor + 1);
      case ERASE_LINE -> erase(0, cursor);
      case LEFT -> cursor = Math.max(0, cursor - 1);
      case RIGHT -> cursor = Math.min(keys.length(), cursor + 1);
      case HOME -> cursor = 0;
      case END -> cursor = keys.length();
      case UP -> recall(recalled + 1);
      case DOWN -> recall(recalled - 1);
      default -> {}
    }
  }

  private void erase(int from, int to) {
    if (from >= 0 && to <= keys.length()) {
      keys.delete(from, to);
      cursor = from;
    }
  }

  private void recall(int back) {
    if (back < 0 || back > earlier.size()) {
      return;
    }
    if (recalled == 0) {
      displaced = keys.toString();
    }
    recalled = back;
    keys.replace(0, keys.length(), back == 0 ? displaced : earlier.get(earlier.size() - back));
    cursor = keys.length();
  }

  @Override
  public Line line() {
    return Line.typed(Keyboard.strike(keys.toString()));
  }

  @Override
  public int column() {
    return Line.TYPING_MARGIN.length() + Keyboard.strike(keys.substring(0, cursor)).length();
  }

  @Override
  public boolean isEmpty() {
    return keys.isEmpty();
  }

  @Override
  public String take() {
    String line = keys.toString();
    String meant = Keyboard.edited(Keyboard.strike(line));
    if (!meant.isBlank() && (earlier.isEmpty() || !earlier.get(earlier.size() - 1).equals(meant))) {
      earlier.add(meant);
    }
    keys.setLength(0);
    cursor = 0;
    recalled = 0;
    return line;
  }
}
