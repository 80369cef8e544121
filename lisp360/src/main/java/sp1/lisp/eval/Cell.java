package sp1.lisp.eval;

import org.jspecify.annotations.Nullable;
import sp1.lisp.Symbol;

/** What one interpreter knows about one symbol. */
final class Cell {
  final Symbol name;

  /** The global value, or the innermost binding of a special variable. */
  @Nullable Object value;

  boolean special;

  /** Whether the name can be on the association list, which need not be searched otherwise. */
  boolean associated;

  @Nullable Procedure function;

  /** A function from a whole form to its expansion. */
  @Nullable Procedure macro;

  /** The system file that defines the function, when it has not been loaded. */
  @Nullable String autoload;

  /** Whether analysed code has taken this symbol for an ordinary function. */
  boolean called;

  /** Indicators and values in turn. */
  Object properties = Symbol.NIL;

  Cell(Symbol name) {
    this.name = name;
  }
}
