package sp1.lisp;

import org.jspecify.annotations.Nullable;

/**
 * An undo log of changes made in place, like the trail of a Prolog machine.
 *
 * <p>Each mark begins an epoch. A mutable object carries the epoch in which it was made or last
 * saved, and is saved only if that is earlier than the latest mark. So a loop that assigns one
 * variable, or alters new lists, does not lengthen the log. Entries point forward, so those that no
 * mark can reach are garbage.
 */
public final class Trail {
  /** The latest epoch of any trail. A stale reading only causes a needless save. */
  private static int latestEpoch;

  private static final class Entry {
    final Runnable undo;
    @Nullable Entry next;

    Entry(Runnable undo) {
      this.undo = undo;
    }
  }

  private Entry last = new Entry(() -> {});
  private int epoch;

  /** The stamp for an object that is made or saved now. */
  public static int now() {
    return latestEpoch;
  }

  /** A pair that is made on demand, and stands for one that is older than every mark. */
  public static Cons oldPair(Object car, Object cdr) {
    Cons pair = new Cons(car, cdr);
    pair.stamp = 0;
    return pair;
  }

  private static synchronized int nextEpoch() {
    return ++latestEpoch;
  }

  /** Whether an object with this stamp must be saved before it is changed. */
  public boolean mustSave(int stamp) {
    return stamp < epoch;
  }

  /** Logs how to undo a change that is about to be made. */
  public void add(Runnable undo) {
    Entry entry = new Entry(undo);
    last.next = entry;
    last = entry;
  }

  /** Gives back a pair that is about to be changed, having saved it if need be. */
  public Cons changing(Cons pair) {
    if (mustSave(pair.stamp)) {
      save(pair);
    }
    return pair;
  }

  private void save(Cons pair) {
    Object car = pair.car;
    Object cdr = pair.cdr;
    add(
        () -> {
          pair.car = car;
          pair.cdr = cdr;
        });
    pair.stamp = epoch;
  }

  /** A way to undo all later changes. It may be used again, but it voids any later mark. */
  public Runnable mark() {
    Entry marked = last;
    epoch = nextEpoch();
    return () -> undoAfter(marked);
  }

  /** The entries are reversed in place, because the heap may be full. */
  private void undoAfter(Entry marked) {
    Entry newest = null;
    while (marked.next != null) {
      Entry entry = marked.next;
      marked.next = entry.next;
      entry.next = newest;
      newest = entry;
    }
    for (Entry entry = newest; entry != null; entry = entry.next) {
      entry.undo.run();
    }
    last = marked;
    epoch = nextEpoch();
  }
}
