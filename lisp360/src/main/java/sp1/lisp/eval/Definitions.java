package sp1.lisp.eval;

import static sp1.lisp.Lists.cdr;
import static sp1.lisp.Lists.list;
import static sp1.lisp.Symbol.NIL;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/** Property lists, and the indicators that give a symbol a meaning: EXPR, FEXPR, MACRO, APVAL. */
final class Definitions {
  private static final Symbol EXPR = Symbol.of("EXPR");

  private final Interpreter lisp;

  Definitions(Interpreter lisp) {
    this.lisp = lisp;
  }

  Object get(Symbol name, Object indicator) {
    return Lists.car(cdr(find(lisp.cell(name), indicator)));
  }

  void put(Symbol name, Object indicator, Object value) {
    Cell cell = lisp.cell(name);
    switch (indicator.toString()) {
      case "EXPR" -> install(cell, interpreted(name, value), null);
      case "FEXPR" -> install(cell, null, fexpr(interpreted(name, value)));
      case "MACRO" -> install(cell, null, interpreted(name, value));
      case "APVAL" -> cell.value = Lists.car(value);
      default -> {}
    }
    store(cell, indicator, value);
  }

  void remove(Symbol name, Object indicator) {
    Cell cell = lisp.cell(name);
    List<Object> properties = Lists.items(cell.properties);
    int index = properties.size() - Lists.items(find(cell, indicator)).size();
    if (index == properties.size()) {
      return;
    }
    properties.subList(index, Math.min(index + 2, properties.size())).clear();
    cell.properties = Lists.from(properties);
    switch (indicator.toString()) {
      case "EXPR", "FEXPR", "MACRO" -> install(cell, null, null);
      case "APVAL" -> cell.value = null;
      default -> {}
    }
  }

  void defun(Symbol name, Object definition) {
    Cell cell = lisp.cell(name);
    install(cell, Closure.of(lisp, name.name(), definition, Scope.Kind.LEXICAL), null);
    store(cell, EXPR, new Cons(Symbol.LAMBDA, definition));
  }

  void defmacro(Symbol name, Object definition) {
    Procedure expander = Closure.of(lisp, name.name(), definition, Scope.Kind.LEXICAL);
    install(
        lisp.cell(name),
        null,
        Builtin.unary(name.name(), form -> expander.apply(Lists.operands(form).toArray())));
  }

  void defvar(Symbol name, Object value) {
    Cell cell = lisp.cell(name);
    cell.special = true;
    cell.value = value;
  }

  private Procedure interpreted(Symbol name, Object function) {
    return Lists.isHeaded(function, Symbol.LAMBDA)
        ? Closure.of(lisp, name.name(), cdr(function), Scope.Kind.DYNAMIC)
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

  private void install(Cell cell, @Nullable Procedure function, @Nullable Procedure macro) {
    boolean changesSyntax = cell.macro != null || (macro != null && cell.called);
    cell.function = function;
    cell.macro = macro;
    if (changesSyntax) {
      lisp.forgetAnalyses();
    }
  }

  private static void store(Cell cell, Object indicator, Object value) {
    if (cdr(find(cell, indicator)) instanceof Cons place) {
      place.car = value;
    } else {
      cell.properties = new Cons(indicator, new Cons(value, cell.properties));
    }
  }

  /** The property list from {@code indicator} on. */
  private static Object find(Cell cell, Object indicator) {
    for (Object rest = cell.properties; rest instanceof Cons pair; rest = cdr(pair.cdr)) {
      if (pair.car.equals(indicator)) {
        return pair;
      }
    }
    return NIL;
  }
}
