package sp1.lisp.eval;

import static sp1.lisp.Lists.car;
import static sp1.lisp.Lists.cdr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Printer;
import sp1.lisp.Symbol;

/** Non-local exits: PROG with GO and RETURN, and CATCH. */
final class Jumps {
  private static final Symbol GO = Symbol.fresh("GO");
  private static final Symbol RETURN = Symbol.fresh("RETURN");

  private Jumps() {}

  static Node go(Object label) {
    return frame -> {
      throw new Exit(GO, label);
    };
  }

  static Node leave(Node value) {
    return frame -> {
      throw new Exit(RETURN, value.eval(frame));
    };
  }

  /** The error for an exit that nothing caught. */
  static LispError stray(Exit exit) {
    if (exit.tag.equals(CardReader.OVERRUN)) {
      return new LispError("THE PROGRAM GOES ON READING PAST THE END OF ITS INPUT");
    }
    if (exit.tag.equals(GO)) {
      return new LispError("GO FINDS NO LABEL " + Printer.abbreviate(exit.value));
    }
    return new LispError(
        exit.tag.equals(RETURN)
            ? "RETURN OUTSIDE A PROG"
            : "THROW FINDS NO CATCH FOR " + Printer.abbreviate(exit.tag));
  }

  static Node prog(Analyzer code, Object body) {
    Map<Object, Integer> labels = new HashMap<>();
    List<Node> steps = new ArrayList<>();
    for (Object item : Lists.items(body)) {
      if (item instanceof Cons) {
        steps.add(code.analyze(item));
      } else {
        labels.put(item, steps.size());
      }
    }
    Stack stack = code.lisp.stack;
    return frame -> run(steps, labels, stack, frame);
  }

  private static Object run(
      List<Node> steps, Map<Object, Integer> labels, Stack stack, Object[] frame) {
    Stack.Mark mark = stack.mark();
    int next = 0;
    while (next < steps.size()) {
      Attention.poll();
      try {
        steps.get(next++).eval(frame);
      } catch (Exit exit) {
        stack.unwind(mark);
        if (exit.tag.equals(RETURN)) {
          return exit.value;
        }
        Integer target = exit.tag.equals(GO) ? labels.get(exit.value) : null;
        if (target == null) {
          throw exit;
        }
        next = target;
      }
    }
    return Symbol.NIL;
  }

  static Node catching(Analyzer code, Object operands) {
    Node tag = code.analyze(car(operands));
    Node body = code.sequence(cdr(operands));
    Stack stack = code.lisp.stack;
    return frame -> catching(stack, tag.eval(frame), () -> body.eval(frame));
  }

  static Object catching(Stack stack, Object tag, Supplier<Object> body) {
    Stack.Mark mark = stack.mark();
    try {
      return body.get();
    } catch (Exit exit) {
      if (!exit.tag.equals(tag)) {
        throw exit;
      }
      stack.unwind(mark);
      return exit.value;
    }
  }
}
