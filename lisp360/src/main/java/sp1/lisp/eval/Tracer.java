package sp1.lisp.eval;

import sp1.lisp.Lists;

/** Prints the arguments and values of the functions that are traced. */
final class Tracer {
  private static final int DEEPEST_INDENT = 20;

  private final Console console;
  private int depth;

  private final class Traced extends Wrapper {
    Traced(Procedure inner) {
      super(inner);
    }

    @Override
    public Object apply(Object... arguments) {
      String indent = " ".repeat(2 * Math.min(depth++, DEEPEST_INDENT));
      try {
        console.print(
            indent + "ARGUMENTS OF " + name() + ": " + console.text(Lists.list(arguments)));
        Object value = inner.apply(arguments);
        console.print(indent + "VALUE OF " + name() + ": " + console.text(value));
        return value;
      } finally {
        depth--;
      }
    }
  }

  Tracer(Console console) {
    this.console = console;
  }

  /** Makes the cell's function traced or plain, as the cell says. */
  void update(Cell cell) {
    Procedure function = cell.function;
    if (function != null) {
      Procedure plain = function instanceof Traced traced ? traced.inner : function;
      cell.setFunction(cell.traced ? new Traced(plain) : plain);
    }
  }
}
