package sp1.lisp.eval;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Platform;
import sp1.lisp.Symbol;
import sp1.lisp.Trail;
import sp1.lisp.Work;

/**
 * The dynamic state of a computation: the depth of calls, the association list and the bindings of
 * special variables. Whatever catches a non-local exit restores all three from a {@link Mark}, so
 * no frame needs a handler of its own.
 */
public abstract class Stack {
  /** A poll costs as much as a call, so steps are counted here and reported in batches. */
  private static final int STEPS_A_POLL = 64;

  /** The state at one moment. */
  record Mark(int depth, Object alist, int specials) {}

  /** The places of the special variables that are bound, and the values that they had before. */
  private Cons[] places = new Cons[64];

  private @Nullable Object[] shadowed = new Object[64];
  private int specials;
  private final int depthLimit;
  private int depth;

  /** The depth at which the platform's present stack is full enough to be left for another. */
  private int roomUntil = Platform.HERE.callsAStack();

  private int stepsToPoll = STEPS_A_POLL;

  /** The variables of interpreted functions, innermost first, as in LISP 1.5. */
  Object alist = Symbol.NIL;

  private final Trail trail;

  Stack(int depthLimit, Trail trail) {
    this.trail = trail;
    this.depthLimit = depthLimit;
  }

  /** Begins a call. Only compiled code needs this and the other public methods. */
  public final void enter() {
    if (++depth > depthLimit || --stepsToPoll == 0) {
      check();
    }
  }

  /** A turn of a loop, which like a call is one step of {@link Work}. */
  public final void step() {
    if (--stepsToPoll == 0) {
      check();
    }
  }

  private void check() {
    if (depth > depthLimit) {
      throw LispError.limit("RECURSION DEEPER THAN " + depthLimit + " CALLS");
    }
    stepsToPoll = STEPS_A_POLL;
    Attention.poll();
    Work.charge(STEPS_A_POLL - 2);
  }

  final boolean hasRoom() {
    return depth < roomUntil;
  }

  final Object withMoreRoom(Supplier<Object> work) {
    int before = roomUntil;
    roomUntil = depth + Platform.HERE.callsAStack();
    try {
      return Platform.HERE.onFreshStack(work);
    } finally {
      roomUntil = before;
    }
  }

  /** Makes the count of what follows independent of what went before. */
  void startCounting() {
    stepsToPoll = STEPS_A_POLL;
  }

  /** Runs work that only the first computation to need it would pay for, and counts no step. */
  <T> T uncounted(Supplier<T> work) {
    int before = stepsToPoll;
    try {
      return Work.uncounted(work);
    } finally {
      stepsToPoll = before;
    }
  }

  public final void leave() {
    depth--;
  }

  /** The innermost pair for a variable on the association list. */
  @Nullable Cons find(Cell variable) {
    for (Object rest = variable.associated ? alist : Symbol.NIL;
        rest instanceof Cons link;
        rest = link.cdr) {
      if (Lists.isHeaded(link.car, variable.name)) {
        return (Cons) link.car;
      }
    }
    return null;
  }

  Object withAlist(Object bindings, Supplier<Object> work) {
    Object outer = alist;
    alist = bindings;
    Object value = work.get();
    alist = outer;
    return value;
  }

  void bindSpecial(Cell cell, Object value) {
    if (specials == places.length) {
      grow();
    }
    places[specials] = trail.changing(cell.place);
    shadowed[specials++] = cell.place.car;
    cell.place.car = value;
  }

  private void grow() {
    shadowed = Arrays.copyOf(shadowed, 2 * specials);
    places = Arrays.copyOf(places, 2 * specials);
  }

  int specials() {
    return specials;
  }

  /** Undoes the newest bindings, until {@code count} are left. */
  void unbindSpecials(int count) {
    while (specials > count) {
      places[--specials].car = Objects.requireNonNull(shadowed[specials]);
      shadowed[specials] = null;
    }
  }

  /** Gives the variables that are now bound their outermost values, whenever it is run. */
  Runnable unbinding() {
    Cons[] bound = Arrays.copyOf(places, specials);
    @Nullable Object[] values = Arrays.copyOf(shadowed, specials);
    return () -> {
      for (int i = bound.length - 1; i >= 0; i--) {
        bound[i].car = Objects.requireNonNull(values[i]);
      }
    };
  }

  Mark mark() {
    return new Mark(depth, alist, specials());
  }

  void unwind(Mark mark) {
    depth = mark.depth();
    alist = mark.alist();
    unbindSpecials(mark.specials());
  }
}
