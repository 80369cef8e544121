package sp1.lisp.eval;

import static sp1.lisp.Lists.cdr;
import static sp1.lisp.Lists.list;
import static sp1.lisp.Symbol.NIL;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/** Property lists, and the indicators that give a symbol a meaning: EXPR, SUBR, APVAL and so on. */
final class Definitions {
  private static final Symbol EXPR = Symbol.of("EXPR");
  private static final Symbol SUBR = Symbol.of("SUBR");
  private static final Symbol FSUBR = Symbol.of("FSUBR");
  private static final Symbol APVAL = Symbol.of("APVAL");
  private static final Symbol ADDED = Symbol.of("ADDED");
  private static final List<Object> DEFINING =
      List.of(EXPR, SUBR, Symbol.of("FEXPR"), FSUBR, Symbol.of("MACRO"));

  /** Stands under EXPR for the source of a compiled function, until someone asks for it. */
  private record UnreadSource(CompiledFunction function) {}

  private final Interpreter lisp;

  Definitions(Interpreter lisp) {
    this.lisp = lisp;
  }

  Object get(Symbol name, Object indicator) {
    Cell cell = lisp.cells.of(name);
    if (find(cell, indicator) instanceof Cons found && found.cdr instanceof Cons place) {
      return place.car instanceof UnreadSource unread ? read(cell, unread) : place.car;
    }
    return NIL;
  }

  /** The whole property list. */
  Object properties(Symbol name) {
    get(name, EXPR);
    return lisp.cell(name).properties;
  }

  private Object read(Cell cell, UnreadSource unread) {
    Object source = new Cons(Symbol.LAMBDA, unread.function().source());
    store(cell, EXPR, source);
    return source;
  }

  /** Whether LISP 1.5 lacked this name, so that an old program may have a use of its own for it. */
  boolean isAdded(Symbol name) {
    return !Lists.isNil(get(name, ADDED));
  }

  void put(Symbol name, Object indicator, Object value) {
    Cell cell = lisp.cell(name);
    switch (indicator.toString()) {
      case "EXPR", "SUBR" -> own(cell, interpreted(name, value), null);
      case "FEXPR", "FSUBR" -> own(cell, null, fexpr(interpreted(name, value)));
      case "MACRO" -> own(cell, null, interpreted(name, value));
      case "APVAL" -> cell.assign(Lists.car(value));
      default -> {}
    }
    store(cell, indicator, value);
  }

  /**
   * Without a program's definition the system's shows again, unless it is that which is removed.
   */
  void remove(Symbol name, Object indicator) {
    Cell cell = lisp.cell(name);
    if (!erase(cell, indicator)) {
      if (indicator.equals(cell.macro == null ? SUBR : FSUBR) && cell.hasTwin() && !cell.owned) {
        own(cell, null, null);
      }
    } else if (indicator.equals(APVAL)) {
      cell.unbind();
    } else if (DEFINING.contains(indicator)) {
      own(cell, null, null);
      Cell system = cell.seenBySystem();
      install(cell, system.function, system.macro);
      cell.autoload = system.autoload;
      cell.owned = false;
    }
  }

  void defun(Symbol name, Object definition, Origin origin) {
    defun(name, lexical(name, definition, origin), new Cons(Symbol.LAMBDA, definition), origin);
  }

  void defunCompiled(Symbol name, CompiledFunction function, Origin origin) {
    defun(name, function, new UnreadSource(function), origin);
  }

  private void defun(Symbol name, Procedure function, Object source, Origin origin) {
    Cell cell = lisp.cell(name);
    boolean shown = origin == Origin.PROGRAM || (origin == Origin.APPLICATION && !cell.owned);
    define(cell, function, null, origin);
    if (shown) {
      store(cell, EXPR, source);
    }
  }

  void defmacro(Symbol name, Object definition, Origin origin) {
    defineExpander(name, lexical(name, definition, origin), origin);
  }

  /** The expander of a macro takes the operands of its form. */
  void defineExpander(Symbol name, Procedure expander, Origin origin) {
    define(
        lisp.cell(name),
        null,
        Builtin.unary(name.name(), form -> expander.apply(Lists.operands(form).toArray())),
        origin);
  }

  void defvar(Symbol name, Object value, Origin origin) {
    Cell cell = lisp.cell(name);
    cell.changing().special = true;
    cell.specialToSystem |= origin != Origin.PROGRAM;
    cell.assign(value);
  }

  /** Promises that a file defines the function. */
  void autoload(Symbol name, String path) {
    Cell cell = lisp.cell(name);
    if (Origin.ofFile(path) == Origin.SYSTEM) {
      cell.twin().changing().autoload = path;
    }
    cell.changing().autoload = path;
    cell.ofApplication = !cell.hasTwin();
  }

  /**
   * A file never replaces a program's function. If the program took a name that the application had
   * announced, it meant to redefine it; otherwise the two only happen to share the name.
   */
  void define(Cell cell, @Nullable Procedure function, @Nullable Procedure macro, Origin origin) {
    cell.changing();
    if (origin == Origin.PROGRAM) {
      own(cell, function, macro);
      return;
    }
    if (origin == Origin.SYSTEM || (cell.owned && cell.autoload == null)) {
      install(cell.twin(), function, macro);
      cell.sharedByChance = origin == Origin.APPLICATION;
    }
    if (!cell.owned) {
      install(cell, function, macro);
    }
    cell.ofApplication = !cell.hasTwin();
  }

  /** A lambda expression as a function whose variables are special or lexical from now on. */
  Procedure compile(Symbol name, Object lambda, boolean lenient) {
    if (!Lists.isHeaded(lambda, Symbol.LAMBDA)) {
      return lisp.procedure(lambda);
    }
    Declarations declarations = Declarations.inForce(lisp, lambda, lenient);
    Scope.Rules rules = new Scope.Rules(Scope.Kind.LEXICAL, Origin.PROGRAM, declarations);
    Procedure compiled = Closure.of(lisp, name.name(), cdr(lambda), rules);
    if (!lenient) {
      return compiled;
    }
    return new Wrapper(compiled) {
      @Override
      public Object apply(Object... arguments) {
        return inner.applyLeniently(arguments);
      }
    };
  }

  /** A function that an application has written for itself, and that calls what it would call. */
  Procedure generated(Object lambda) {
    return lexical(Symbol.fresh(""), cdr(lambda), Origin.APPLICATION);
  }

  Procedure lexical(Symbol name, Object definition, Origin origin) {
    return Closure.of(
        lisp, name.name(), definition, new Scope.Rules(Scope.Kind.LEXICAL, origin, null));
  }

  private Procedure interpreted(Symbol name, Object function) {
    return Lists.isHeaded(function, Symbol.LAMBDA)
        ? Closure.of(lisp, name.name(), cdr(function), Scope.Rules.INTERPRETED)
        : lisp.procedure(function);
  }

  /** An FEXPR is called with its unevaluated operands and, if it wants it, the association list. */
  private Procedure fexpr(Procedure function) {
    Procedure caller =
        Builtin.unary(
            function.name(),
            operands ->
                function.mostArguments() == 1
                    ? function.call(operands)
                    : function.call(operands, lisp.stack.alist));
    return Builtin.unary(function.name(), form -> list(caller, list(Symbol.QUOTE, cdr(form))));
  }

  /** Installs a program's definition, in place of any other that the name had. */
  private void own(Cell cell, @Nullable Procedure function, @Nullable Procedure macro) {
    if (cell.called && !cell.isDefined()) {
      lisp.forgetAnalyses();
    }
    if (cell.ofApplication && (macro != null || cell.macro != null)) {
      lisp.machine.retire();
    }
    DEFINING.forEach(indicator -> erase(cell, indicator));
    cell.changing().owned = true;
    if (cell.hasTwin()) {
      cell.autoload = null;
    }
    if (cell.sharedByChance && function != null) {
      install(cell.twin(), function, null);
    }
    install(cell, function, macro);
  }

  private void install(Cell cell, @Nullable Procedure function, @Nullable Procedure macro) {
    boolean changesSyntax = cell.macro != null || (macro != null && cell.called);
    cell.setFunction(function);
    cell.macro = macro;
    if (cell.traced) {
      lisp.tracer.update(cell);
    }
    if (changesSyntax) {
      lisp.forgetAnalyses();
    }
  }

  /** Whether the property was there. */
  private static boolean erase(Cell cell, Object indicator) {
    if (!(find(cell, indicator) instanceof Cons found)) {
      return false;
    }
    List<Object> properties = Lists.items(cell.properties);
    int index = properties.size() - Lists.items(found).size();
    properties.subList(index, Math.min(index + 2, properties.size())).clear();
    cell.changing().properties = Lists.from(properties);
    return true;
  }

  private void store(Cell cell, Object indicator, Object value) {
    if (cdr(find(cell, indicator)) instanceof Cons place) {
      lisp.trail.changing(place).car = value;
    } else {
      cell.changing().properties = new Cons(indicator, new Cons(value, cell.properties));
    }
  }

  /** The property list from {@code indicator} on. */
  private static Object find(Cell cell, Object indicator) {
    boolean byIdentity = indicator instanceof Symbol;
    Object rest = cell.properties;
    while (rest instanceof Cons pair) {
      if (byIdentity ? pair.car == indicator : pair.car.equals(indicator)) {
        return pair;
      }
      rest = pair.cdr instanceof Cons value ? value.cdr : NIL;
    }
    return NIL;
  }
}
