package sp1.lisp.eval;

/** Nodes that call functions. A name is looked up at each call, so redefinition takes effect. */
final class Calls {
  private Calls() {}

  static Node computed(Interpreter lisp, Node function, Node[] arguments) {
    return frame -> lisp.procedure(function.eval(frame)).apply(values(arguments, frame));
  }

  static Node named(Analyzer analyzer, Cell cell, Node[] arguments) {
    Interpreter lisp = analyzer.lisp;
    cell.called = true;
    if (cell.function == null && cell.autoload == null && analyzer.scope.find(cell.name) != null) {
      return computed(lisp, analyzer.variable(cell.name), arguments);
    }
    return switch (arguments.length) {
      case 1 -> unary(lisp, cell, arguments[0]);
      case 2 -> binary(lisp, cell, arguments[0], arguments[1]);
      case 3 -> ternary(lisp, cell, arguments[0], arguments[1], arguments[2]);
      default -> frame -> lisp.functionOf(cell).apply(values(arguments, frame));
    };
  }

  private static Node unary(Interpreter lisp, Cell cell, Node a) {
    return frame -> lisp.functionOf(cell).call(a.eval(frame));
  }

  private static Node binary(Interpreter lisp, Cell cell, Node a, Node b) {
    return frame -> lisp.functionOf(cell).call(a.eval(frame), b.eval(frame));
  }

  private static Node ternary(Interpreter lisp, Cell cell, Node a, Node b, Node c) {
    return frame -> lisp.functionOf(cell).call(a.eval(frame), b.eval(frame), c.eval(frame));
  }

  /** FUNCALL, which the system's own code uses too often to let it make arrays. */
  static Node funcall(Interpreter lisp, Node function, Node[] arguments) {
    if (arguments.length == 1) {
      Node a = arguments[0];
      return frame -> lisp.procedure(function.eval(frame)).call(a.eval(frame));
    }
    return computed(lisp, function, arguments);
  }

  private static Object[] values(Node[] arguments, Object[] frame) {
    Object[] values = new Object[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = arguments[i].eval(frame);
    }
    return values;
  }
}
