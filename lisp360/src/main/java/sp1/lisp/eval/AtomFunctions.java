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
    Oblist oblist = lisp.oblist;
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
    lisp.define("PLIST", name -> definitions.properties(symbol(name)));
    lisp.define("SET", (name, value) -> lisp.assign(lisp.cell(Scope.variableName(name)), value));
    lisp.define(
        "DECLARE-SPECIAL",
        (name, special) -> {
          lisp.cell(symbol(name)).changing().special = !Lists.isNil(special);
          return name;
        });
    lisp.define("MAKE-SYMBOL", name -> Symbol.fresh(Printer.print(name)));
    lisp.define("INTERN", name -> oblist.intern(oblist.print(name)));
    lisp.define("INTERNED-ATOMS", 0, 0, none -> Lists.from(lisp.atoms()));
    lisp.define(
        "REMOB",
        name -> {
          oblist.remove(Scope.variableName(name));
          return NIL;
        });
    lisp.define("EXPLODE", value -> explode(oblist, value));
    lisp.define("COMPRESS", characters -> compress(oblist, characters));
    lisp.define("CONCAT", 0, Procedure.ANY, parts -> concatenate(oblist, Arrays.asList(parts)));
    lisp.define("ALPHALESSP", (a, b) -> truth(Printer.print(a).compareTo(Printer.print(b)) < 0));
  }

  static Symbol symbol(Object value) {
    return LispError.require(Symbol.class, "A SYMBOL", value);
  }

  /** A character object: a digit is a number, as in LISP 1.5. */
  static Object character(Oblist oblist, char c) {
    return c >= '0' && c <= '9' ? (Object) (long) (c - '0') : oblist.intern(String.valueOf(c));
  }

  private static Object explode(Oblist oblist, Object value) {
    return Lists.from(
        oblist.print(value).chars().mapToObj(c -> character(oblist, (char) c)).toList());
  }

  /** The number or symbol that the characters spell. */
  private static Object compress(Oblist oblist, Object characters) {
    String name = concatenate(oblist, Lists.items(characters));
    Object number = Numerals.parse(name);
    return number == null ? oblist.intern(name) : number;
  }

  private static String concatenate(Oblist oblist, List<Object> parts) {
    StringBuilder text = new StringBuilder();
    for (Object part : parts) {
      text.append(oblist.print(part));
    }
    return text.toString();
  }
}
