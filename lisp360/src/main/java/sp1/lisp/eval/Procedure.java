package sp1.lisp.eval;

import java.util.Arrays;
import sp1.lisp.LispError;
import sp1.lisp.Symbol;

/** Anything that can be applied. The fixed-arity calls spare the common cases an array. */
public abstract class Procedure {
  /** The {@link #mostArguments} of a function that takes any number. */
  public static final int ANY = Integer.MAX_VALUE;

  public abstract String name();

  public abstract int fewestArguments();

  public abstract int mostArguments();

  public abstract Object apply(Object... arguments);

  public Object call() {
    return apply();
  }

  public Object call(Object a) {
    return apply(a);
  }

  public Object call(Object a, Object b) {
    return apply(a, b);
  }

  public Object call(Object a, Object b, Object c) {
    return apply(a, b, c);
  }

  final void checkCount(int given) {
    int fewest = fewestArguments();
    int most = mostArguments();
    if (given < fewest || given > most) {
      int wanted = given < fewest ? fewest : most;
      String bound = fewest == most ? "" : given < fewest ? "AT LEAST " : "AT MOST ";
      String noun = wanted == 1 ? " ARGUMENT" : " ARGUMENTS";
      throw new LispError(name() + " TAKES " + bound + wanted + noun + ", NOT " + given);
    }
  }

  @Override
  public final String toString() {
    return "<FUNCTION " + name() + ">";
  }

  /**
   * Applies it as compiled code did on the 360: extra arguments are dropped, and NIL is supplied.
   */
  final Object applyLeniently(Object[] arguments) {
    int count = Math.max(fewestArguments(), Math.min(mostArguments(), arguments.length));
    if (count == arguments.length) {
      return apply(arguments);
    }
    Object[] fitted = Arrays.copyOf(arguments, count);
    Arrays.fill(fitted, Math.min(count, arguments.length), count, Symbol.NIL);
    return apply(fitted);
  }

  /** Makes the next call look at the source again, if there is any. */
  void forgetAnalysis() {}
}
