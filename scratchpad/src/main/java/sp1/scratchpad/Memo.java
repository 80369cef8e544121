package sp1.scratchpad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Symbol;

/**
 * The memoised values. They decide how deep a recursion must go and how much work is counted, so
 * they are part of the workspace: the table can be cut back to what it held at an earlier mark.
 */
final class Memo {
  private static final class Entry {
    final Object key;
    final Object value;
    int position;

    /** The entry for the same key from before the latest mark. */
    @Nullable Entry shadowed;

    Entry(Object key, Object value) {
      this.key = key;
      this.value = value;
    }
  }

  private Map<Object, Entry> newest = new HashMap<>();
  private List<Entry> entries = new ArrayList<>();
  private int marked;
  private boolean released;

  Object get(Object key) {
    Entry entry = newest.get(key);
    return entry == null ? Symbol.NIL : entry.value;
  }

  Object put(Object key, Object value) {
    Entry entry = new Entry(key, value);
    Entry older = newest.put(key, entry);
    if (older != null && older.position >= marked) {
      entry.position = older.position;
      entry.shadowed = older.shadowed;
      entries.set(entry.position, entry);
    } else {
      entry.position = entries.size();
      entry.shadowed = older;
      entries.add(entry);
    }
    return value;
  }

  int size() {
    return entries.size();
  }

  int mark() {
    marked = size();
    return marked;
  }

  /** Goes back to a mark, and tells whether the values that it had are still there. */
  boolean cutBackTo(int mark) {
    while (size() > mark) {
      Entry entry = entries.remove(size() - 1);
      newest.compute(entry.key, (key, dropped) -> entry.shadowed);
    }
    return mark() == mark && !released;
  }

  /** Frees the memory for good, whatever marks there are. */
  void release() {
    released = true;
    newest = new HashMap<>();
    entries = new ArrayList<>();
  }
}
