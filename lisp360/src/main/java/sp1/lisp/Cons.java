package sp1.lisp;

import org.jspecify.annotations.Nullable;

/** A pair. Two pairs are equal when their parts are. */
public final class Cons {
  public Object car;
  public Object cdr;

  /** See {@link Trail}. */
  int stamp = Trail.now();

  public Cons(Object car, Object cdr) {
    this.car = car;
    this.cdr = cdr;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    Object mine = this;
    Object theirs = other;
    for (int passed = 0;
        mine != theirs && mine instanceof Cons a && theirs instanceof Cons b;
        passed++) {
      Attention.pollAlongList(passed);
      if (!a.car.equals(b.car)) {
        return false;
      }
      mine = a.cdr;
      theirs = b.cdr;
    }
    return mine == theirs || (!(mine instanceof Cons) && mine.equals(theirs));
  }

  @Override
  public int hashCode() {
    int hash = 1;
    Object rest = this;
    for (int passed = 0; rest instanceof Cons pair; rest = pair.cdr) {
      Attention.pollAlongList(passed++);
      hash = 1_000_003 * hash + pair.car.hashCode();
    }
    return 31 * hash + rest.hashCode();
  }

  @Override
  public String toString() {
    return Printer.print(this);
  }
}
