package sp1.terminal.display;

import static sp1.terminal.display.Box.row;
import static sp1.terminal.display.Signs.bracketed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import sp1.lisp.Attention;
import sp1.scratchpad.Formula;
import sp1.scratchpad.Precedence;

/** Sets the tree that the typewriter prints as a book would. */
final class PictureCompiler {
  private static final Box NOTHING = Box.space(0);
  private static final Box THIN = Box.space(0.16);
  private static final Box COMMA = row(Type.upright(","), THIN);
  private static final int PIECE = 10;

  private final double limit;

  /** Rows are broken at {@code limit} ems. */
  PictureCompiler(double limit) {
    this.limit = limit;
  }

  Box set(Formula formula) {
    return bare(formula).showing(formula);
  }

  private Box set(Formula formula, Precedence place) {
    Box box = bare(formula);
    return (Infix.isLooser(formula, place) ? bracketed(box) : box).showing(formula);
  }

  private Box bare(Formula formula) {
    Attention.poll();
    List<Formula> parts = formula.operands();
    return switch (formula.operator()) {
      case "" -> atom(formula);
      case "+", ":DOTTED-SUM" -> sum(parts);
      case "-" -> row(Type.upright("−"), set(parts.get(0), Precedence.OPERATOR));
      case "*", ":DOTTED-PRODUCT" -> product(parts);
      case "/" -> Signs.fraction(set(parts.get(0)), set(parts.get(1)));
      case "**" -> power(parts.get(0), parts.get(1));
      case ":SUM", ":PROD", ":INT" -> bigOperator(formula.operator(), parts);
      case ":DF" -> derivative(parts);
      case ":VECTOR", ":LISTING" ->
          bracketed(Shapes.isMatrix(parts) ? matrix(parts) : commas(parts));
      case ":CURVE" -> Graph.of(parts);
      case ":ROWS" -> Graph.typed(parts);
      default ->
          Infix.of(formula).map(it -> infix(it, parts)).orElseGet(() -> statement(formula, parts));
    };
  }

  private Box statement(Formula formula, List<Formula> parts) {
    String operator = formula.operator();
    return switch (operator) {
      case ":NOT" -> denial(parts.get(0));
      case ":INTEGER" -> row(set(parts.get(0), Precedence.SUM), Type.sign("∈"), Type.upright("ℤ"));
      case ":SET" -> Signs.braced(joined(parts, Type.sign("|"), Precedence.OR));
      case ":IF" -> conditional(parts);
      case ":SPELLED", ":SPELLED-LOOSELY" -> joined(parts, NOTHING, Precedence.OR);
      case ":OPERAND" -> set(parts.get(0), Precedence.PRIMARY);
      default -> operator.matches(":.*|//") ? words(formula.linear()) : form(formula, parts);
    };
  }

  private Box infix(Infix infix, List<Formula> parts) {
    return joined(
        parts, infix == Infix.AT ? Type.upright(": ") : Type.sign(infix.sign), infix.place);
  }

  private Box denial(Formula denied) {
    return Infix.denying(denied)
        .map(it -> infix(it, denied.operands()).showing(denied))
        .orElseGet(() -> row(Type.upright("¬"), set(denied, Precedence.PRIMARY)));
  }

  private Box atom(Formula atom) {
    String text = atom.linear();
    return atom.isText() || text.matches("-?\\d+") ? words(text) : Type.name(text);
  }

  /** Text in pieces, so that a long number can be broken. */
  private Box words(String text) {
    String shown = text.toLowerCase(Locale.ROOT).replace('-', '−');
    List<Box> pieces = new ArrayList<>();
    for (int i = 0; i < shown.length(); i += PIECE) {
      pieces.add(Type.upright(shown.substring(i, Math.min(shown.length(), i + PIECE))));
    }
    return Box.broken(pieces, limit);
  }

  /** The minus sign of a term is lit with it, since alter replaces both. */
  private Box sum(List<Formula> terms) {
    List<Box> boxes = new ArrayList<>();
    for (Formula term : terms) {
      if (boxes.isEmpty()) {
        boxes.add(set(term, Precedence.NEGATIVE));
      } else if (term.precedence() == Precedence.NEGATIVE) {
        Box magnitude =
            term.operator().isEmpty()
                ? words(term.linear().substring(1))
                : set(term.operands().get(0), Precedence.OPERATOR);
        boxes.add(row(Type.sign("−"), magnitude).showing(term));
      } else {
        boxes.add(row(Type.sign("+"), set(term, Precedence.OPERATOR)));
      }
    }
    return Box.broken(boxes, limit);
  }

  private Box product(List<Formula> factors) {
    List<Box> boxes = new ArrayList<>();
    for (Formula factor : factors) {
      boolean closed = boxes.size() == factors.size() - 1 || factor.operator().equals("/");
      Box box = set(factor, closed ? Precedence.OPERATOR : Precedence.POWER);
      Box gap = Shapes.needsDot(factor) ? Signs.dot() : THIN;
      boxes.add(boxes.isEmpty() ? box : row(gap, box));
    }
    return Box.broken(boxes, limit);
  }

  private Box power(Formula base, Formula exponent) {
    if (Shapes.isRoot(exponent)) {
      Formula index = exponent.operands().get(1);
      return Signs.radical(
          index.linear().equals("2") ? NOTHING : set(index).small().small(), set(base));
    }
    if (Shapes.takesExponentAsScript(base)) {
      Box name = Type.name(base.name());
      Box subscript = commas(base.operands());
      return Box.overlay(
          Signs.scripted(name, subscript, NOTHING).showing(base),
          Signs.superscript(name, subscript, set(exponent)));
    }
    return Signs.scripted(base(base), NOTHING, set(exponent));
  }

  private Box base(Formula base) {
    return (Shapes.isCompoundBase(base) ? bracketed(bare(base)) : bare(base)).showing(base);
  }

  /** The parts are a variable, two limits or none, and a body. */
  private Box bigOperator(String operator, List<Formula> parts) {
    boolean limited = parts.size() > 2;
    Box variable = set(parts.get(0));
    Box lower = limited ? set(parts.get(1)) : NOTHING;
    Box upper = limited ? set(parts.get(2)) : NOTHING;
    Box body = row(THIN, set(parts.get(parts.size() - 1), Precedence.OPERATOR));
    if (operator.equals(":INT")) {
      return row(Signs.integral(lower, upper), body, THIN, Type.upright("d"), variable);
    }
    Box range = limited ? row(variable, Type.upright("="), lower) : variable;
    return row(
        operator.equals(":SUM") ? Signs.sum(range, upper) : Signs.product(range, upper), body);
  }

  /** The parts are a body, and then each variable with its order. */
  private Box derivative(List<Formula> parts) {
    Box letter = Type.upright(parts.size() > 3 ? "∂" : "d");
    List<Box> boxes = new ArrayList<>();
    for (int i = 1; i + 1 < parts.size(); i += 2) {
      Formula order = parts.get(i + 1);
      boolean first = order.linear().equals("1");
      Box top = Signs.scripted(letter, NOTHING, first ? NOTHING : bare(order));
      Box variable = Signs.scripted(set(parts.get(i)), NOTHING, first ? NOTHING : set(order));
      boxes.add(Signs.fraction(top, row(letter, variable)));
    }
    return row(row(boxes), THIN, set(parts.get(0), Precedence.OPERATOR));
  }

  private Box conditional(List<Formula> parts) {
    Box arm = row(set(parts.get(1), Precedence.SUM), Type.upright(" if "), set(parts.get(0)));
    return parts.size() < 3
        ? arm
        : Box.broken(
            List.of(arm, row(Type.upright(" else "), set(parts.get(2), Precedence.IF))), limit);
  }

  private Box form(Formula form, List<Formula> parts) {
    return switch (form.operator() + "/" + parts.size()) {
      case "EXP/1" -> Signs.scripted(Type.name("e"), NOTHING, set(parts.get(0)));
      case "SQRT/1" -> Signs.radical(NOTHING, set(parts.get(0)));
      case "ABS/1", "ABSVAL/1" -> Signs.barred(set(parts.get(0)));
      case "GAMMA/1" -> row(Type.upright("Γ"), bracketed(set(parts.get(0))));
      case "FACT/1" -> row(base(parts.get(0)), Type.upright("!"));
      case "BINOMIAL/2" -> bracketed(Signs.stacked(set(parts.get(0)), set(parts.get(1))));
      default -> scriptedForm(form);
    };
  }

  private Box scriptedForm(Formula form) {
    List<Box> groups = Shapes.groups(form).stream().map(this::commas).toList();
    Box arguments = groups.get(Shapes.ARGUMENTS);
    return row(
        Signs.scripted(
            NOTHING, groups.get(Shapes.PRE_SUBSCRIPT), groups.get(Shapes.PRE_SUPERSCRIPT)),
        Signs.scripted(
            Type.name(form.name()), groups.get(Shapes.SUBSCRIPT), groups.get(Shapes.SUPERSCRIPT)),
        arguments.marks().isEmpty() ? NOTHING : bracketed(arguments));
  }

  private Box matrix(List<Formula> rows) {
    List<List<Box>> cells =
        rows.stream().map(row -> row.operands().stream().map(this::set).toList()).toList();
    double[] widths = new double[cells.get(0).size()];
    cells.forEach(row -> Arrays.setAll(widths, j -> Math.max(widths[j], row.get(j).width() + 1)));
    List<Box> lines = new ArrayList<>();
    for (List<Box> entries : cells) {
      List<Box> spaced =
          IntStream.range(0, widths.length)
              .mapToObj(j -> entries.get(j).centredIn(widths[j]))
              .toList();
      lines.add(row(spaced).showing(rows.get(lines.size())));
    }
    return Box.column(lines, 0.45).onAxis();
  }

  private Box commas(List<Formula> parts) {
    return joined(parts, COMMA, Precedence.OR);
  }

  private Box joined(List<Formula> parts, Box separator, Precedence place) {
    List<Box> boxes = new ArrayList<>();
    for (Formula part : parts) {
      boxes.add(row(set(part, place), boxes.size() + 1 < parts.size() ? separator : NOTHING));
    }
    return Box.broken(boxes, limit);
  }
}
