package sp1.lisp.eval;

import sp1.lisp.LispError;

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
}
