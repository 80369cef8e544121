package sp1.lisp.eval;

/** A THROW, GO or RETURN on its way to the form that waits for its tag. */
final class Exit extends RuntimeException {
  private static final long serialVersionUID = 1;

  final transient Object tag;
  final transient Object value;

  Exit(Object tag, Object value) {
    super(null, null, false, false);
    this.tag = tag;
    this.value = value;
  }
}
