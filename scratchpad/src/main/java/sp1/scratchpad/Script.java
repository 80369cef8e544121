package sp1.scratchpad;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every typed line that changed anything, with those that were later undone or cleared. A workspace
 * is saved in this longer form when such lines have left a trace that )undo does not remove.
 *
 * @param needed whether they have: LISP has been visited, or memoised values have been lost
 */
record Script(@Nullable Script earlier, List<Exchange> latest, boolean needed) {
  static final Script EMPTY = new Script(null, List.of(), false);

  Script then(List<Exchange> lines, boolean leaveTrace) {
    return new Script(this, List.copyOf(lines), needed || leaveTrace);
  }

  List<Exchange> exchanges() {
    Deque<Exchange> lines = new ArrayDeque<>();
    for (Script part = this; part != null; part = part.earlier) {
      for (int i = part.latest.size() - 1; i >= 0; i--) {
        lines.push(part.latest.get(i));
      }
    }
    return List.copyOf(lines);
  }
}
