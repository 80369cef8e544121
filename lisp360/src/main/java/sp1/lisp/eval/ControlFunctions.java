package sp1.lisp.eval;

import static sp1.lisp.Lists.items;
import static sp1.lisp.Lists.list;
import static sp1.lisp.Symbol.NIL;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Printer;

/** Built-ins that evaluate, load, trace and fail. */
final class ControlFunctions {

  private final Interpreter lisp;

  private ControlFunctions(Interpreter lisp) {
    this.lisp = lisp;
  }

  static void install(Interpreter lisp) {
    ControlFunctions control = new ControlFunctions(lisp);
    lisp.define("EVAL", 1, 2, control::eval);
    lisp.define("APPLY", 2, 3, control::apply);
    lisp.define("ERRORSET", 1, 4, control::errorset);
    lisp.define("ERROR", 0, Procedure.ANY, control::error);
    lisp.define("THROW", ControlFunctions::exit);
    lisp.define("TRACE", names -> control.trace(names, true));
    lisp.define("UNTRACE", names -> control.trace(names, false));
    lisp.define("COMPILED-FUNCTION", 3, 3, control::compile);
    lisp.define("LEXICAL-FUNCTION", lambda -> lisp.definitions().generated(lambda));
    lisp.define("REQUIRE", control::require);
    lisp.define("AUTOLOAD", control::autoload);
    lisp.define("MACROEXPAND", form -> lisp.expand(form).orElse(form));
  }

  /** (eval form alist) */
  private Object eval(Object[] arguments) {
    return lisp.stack.withAlist(alist(arguments, 1), () -> lisp.eval(arguments[0]));
  }

  /** (apply function arguments alist) */
  private Object apply(Object[] arguments) {
    return lisp.stack.withAlist(
        alist(arguments, 2),
        () -> lisp.procedure(arguments[0]).apply(items(arguments[1]).toArray()));
  }

  /** (errorset form conses report alist): a list of the value, or NIL after an error. */
  private Object errorset(Object[] arguments) {
    Stack.Mark mark = lisp.stack.mark();
    try {
      return LispError.guardedInPlace(
          () -> list(eval(new Object[] {arguments[0], alist(arguments, 3)})));
    } catch (LispError error) {
      lisp.stack.unwind(mark);
      if (arguments.length > 2 && !Lists.isNil(arguments[2])) {
        lisp.console.complain(error.report());
      }
      return NIL;
    }
  }

  private Object alist(Object[] arguments, int index) {
    return index < arguments.length ? lisp.associate(arguments[index]) : lisp.stack.alist;
  }

  private Object error(Object[] parts) {
    throw new LispError(
        Arrays.stream(parts).map(lisp.oblist::print).collect(Collectors.joining(" ")));
  }

  /** (compiled-function name lambda lenient) */
  private Object compile(Object[] arguments) {
    return lisp.definitions()
        .compile(AtomFunctions.symbol(arguments[0]), arguments[1], !Lists.isNil(arguments[2]));
  }

  private static Object exit(Object tag, Object value) {
    throw new Exit(tag, value);
  }

  private Object trace(Object names, boolean on) {
    for (Object name : names instanceof Cons ? items(names) : List.of(names)) {
      Cell cell = lisp.cell(AtomFunctions.symbol(name));
      cell.changing().traced = on;
      lisp.tracer.update(cell);
    }
    return NIL;
  }

  private Object require(Object path) {
    lisp.require(Printer.print(path));
    return path;
  }

  /** Promises that the file at {@code path} defines the functions, and loads it on first need. */
  private Object autoload(Object path, Object names) {
    for (Object name : items(names)) {
      lisp.definitions().autoload(AtomFunctions.symbol(name), Printer.print(path));
    }
    return path;
  }
}
