package sp1.lisp.eval;

import org.jspecify.annotations.Nullable;

/** Nodes that call functions. A name is looked up at each call, so redefinition takes effect. */
final class Calls {
  private Calls() {}

  static Node computed(Interpreter lisp, Node function, Node[] arguments) {
    return frame -> lisp.procedure(Node.value(function, frame)).apply(values(arguments, frame));
  }

  static Node named(Analyzer analyzer, Cell cell, Node[] arguments) {
    Interpreter lisp = analyzer.lisp;
    cell.called = true;
    if (cell.function == null && cell.autoload == null && analyzer.scope.find(cell.name) != null) {
      return computed(lisp, analyzer.variable(cell.name), arguments);
    }
    Node openCoded = openCoded(lisp, cell, arguments);
    if (openCoded != null) {
      return openCoded;
    }
    if (analyzer.scope.rules.isLenient()) {
      return frame -> lisp.functionOf(cell).applyLeniently(values(arguments, frame));
    }
    return switch (arguments.length) {
      case 1 -> unary(lisp, cell, arguments[0]);
      case 2 -> binary(lisp, cell, arguments[0], arguments[1]);
      case 3 -> ternary(lisp, cell, arguments[0], arguments[1], arguments[2]);
      default -> frame -> lisp.functionOf(cell).apply(values(arguments, frame));
    };
  }

  private static @Nullable Node openCoded(Interpreter lisp, Cell cell, Node[] arguments) {
    if (!(cell.function instanceof Builtin builtin)) {
      return null;
    }
    OpenCoding coding = new OpenCoding(lisp, cell, builtin);
    return switch (arguments.length) {
      case 1 -> coding.of(arguments[0]);
      case 2 -> coding.of(arguments[0], arguments[1]);
      default -> null;
    };
  }

  private static Node unary(Interpreter lisp, Cell cell, Node a) {
    return frame -> lisp.functionOf(cell).call(Node.value(a, frame));
  }

  private static Node binary(Interpreter lisp, Cell cell, Node a, Node b) {
    return frame -> lisp.functionOf(cell).call(Node.value(a, frame), Node.value(b, frame));
  }

  private static Node ternary(Interpreter lisp, Cell cell, Node a, Node b, Node c) {
    return frame ->
        lisp.functionOf(cell)
            .call(Node.value(a, frame), Node.value(b, frame), Node.value(c, frame));
  }

  /** FUNCALL, which the system's own code uses too often to let it make arrays. */
  static Node funcall(Interpreter lisp, Node function, Node[] arguments) {
    if (arguments.length == 1) {
      Node a = arguments[0];
      return frame -> lisp.procedure(Node.value(function, frame)).call(Node.value(a, frame));
    }
    if (arguments.length == 2) {
      Node a = arguments[0];
      Node b = arguments[1];
      return frame ->
          lisp.procedure(Node.value(function, frame))
              .call(Node.value(a, frame), Node.value(b, frame));
    }
    return arguments.length == 0
        ? frame -> lisp.procedure(Node.value(function, frame)).call()
        : computed(lisp, function, arguments);
  }

  private static Object[] values(Node[] arguments, Object[] frame) {
    Object[] values = new Object[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = Node.value(arguments[i], frame);
    }
    return values;
  }
}
