package sp1.lisp.eval;

/** A procedure that adds something around each call of another. */
abstract class Wrapper extends Procedure {
  final Procedure inner;

  Wrapper(Procedure inner) {
    this.inner = inner;
  }

  @Override
  public final String name() {
    return inner.name();
  }

  @Override
  public final int fewestArguments() {
    return inner.fewestArguments();
  }

  @Override
  public final int mostArguments() {
    return inner.mostArguments();
  }

  @Override
  final void forgetAnalysis() {
    inner.forgetAnalysis();
  }
}
