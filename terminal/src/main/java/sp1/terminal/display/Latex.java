package sp1.terminal.display;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import sp1.lisp.Attention;
import sp1.scratchpad.Formula;
import sp1.scratchpad.Precedence;

/** Writes a formula as LaTeX mathematics, for the packages amsmath and amssymb. */
public final class Latex {
  private static final Set<String> OPERATOR_NAMES =
      Set.of("sin cos tan cot sec csc sinh cosh tanh coth log max min gcd".split(" "));

  private Latex() {}

  /** The bare mathematics, without delimiters. A plot has none, and is only named. */
  public static String of(Formula formula) {
    Attention.poll();
    if (Shapes.isPlot(formula)) {
      return text("a plot");
    }
    List<Formula> parts = formula.operands();
    return switch (formula.operator()) {
      case "" -> formula.isText() ? text(formula.linear()) : name(formula.linear());
      case "+", ":DOTTED-SUM" -> sum(parts);
      case "-" -> "-" + at(parts.get(0), Precedence.OPERATOR);
      case "*", ":DOTTED-PRODUCT" -> product(parts);
      case "/" -> "\\frac" + group(parts.get(0)) + group(parts.get(1));
      case "**" -> power(parts.get(0), parts.get(1));
      case ":SUM", ":PROD", ":INT" -> bigOperator(formula.operator(), parts);
      case ":DF" -> derivative(parts);
      case ":VECTOR", ":LISTING" -> vector(parts);
      default ->
          Infix.of(formula).map(it -> infix(it, parts)).orElseGet(() -> statement(formula, parts));
    };
  }

  /** A file for a document to input: the formula on a line of its own. A plot has none. */
  public static Optional<String> fragment(Formula formula) {
    return Shapes.isPlot(formula)
        ? Optional.empty()
        : Optional.of("% Needs the packages amsmath and amssymb.\n\\[\n" + of(formula) + "\n\\]\n");
  }

  private static String statement(Formula formula, List<Formula> parts) {
    return switch (formula.operator()) {
      case ":NOT" -> denial(parts.get(0));
      case ":INTEGER" -> at(parts.get(0), Precedence.SUM) + " \\in \\mathbb{Z}";
      case ":SET" -> "\\left\\{" + joined(parts, " \\mid ", Precedence.OR) + "\\right\\}";
      case ":IF" -> "\\begin{cases} " + cases(formula) + " \\end{cases}";
      case ":DECIMAL" -> formula.linear();
      case ":SPELLED", ":SPELLED-LOOSELY" -> joined(parts, "", Precedence.OR);
      case ":OPERAND" -> at(parts.get(0), Precedence.PRIMARY);
      default -> formula.operator().matches(":.*|//") ? text(formula.linear()) : form(formula);
    };
  }

  private static String form(Formula form) {
    List<Formula> parts = form.operands();
    return switch (form.operator() + "/" + parts.size()) {
      case "EXP/1" -> "e^" + group(parts.get(0));
      case "SQRT/1" -> "\\sqrt" + group(parts.get(0));
      case "ABS/1", "ABSVAL/1" -> "\\left|" + of(parts.get(0)) + "\\right|";
      case "GAMMA/1" -> "\\Gamma" + bracketed(of(parts.get(0)));
      case "FACT/1" -> base(parts.get(0)) + "!";
      case "BINOMIAL/2" -> "\\binom" + group(parts.get(0)) + group(parts.get(1));
      default -> scriptedForm(form);
    };
  }

  private static String scriptedForm(Formula form) {
    List<String> groups = Shapes.groups(form).stream().map(Latex::commas).toList();
    String before = scripts(groups.get(Shapes.PRE_SUBSCRIPT), groups.get(Shapes.PRE_SUPERSCRIPT));
    String arguments = groups.get(Shapes.ARGUMENTS);
    return (before.isEmpty() ? "" : "{}" + before)
        + name(form.name())
        + scripts(groups.get(Shapes.SUBSCRIPT), groups.get(Shapes.SUPERSCRIPT))
        + (arguments.isEmpty() ? "" : bracketed(arguments));
  }

  private static String scripts(String below, String above) {
    return (below.isEmpty() ? "" : "_{" + below + "}")
        + (above.isEmpty() ? "" : "^{" + above + "}");
  }

  private static String name(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.matches("[a-z]?|-?\\d+")) {
      return lower;
    }
    if (OPERATOR_NAMES.contains(lower) || Type.GREEK.contains(lower)) {
      return lower.equals("omicron") ? "o" : "\\" + lower;
    }
    return switch (lower) {
      case "inf" -> "\\infty";
      case "..." -> "\\dots";
      case "integers" -> "\\mathbb{Z}";
      default -> lower.matches("[a-z\\d]+") ? "\\mathrm{" + lower + "}" : text(lower);
    };
  }

  private static String text(String text) {
    return text.toLowerCase(Locale.ROOT)
        .codePoints()
        .mapToObj(Latex::character)
        .collect(Collectors.joining("", "\\text{", "}"));
  }

  private static String character(int code) {
    String character = Character.toString(code);
    return switch (character) {
      case "#", "$", "%", "&", "_", "{", "}" -> "\\" + character;
      case "^", "~" -> "\\" + character + "{}";
      case "<", ">", "|" -> "$" + character + "$";
      case "\\" -> "$\\backslash$";
      case "¬" -> "$\\lnot$";
      default -> character;
    };
  }

  private static String sum(List<Formula> terms) {
    StringBuilder sum = new StringBuilder(at(terms.get(0), Precedence.NEGATIVE));
    for (Formula term : terms.subList(1, terms.size())) {
      sum.append(
          term.precedence() == Precedence.NEGATIVE
              ? " - " + of(term).substring(1)
              : " + " + at(term, Precedence.OPERATOR));
    }
    return sum.toString();
  }

  private static String product(List<Formula> factors) {
    StringBuilder product = new StringBuilder();
    for (int i = 0; i < factors.size(); i++) {
      Formula factor = factors.get(i);
      boolean closed = i == factors.size() - 1 || factor.operator().equals("/");
      if (i > 0) {
        product.append(Shapes.needsDot(factor) ? " \\cdot " : " \\, ");
      }
      product.append(at(factor, closed ? Precedence.OPERATOR : Precedence.POWER));
    }
    return product.toString();
  }

  private static String power(Formula base, Formula exponent) {
    if (Shapes.isRoot(exponent)) {
      String index = exponent.operands().get(1).linear();
      return "\\sqrt" + (index.equals("2") ? "" : "[" + index + "]") + group(base);
    }
    return base(base) + "^" + group(exponent);
  }

  private static String base(Formula base) {
    return Shapes.isCompoundBase(base) ? bracketed(of(base)) : of(base);
  }

  /** The parts are a variable, two limits or none, and a body. */
  private static String bigOperator(String operator, List<Formula> parts) {
    boolean limited = parts.size() > 2;
    String variable = of(parts.get(0));
    String lower = limited ? of(parts.get(1)) : "";
    String upper = limited ? of(parts.get(2)) : "";
    String body = " " + at(parts.get(parts.size() - 1), Precedence.OPERATOR);
    if (operator.equals(":INT")) {
      return "\\int" + scripts(lower, upper) + body + " \\, d" + variable;
    }
    String range = limited ? variable + "=" + lower : variable;
    return (operator.equals(":SUM") ? "\\sum" : "\\prod") + scripts(range, upper) + body;
  }

  /** The parts are a body, and then each variable with its order. */
  private static String derivative(List<Formula> parts) {
    String letter = parts.size() > 3 ? "\\partial" : "d";
    StringBuilder operators = new StringBuilder();
    for (int i = 1; i + 1 < parts.size(); i += 2) {
      String order = of(parts.get(i + 1));
      String raised = order.equals("1") ? "" : scripts("", order);
      operators.append(
          "\\frac{%s%s}{%s %s%s} ".formatted(letter, raised, letter, base(parts.get(i)), raised));
    }
    return operators + at(parts.get(0), Precedence.OPERATOR);
  }

  private static String vector(List<Formula> parts) {
    if (!Shapes.isMatrix(parts)) {
      return bracketed(commas(parts));
    }
    // An array, unlike a pmatrix, may have any number of columns.
    String columns = "c".repeat(parts.get(0).operands().size());
    return bracketed(
        parts.stream()
            .map(row -> joined(row.operands(), " & ", Precedence.OR))
            .collect(
                Collectors.joining(" \\\\ ", "\\begin{array}{" + columns + "} ", " \\end{array}")));
  }

  private static String cases(Formula value) {
    if (!value.operator().equals(":IF")) {
      return of(value) + " & " + text("otherwise");
    }
    List<Formula> parts = value.operands();
    String arm = of(parts.get(1)) + " & " + text("if ") + of(parts.get(0));
    return parts.size() < 3 ? arm : arm + " \\\\ " + cases(parts.get(2));
  }

  private static String denial(Formula denied) {
    return Infix.denying(denied)
        .map(it -> infix(it, denied.operands()))
        .orElseGet(() -> "\\lnot " + at(denied, Precedence.PRIMARY));
  }

  private static String infix(Infix infix, List<Formula> parts) {
    return joined(parts, " " + infix.latex + " ", infix.place);
  }

  private static String commas(List<Formula> parts) {
    return joined(parts, ", ", Precedence.OR);
  }

  private static String joined(List<Formula> parts, String separator, Precedence place) {
    return parts.stream().map(part -> at(part, place)).collect(Collectors.joining(separator));
  }

  private static String at(Formula formula, Precedence place) {
    return Infix.isLooser(formula, place) ? bracketed(of(formula)) : of(formula);
  }

  private static String bracketed(String latex) {
    return "\\left(" + latex + "\\right)";
  }

  private static String group(Formula formula) {
    return "{" + of(formula) + "}";
  }
}
