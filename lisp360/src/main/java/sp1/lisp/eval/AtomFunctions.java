package sp1.lisp.eval;

import static sp1.lisp.Symbol.NIL;
import static sp1.lisp.Symbol.truth;

import java.util.Arrays;
import java.util.List;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Numerals;
import sp1.lisp.Printer;
import sp1.lisp.Symbol;

/** Built-ins on symbols: their properties, their values and the characters of their names. */
final class AtomFunctions {
  private AtomFunctions() {}

  static void install(Interpreter lisp) {
    Definitions definitions = lisp.definitions();
    lisp.define("SYMBOLP", value -> truth(value instanceof Symbol));
    lisp.define("STRINGP", value -> truth(value instanceof String));
    lisp.define("KEYWORDP", value -> truth(value instanceof Symbol s && s.isKeyword()));
    lisp.define(
        "GET", (name, indicator) -> name instanceof Symbol s ? definitions.get(s, indicator) : NIL);
    lisp.define(
        "PUT",
        3,
        3,
        arguments -> {
          definitions.put(symbol(arguments[0]), arguments[1], arguments[2]);
          return arguments[2];
        });
    lisp.define(
        "REMPROP",
        (name, indicator) -> {
          definitions.remove(symbol(name), indicator);
          return NIL;
        });
    lisp.define("PLIST", name -> lisp.cell(symbol(name)).properties);
    lisp.define("SET", (name, value) -> lisp.assign(lisp.cell(Scope.variableName(name)), value));
    lisp.define(
        "DECLARE-SPECIAL",
        (name, special) -> {
          lisp.cell(symbol(name)).special = !Lists.isNil(special);
          return name;
        });
    lisp.define("MAKE-SYMBOL", name -> Symbol.fresh(Printer.print(name)));
    lisp.define("INTERN", name -> Symbol.of(Printer.print(name)));
    lisp.define("EXPLODE", AtomFunctions::explode);
    lisp.define("COMPRESS", AtomFunctions::compress);
    lisp.define("CONCAT", 0, Procedure.ANY, parts -> concatenate(Arrays.asList(parts)));
    lisp.define("ALPHALESSP", (a, b) -> truth(Printer.print(a).compareTo(Printer.print(b)) < 0));
  }

  static Symbol symbol(Object value) {
    return LispError.require(Symbol.class, "A SYMBOL", value);
  }

  /** A character object: a digit is a number, as in LISP 1.5. */
  static Object character(char c) {
    return c >= '0' && c <= '9' ? (Object) (long) (c - '0') : Symbol.of(String.valueOf(c));
  }

  private static Object explode(Object value) {
    return Lists.from(Printer.print(value).chars().mapToObj(c -> character((char) c)).toList());
  }

  /** The number or symbol that the characters spell. */
  private static Object compress(Object characters) {
    String name = concatenate(Lists.items(characters));
    Object number = Numerals.parse(name);
    return number == null ? Symbol.of(name) : number;
  }

  private static String concatenate(List<Object> parts) {
    StringBuilder text = new StringBuilder();
    for (Object part : parts) {
      text.append(Printer.print(part));
    }
    return text.toString();
  }
}
