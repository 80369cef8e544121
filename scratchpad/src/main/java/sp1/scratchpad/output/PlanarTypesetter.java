package sp1.scratchpad.output;

import static sp1.lisp.Lists.nth;
import static sp1.scratchpad.output.Box.row;
import static sp1.scratchpad.output.Box.text;
import static sp1.scratchpad.output.Trees.operator;

import java.util.ArrayList;
import java.util.List;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;
import sp1.scratchpad.Precedence;

/** Sets an expression in two dimensions. Whatever is too wide for a line falls back to one. */
final class PlanarTypesetter extends Typesetter {
  /** How a factor looks to its neighbour. */
  private enum Look {
    NUMBER,
    VARIABLE,
    FORM,
    BRACKET,
    DOTS
  }

  private final boolean spacedFactors;
  private final boolean inScript;

  private PlanarTypesetter(boolean spacedFactors, boolean inScript) {
    this.spacedFactors = spacedFactors;
    this.inScript = inScript;
  }

  /** A typesetter for the parts of one reply. */
  static PlanarTypesetter of(Object reply) {
    return new PlanarTypesetter(hasLongVariable(reply), false);
  }

  private static boolean hasLongVariable(Object expression) {
    if (expression instanceof Symbol name) {
      String letters = name.name().replace("?", "");
      return letters.length() > 1
          && !name.isKeyword()
          && !Lists.isNil(name)
          && !letters.equals("INF");
    }
    if (expression instanceof Cons list) {
      for (Object operand : Lists.operands(list)) {
        if (hasLongVariable(operand)) {
          return true;
        }
      }
    }
    return false;
  }

  private PlanarTypesetter small() {
    return new PlanarTypesetter(spacedFactors, true);
  }

  @Override
  Box product(List<Object> factors) {
    List<Box> boxes = new ArrayList<>();
    List<Box> joined = new ArrayList<>();
    Look previous = null;
    for (int i = 0; i < factors.size(); i++) {
      Object factor = factors.get(i);
      boolean bracketed = needsBrackets(factor, i == factors.size() - 1);
      Look look = bracketed ? Look.BRACKET : look(factor);
      Box box = bracketed ? bracketed(set(factor)) : set(factor);
      joined.add(previous == null ? box : row(text(separator(previous, look)), box));
      boxes.add(previous == null ? box : row(text("*"), box));
      previous = look;
    }
    return row(joined).orElse(() -> row(boxes));
  }

  private static boolean needsBrackets(Object factor, boolean last) {
    Precedence precedence = Trees.precedenceOf(factor);
    return precedence == Precedence.OPERATOR ? !last : precedence.isLooserThan(Precedence.POWER);
  }

  private static Look look(Object factor) {
    if (operator(factor).equals("**")) {
      Object base = nth(factor, 1);
      return Trees.precedenceOf(base) == Precedence.PRIMARY ? look(base) : Look.BRACKET;
    }
    if (Layout.startsWithNumber(factor)) {
      return Look.NUMBER;
    }
    if (factor instanceof Symbol name) {
      return name.isKeyword() ? Look.DOTS : Look.VARIABLE;
    }
    return factor instanceof Cons && !operator(factor).equals(":DECIMAL") ? Look.FORM : Look.NUMBER;
  }

  private String separator(Look left, Look right) {
    if (right == Look.NUMBER || left == Look.DOTS || right == Look.DOTS) {
      return " * ";
    }
    if (left == Look.FORM && right == Look.FORM) {
      return " * ";
    }
    boolean variableBesideForm =
        (left == Look.VARIABLE && right == Look.FORM)
            || (left == Look.FORM && right == Look.VARIABLE);
    return spacedFactors || variableBesideForm ? " " : "";
  }

  /** Among scripts a quotient stays on one row, which keeps roots readable. */
  @Override
  Box quotient(Object numerator, Object denominator) {
    if (inScript) {
      return super.quotient(numerator, denominator);
    }
    Box top = set(numerator);
    Box bottom = set(denominator);
    int width = Math.max(top.width, bottom.width);
    return Box.of(
        List.of(
            top.above((width - top.width) / 2),
            text("-".repeat(width)).at(0),
            bottom.below((width - bottom.width) / 2)),
        () -> row(loose(numerator, top), row(text(" / "), loose(denominator, bottom))));
  }

  private static Box loose(Object expression, Box box) {
    return Trees.precedenceOf(expression).isLooserThan(Precedence.POWER) ? bracketed(box) : box;
  }

  /** A minus sign stands off from a row of hyphens. */
  @Override
  Box set(Object expression) {
    boolean negatedQuotient =
        operator(expression).equals("-") && operator(nth(expression, 1)).equals("/");
    return negatedQuotient && !inScript
        ? row(text("- "), set(nth(expression, 1)))
        : super.set(expression);
  }

  @Override
  Box power(Object base, Object exponent) {
    Box lower = hasSuperscript(base) ? bracketed(set(base)) : set(base, Precedence.PRIMARY);
    Box upper = small().set(exponent);
    return Box.of(
        List.of(lower.at(0), upper.above(lower.width)),
        () -> row(lower, row(text("**"), exponent instanceof Cons ? bracketed(upper) : upper)));
  }

  private static boolean hasSuperscript(Object base) {
    return base instanceof Cons form && !Form.of(form).script(Form.SUPERSCRIPT).isEmpty();
  }

  @Override
  Box form(Form form) {
    Box name = text(atom(form.name()));
    if (form.scripts().isEmpty()) {
      return row(name, arguments(form));
    }
    Box scripted =
        row(
            stacked(form.script(Form.PRE_SUBSCRIPT), form.script(Form.PRE_SUPERSCRIPT)),
            name,
            stacked(form.script(Form.SUBSCRIPT), form.script(Form.SUPERSCRIPT)));
    return row(
        scripted.orElse(() -> row(name, new Typesetter().scripts(form.scripts()))),
        arguments(form));
  }

  private Box stacked(List<Object> below, List<Object> above) {
    List<Box.Placed> contents = new ArrayList<>();
    if (!below.isEmpty()) {
      contents.add(small().commas(below).below(0));
    }
    if (!above.isEmpty()) {
      contents.add(small().commas(above).above(0));
    }
    return Box.of(contents, () -> new Typesetter().scripts(List.of(below, above)));
  }

  @Override
  Box element(Object vector, List<Object> indices) {
    Box selected = selected(vector);
    return row(selected, stacked(indices, List.of()))
        .orElse(() -> row(selected, new Typesetter().scripts(List.of(indices))));
  }

  @Override
  Box operatorForm(OperatorForm form) {
    Box lower = small().lowerScript(form);
    Box upper = small().commas(form.upper());
    List<Box.Placed> sign =
        switch (form.word()) {
          case "SUM" -> tallSign("---", ">", "---", lower, upper);
          case "PROD" -> tallSign("---", "| |", "| |", lower, upper);
          case "INT" -> tallSign("/", "|", "/", lower, upper);
          default -> List.of(text("DF").at(0), stacked(form.variables(), form.upper()).at(2));
        };
    return row(
        Box.of(sign, () -> new Typesetter().operatorHead(form)),
        row(text(" "), set(form.body(), Precedence.OPERATOR)));
  }

  private static List<Box.Placed> tallSign(
      String top, String middle, String bottom, Box lower, Box upper) {
    return List.of(
        text(top).above(0),
        upper.above(top.length()),
        text(middle).at(0),
        text(bottom).below(0),
        lower.below(bottom.length()));
  }
}
