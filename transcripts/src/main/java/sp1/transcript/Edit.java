package sp1.transcript;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** New lines that take the place of those from index {@code start} up to {@code end}. */
public record Edit(int start, int end, List<String> lines) {
  /** The old lines after edits that are in order. Each new line goes through {@code finish}. */
  public static List<String> applyAll(
      List<Edit> edits, List<String> old, UnaryOperator<String> finish) {
    List<String> result = new ArrayList<>();
    int copied = 0;
    for (Edit edit : edits) {
      result.addAll(old.subList(copied, edit.start));
      edit.lines.forEach(line -> result.add(finish.apply(line)));
      copied = edit.end;
    }
    result.addAll(old.subList(copied, old.size()));
    return result;
  }
}
