package sp1.lisp.eval;

import static sp1.lisp.Lists.car;
import static sp1.lisp.Lists.cdr;
import static sp1.lisp.Lists.isNil;
import static sp1.lisp.Lists.list;
import static sp1.lisp.Lists.nth;
import static sp1.lisp.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;
import sp1.lisp.eval.Scope.Slot;

/** The forms that the analyser knows by name. All others are macros or functions. */
final class SpecialForms {
  private static final Symbol LET = Symbol.of("LET");
  private static final Symbol SETQ = Symbol.of("SETQ");

  private SpecialForms() {}

  /** The node for {@code (head . operands)}, or null if the head is not special. */
  static @Nullable Node analyze(Analyzer code, Symbol head, Object operands) {
    return switch (head.name()) {
      case "QUOTE" -> Node.constant(car(operands));
      case "IF" -> conditional(code, operands);
      case "COND" -> cond(code, operands);
      case "AND" -> and(code, operands);
      case "OR" -> or(code, operands);
      case "PROGN" -> code.sequence(operands);
      case "SETQ" ->
          code.assignment(Scope.variableName(car(operands)), code.analyze(nth(operands, 1)));
      case "LET" -> let(code, car(operands), cdr(operands), code::sequence);
      case "WHILE" -> loop(code.analyze(car(operands)), code.sequence(cdr(operands)));
      case "LAMBDA" -> code.closure(operands);
      case "LABEL" -> code.analyzeExpansion(label(car(operands), nth(operands, 1)), operands);
      case "FUNCTION" -> function(code, car(operands));
      case "FUNCALL" ->
          Calls.funcall(code.lisp, code.analyze(car(operands)), code.analyzeAll(cdr(operands)));
      case "PROG" -> let(code, car(operands), cdr(operands), body -> Jumps.prog(code, body));
      case "GO" -> Jumps.go(car(operands));
      case "RETURN" -> Jumps.leave(code.analyze(car(operands)));
      case "CATCH" -> Jumps.catching(code, operands);
      case "DEFUN", "DEFMACRO", "DEFVAR" -> definition(code, head, operands);
      default -> null;
    };
  }

  private static Node conditional(Analyzer code, Object operands) {
    if (!isNil(cdr(cdr(cdr(operands))))) {
      throw new LispError("IF TAKES AT MOST 3 ARGUMENTS");
    }
    return branch(
        code.analyze(car(operands)),
        code.analyze(nth(operands, 1)),
        code.analyze(nth(operands, 2)));
  }

  private static Node branch(Node test, Node then, Node otherwise) {
    return frame ->
        isNil(Node.value(test, frame)) ? Node.value(otherwise, frame) : Node.value(then, frame);
  }

  private static Node cond(Analyzer code, Object clauses) {
    if (isNil(clauses)) {
      return Node.constant(NIL);
    }
    Object clause = car(clauses);
    Node test = code.analyze(car(clause));
    return isNil(cdr(clause))
        ? either(test, cond(code, cdr(clauses)))
        : branch(test, code.sequence(cdr(clause)), cond(code, cdr(clauses)));
  }

  private static Node and(Analyzer code, Object operands) {
    if (isNil(cdr(operands))) {
      return isNil(operands) ? Node.constant(Symbol.TRUE) : code.analyze(car(operands));
    }
    Node first = code.analyze(car(operands));
    Node rest = and(code, cdr(operands));
    return frame -> isNil(Node.value(first, frame)) ? NIL : Node.value(rest, frame);
  }

  private static Node or(Analyzer code, Object operands) {
    Node first = code.analyze(car(operands));
    return isNil(cdr(operands)) ? first : either(first, or(code, cdr(operands)));
  }

  private static Node either(Node first, Node second) {
    return frame -> {
      Object value = Node.value(first, frame);
      return isNil(value) ? Node.value(second, frame) : value;
    };
  }

  /** Each binding is a name, which starts as NIL, or (name value). */
  private static Node let(
      Analyzer code, Object bindings, Object forms, Function<Object, Node> analysis) {
    List<Slot> slots = new ArrayList<>();
    List<Node> values = new ArrayList<>();
    for (Object binding : Lists.items(bindings)) {
      Object pair = binding instanceof Cons ? binding : list(binding);
      values.add(code.analyze(nth(pair, 1)));
      slots.add(code.scope.allocate(Scope.variableName(car(pair))));
    }
    Node node = code.binding(slots, forms, analysis);
    for (int i = slots.size() - 1; i >= 0; i--) {
      node = store(slots.get(i).index(), values.get(i), node);
    }
    return node;
  }

  private static Node store(int index, Node value, Node next) {
    return frame -> {
      frame[index] = Node.value(value, frame);
      return next.eval(frame);
    };
  }

  private static Node loop(Node test, Node body) {
    return frame -> {
      while (!isNil(Node.value(test, frame))) {
        Attention.poll();
        body.eval(frame);
      }
      return NIL;
    };
  }

  private static Object label(Object name, Object function) {
    return list(LET, list(name), list(SETQ, name, function));
  }

  private static Node function(Analyzer code, Object function) {
    if (!(function instanceof Symbol name)) {
      return code.analyze(function);
    }
    Cell named = code.lisp.cell(name);
    Cell cell = code.scope.rules.origin() == Origin.PROGRAM ? named : named.seenBySystem();
    if (cell.function == null && cell.autoload == null && code.scope.find(name) != null) {
      return code.variable(name);
    }
    return code.funarg(frame -> code.lisp.functionOf(cell));
  }

  private static Node definition(Analyzer code, Symbol definer, Object operands) {
    Interpreter lisp = code.lisp;
    Symbol name = Scope.variableName(car(operands));
    Origin origin = code.scope.rules.origin();
    return frame -> {
      switch (definer.name()) {
        case "DEFUN" -> lisp.definitions().defun(name, cdr(operands), origin);
        case "DEFMACRO" -> lisp.definitions().defmacro(name, cdr(operands), origin);
        default -> lisp.definitions().defvar(name, lisp.eval(nth(operands, 1), origin), origin);
      }
      return name;
    };
  }
}
