package sp1.lisp.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/**
 * The dynamic state of a computation: the depth of calls, the association list and the bindings of
 * special variables. Whatever catches a non-local exit restores all three from a {@link Mark}, so
 * no frame needs a handler of its own.
 */
final class Stack {
  /** The state at one moment. */
  record Mark(int depth, Object alist, int specials) {}

  private record Shadowed(Cons place, Object value) {}

  private final List<Shadowed> shadowed = new ArrayList<>();
  private final int depthLimit;
  private int depth;

  /** The variables of interpreted functions, innermost first, as in LISP 1.5. */
  Object alist = Symbol.NIL;

  Stack(int depthLimit) {
    this.depthLimit = depthLimit;
  }

  void enter() {
    Attention.poll();
    if (++depth > depthLimit) {
      throw LispError.limit("RECURSION DEEPER THAN " + depthLimit + " CALLS");
    }
  }

  void leave() {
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
    shadowed.add(new Shadowed(cell.place, cell.place.car));
    cell.place.car = value;
  }

  int specials() {
    return shadowed.size();
  }

  void unbindSpecials(int count) {
    for (int i = shadowed.size() - 1; i >= count; i--) {
      Shadowed last = shadowed.remove(i);
      last.place().car = last.value();
    }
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
