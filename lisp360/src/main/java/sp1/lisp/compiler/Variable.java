package sp1.lisp.compiler;

import sp1.lisp.Symbol;

/** A lexical variable, or the value that a special one is about to be bound to. */
final class Variable {
  final Symbol name;
  final boolean special;
  boolean captured;
  boolean assigned;

  Variable(Symbol name, boolean special) {
    this.name = name;
    this.special = special;
  }

  /** A closure copies what it captures, so a variable that also changes is kept in a pair. */
  boolean isBoxed() {
    return captured && assigned;
  }
}
