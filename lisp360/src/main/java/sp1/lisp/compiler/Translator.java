package sp1.lisp.compiler;

import static sp1.lisp.Lists.car;
import static sp1.lisp.Lists.cdr;
import static sp1.lisp.Lists.isNil;
import static sp1.lisp.Lists.items;
import static sp1.lisp.Lists.nth;
import static sp1.lisp.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;
import sp1.lisp.compiler.Expression.Constant;
import sp1.lisp.eval.Interpreter;
import sp1.lisp.eval.Machine;
import sp1.lisp.eval.Parameters;

/** Turns the forms of one routine into expressions, with macros expanded and variables resolved. */
final class Translator {
  private static final Symbol T = Symbol.of("T");

  private final Interpreter lisp;
  private final Linker linker;
  private final Unit unit;
  private final Routine routine;
  private final @Nullable Translator enclosing;
  private final List<Variable> visible = new ArrayList<>();

  /** The name of the definition that the routine is, or is a part of. */
  private final String place;

  private Translator(
      Linker linker, Unit unit, Routine routine, String place, @Nullable Translator enclosing) {
    this.lisp = linker.lisp;
    this.linker = linker;
    this.unit = unit;
    this.routine = routine;
    this.place = place;
    this.enclosing = enclosing;
    unit.routines.add(routine);
  }

  static Unit translateFile(Linker linker, String path, List<Object> forms) {
    Unit unit = new Unit(path);
    Routine topLevel = new Routine(0, "", "TOP-LEVEL", Parameters.of(NIL), null);
    new Translator(linker, unit, topLevel, "TOP-LEVEL", null).translateBody(Lists.from(forms));
    return unit;
  }

  private void translateBody(Object forms) {
    routine.parameters.names().forEach(name -> routine.arguments.add(newVariable(name)));
    routine.body = binding(routine.arguments, forms);
  }

  private Expression translate(Object form) {
    if (form instanceof Symbol name) {
      return variable(name);
    }
    if (!(form instanceof Cons call)) {
      return new Constant(form);
    }
    Symbol head = symbol(call.car);
    Object operands = call.cdr;
    return switch (head.name()) {
      case "QUOTE" -> new Constant(car(operands));
      case "IF" -> conditional(operands);
      case "COND" -> cond(operands);
      case "AND" -> joined(operands, Control.And::new, Symbol.TRUE);
      case "OR" -> joined(operands, Control.Or::new, NIL);
      case "PROGN" -> sequence(operands);
      case "WHILE" -> new Control.While(translate(car(operands)), sequence(cdr(operands)));
      case "SETQ" -> assignment(symbol(car(operands)), translate(nth(operands, 1)));
      case "LET" -> let(car(operands), cdr(operands));
      case "LAMBDA" -> lambda(operands);
      case "FUNCTION" -> function(car(operands));
      case "FUNCALL" -> funcall(translate(car(operands)), translateAll(cdr(operands)));
      case "CATCH" -> catching(translate(car(operands)), lambda(new Cons(NIL, cdr(operands))));
      case "DEFUN" -> defun(symbol(car(operands)), cdr(operands));
      case "DEFMACRO" -> defmacro(symbol(car(operands)), cdr(operands));
      case "DEFVAR" -> askingMachine("defvar", symbol(car(operands)), translate(nth(operands, 1)));
      case "PROG", "GO", "RETURN", "LABEL" -> throw new LispError(head + " IS NOT COMPILED");
      default ->
          lisp.expand(call)
              .map(this::translate)
              .orElseGet(() -> call(head, translateAll(operands)));
    };
  }

  private Expression call(Symbol name, List<Expression> arguments) {
    Expression primitive = linker.primitive(name, arguments);
    routine.isLeaf &= primitive != null;
    return primitive != null ? primitive : linker.call(name, arguments);
  }

  private Expression funcall(Expression function, List<Expression> arguments) {
    routine.isLeaf = false;
    return Linker.computedCall(function, arguments);
  }

  private List<Expression> translateAll(Object forms) {
    return items(forms).stream().map(this::translate).toList();
  }

  private static Symbol symbol(Object name) {
    return LispError.require(Symbol.class, "A NAME", name);
  }

  private static Expression askingMachine(String method, Symbol name, Expression... operands) {
    return code -> code.askMachine(method, name, operands);
  }

  private Expression sequence(Object forms) {
    List<Expression> steps = translateAll(forms);
    int last = steps.size() - 1;
    return last < 0 ? Constant.NIL : new Control.Sequence(steps.subList(0, last), steps.get(last));
  }

  private Expression conditional(Object operands) {
    if (items(operands).size() > 3) {
      throw new LispError("IF TAKES AT MOST 3 ARGUMENTS");
    }
    return new Control.If(
        translate(car(operands)), translate(nth(operands, 1)), translate(nth(operands, 2)));
  }

  private Expression cond(Object clauses) {
    if (isNil(clauses)) {
      return Constant.NIL;
    }
    Object clause = car(clauses);
    Expression test = translate(car(clause));
    return isNil(cdr(clause))
        ? new Control.Or(test, cond(cdr(clauses)))
        : new Control.If(test, sequence(cdr(clause)), cond(cdr(clauses)));
  }

  private Expression joined(Object operands, BinaryOperator<Expression> join, Symbol ofNone) {
    if (isNil(operands)) {
      return new Constant(ofNone);
    }
    Expression first = translate(car(operands));
    return isNil(cdr(operands)) ? first : join.apply(first, joined(cdr(operands), join, ofNone));
  }

  /** The body is a function of its own, since Java empties the operand stack when it catches. */
  private Expression catching(Expression tag, Expression body) {
    routine.isLeaf = false;
    return code -> {
      code.machine();
      tag.push(code);
      body.push(code);
      code.invoke(Machine.class, "catching");
    };
  }

  private Expression variable(Symbol name) {
    Variable variable = find(name);
    if (variable != null) {
      return code -> code.load(variable);
    }
    if (isNil(name) || name.isKeyword() || name.equals(T) || name.equals(Symbol.TRUE)) {
      return new Constant(name.equals(T) ? Symbol.TRUE : name);
    }
    return askingMachine(lisp.isSpecial(name) ? "special" : "free", name);
  }

  private Expression assignment(Symbol name, Expression value) {
    Variable variable = find(name);
    if (variable == null) {
      return askingMachine(lisp.isSpecial(name) ? "setSpecial" : "setFree", name, value);
    }
    variable.assigned = true;
    return code -> {
      value.push(code);
      code.store(variable);
    };
  }

  /** The lexical variable with this name. One of an enclosing routine is captured. */
  private @Nullable Variable find(Symbol name) {
    for (int i = visible.size() - 1; i >= 0; i--) {
      if (visible.get(i).name.equals(name) && !visible.get(i).special) {
        return visible.get(i);
      }
    }
    Variable outer = enclosing == null ? null : enclosing.find(name);
    if (outer != null && !routine.captured.contains(outer)) {
      outer.captured = true;
      routine.captured.add(outer);
    }
    return outer;
  }

  private Variable newVariable(Symbol name) {
    return new Variable(name, lisp.isSpecial(name));
  }

  /** Each binding is a name, which starts as NIL, or (name value). */
  private Expression let(Object bindings, Object forms) {
    List<Variable> variables = new ArrayList<>();
    List<Expression> values = new ArrayList<>();
    for (Object binding : items(bindings)) {
      Object pair = binding instanceof Cons ? binding : Lists.list(binding);
      variables.add(newVariable(symbol(car(pair))));
      values.add(translate(nth(pair, 1)));
    }
    return new Control.Let(variables, values, binding(variables, forms));
  }

  /** Translates the forms with the variables in view. At run time those have their values. */
  private Expression binding(List<Variable> variables, Object forms) {
    visible.addAll(variables);
    Expression body = sequence(forms);
    visible.removeAll(variables);
    List<Variable> specials = variables.stream().filter(variable -> variable.special).toList();
    return specials.isEmpty() ? body : new Control.Binding(specials, body);
  }

  private Expression function(Object function) {
    return function instanceof Symbol name ? askingMachine("function", name) : translate(function);
  }

  private Expression lambda(Object definition) {
    return closure("", place, definition, null, this);
  }

  private Expression defun(Symbol name, Object definition) {
    Symbol entry = linker.isEntry(name) ? name : null;
    Expression function = closure(name.name(), name.name(), definition, entry, null);
    int source = unit.addLiteral(definition);
    return askingMachine("defun", name, function, code -> code.push(source));
  }

  private Expression defmacro(Symbol name, Object definition) {
    return askingMachine(
        "defmacro", name, closure(name.name(), name.name(), definition, null, null));
  }

  /** Makes a routine of {@code (parameters . body)}, and gives the code that makes it a value. */
  private Expression closure(
      String name,
      String within,
      Object definition,
      @Nullable Symbol entry,
      @Nullable Translator outer) {
    Parameters parameters = Parameters.of(car(definition));
    Routine inner = new Routine(unit.routines.size(), name, within, parameters, entry);
    new Translator(linker, unit, inner, within, outer).translateBody(cdr(definition));
    return inner::pushClosure;
  }
}
