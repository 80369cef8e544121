package sp1.scratchpad.output;

import static sp1.scratchpad.output.Box.row;
import static sp1.scratchpad.output.Box.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Numbers;
import sp1.lisp.Printer;
import sp1.lisp.Symbol;

/** Sets an expression as FORTRAN IV, with real constants wherever integers would truncate. */
final class FortranTypesetter extends Typesetter {
  private static final Map<String, String> SIGNS =
      Map.of(
          "=", ".EQ.", "<", ".LT.", ">", ".GT.", "<=", ".LE.", ">=", ".GE.", "&", ".AND.", "OR",
          ".OR.", "¬", ".NOT.");
  private static final Map<String, String> FUNCTIONS =
      Map.of(
          "LOG", "ALOG", "ABSVAL", "ABS", "ARCTAN", "ATAN", "ARCSIN", "ARSIN", "ARCCOS", "ARCOS",
          "COT", "COTAN");
  private static final Object HALF = Lists.list(Symbol.of("/"), 1L, 2L);

  @Override
  String sign(String sign) {
    return SIGNS.getOrDefault(sign, sign);
  }

  @Override
  String atom(Object atom) {
    boolean overflows = Numbers.isInteger(atom) && Numbers.big(atom).bitLength() >= Integer.SIZE;
    return super.atom(atom) + (overflows ? "." : "");
  }

  @Override
  Box quotient(Object numerator, Object denominator) {
    return super.quotient(real(numerator), real(denominator));
  }

  private static Object real(Object operand) {
    return Numbers.isInteger(operand) ? Printer.print(operand) + "." : operand;
  }

  @Override
  Box power(Object base, Object exponent) {
    if (base.equals(Symbol.of("E"))) {
      return row(text("EXP"), bracketed(set(real(exponent))));
    }
    return exponent.equals(HALF)
        ? row(text("SQRT"), bracketed(set(real(base))))
        : super.power(base, exponent);
  }

  /** Scripts become subscripts of an array. */
  @Override
  Box form(Form form) {
    List<Object> parameters = new ArrayList<>();
    form.scripts().forEach(parameters::addAll);
    form.arguments().forEach(argument -> parameters.add(real(argument)));
    return row(
        text(FUNCTIONS.getOrDefault(form.name(), atom(form.name()))),
        bracketed(commas(parameters)));
  }

  @Override
  Box operatorForm(OperatorForm form) {
    throw LispError.limit("FORTRAN HAS NO " + form.word());
  }
}
