package sp1.terminal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;
import sp1.transcript.Transcript;

/** Editing as people expect it today: erasing, moving about, and recalling earlier lines. */
final class ModernEditor implements Editor {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Nd}\\p{No}]+");

  private final StringBuilder keys = new StringBuilder();
  private final List<String> earlier = new ArrayList<>();
  private final Supplier<Layout> layout;
  private int cursor;

  /** How many lines back the recalled one is, and the line that it displaced. */
  private int recalled;

  private String displaced = "";

  /** What is being looked for among the earlier lines, during a search. */
  private @Nullable String sought;

  private boolean found;

  ModernEditor(Supplier<Layout> layout) {
    this.layout = layout;
  }

  @Override
  public void press(Key key) {
    if (sought != null && searchOn(sought, key)) {
      return;
    }
    sought = null;
    switch (key.kind()) {
      case CHARACTER -> keys.insert(cursor++, key.character());
      case BACKSPACE -> erase(cursor - 1, cursor);
      case DELETE -> erase(cursor, cursor + 1);
      case ERASE_LINE -> erase(0, cursor);
      case ERASE_WORD -> erase(wordStart(), cursor);
      case SEARCH -> seek("", 0);
      case UP -> recall(recalled + 1);
      case DOWN -> recall(recalled - 1);
      default -> cursor = destination(key.kind());
    }
  }

  private int destination(Key.Kind motion) {
    return switch (motion) {
      case LEFT -> Math.max(0, cursor - 1);
      case RIGHT -> Math.min(keys.length(), cursor + 1);
      case WORD_LEFT ->
          words().mapToInt(MatchResult::start).filter(i -> i < cursor).max().orElse(0);
      case WORD_RIGHT ->
          words().mapToInt(MatchResult::end).filter(i -> i > cursor).min().orElse(keys.length());
      case HOME -> 0;
      case END -> keys.length();
      default -> cursor;
    };
  }

  private Stream<MatchResult> words() {
    return WORD.matcher(keys).results();
  }

  /** Whether the key belongs to the search. Any other ends it, and leaves the line to edit. */
  private boolean searchOn(String text, Key key) {
    switch (key.kind()) {
      case CHARACTER -> seek(text + key.character(), Math.max(1, recalled));
      case BACKSPACE -> seek(StringUtils.chop(text), 1);
      case SEARCH -> seek(text, recalled + 1);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Recalls the latest line that holds the text and is at least so many lines back. */
  private void seek(String text, int nearest) {
    sought = text;
    found = text.isEmpty();
    for (int back = nearest; !found && back <= earlier.size(); back++) {
      found = Strings.CI.contains(earlier.get(earlier.size() - back), text);
      if (found) {
        recall(back);
      }
    }
  }

  @Override
  public String search() {
    return sought == null ? "" : (found ? "Search back: " : "Search back, not found: ") + sought;
  }

  private int wordStart() {
    return beforeCursor().stripTrailing().lastIndexOf(' ') + 1;
  }

  @Override
  public String beforeCursor() {
    return keys.substring(0, cursor);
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
    return Line.typed(layout.get().strike(keys.toString()));
  }

  @Override
  public int column() {
    return Line.TYPING_MARGIN.length() + layout.get().strike(beforeCursor()).length();
  }

  @Override
  public boolean isEmpty() {
    return keys.isEmpty();
  }

  @Override
  public String take() {
    String line = keys.toString();
    remember(line);
    keys.setLength(0);
    cursor = 0;
    recalled = 0;
    sought = null;
    return line;
  }

  @Override
  public void remember(String typed) {
    String line = Transcript.typedText(typed).orElse(typed);
    String meant =
        FileCommand.literalIn(line).orElseGet(() -> Keyboard.edited(layout.get().strike(line)));
    if (!meant.isBlank() && (earlier.isEmpty() || !earlier.get(earlier.size() - 1).equals(meant))) {
      earlier.add(meant);
    }
  }
}
