package sp1.lisp;

import static sp1.lisp.Lists.list;

/** Turns a backquoted template into the form that builds it. */
final class Backquote {
  /** A form after a comma. */
  record Unquoted(Object form, boolean spliced) {}

  private Backquote() {}

  static Object expand(Object template) {
    if (template instanceof Unquoted hole) {
      if (hole.spliced()) {
        throw new LispError("NO LIST TO SPLICE INTO");
      }
      return hole.form();
    }
    if (!(template instanceof Cons pair) || isConstant(pair)) {
      return list(Symbol.QUOTE, template);
    }
    if (pair.car instanceof Unquoted hole && hole.spliced()) {
      return Lists.isNil(pair.cdr)
          ? hole.form()
          : list(Symbol.SYSTEM_APPEND, hole.form(), expand(pair.cdr));
    }
    return list(Symbol.SYSTEM_CONS, expand(pair.car), expand(pair.cdr));
  }

  private static boolean isConstant(Object template) {
    return template instanceof Cons pair
        ? isConstant(pair.car) && isConstant(pair.cdr)
        : !(template instanceof Unquoted);
  }
}
