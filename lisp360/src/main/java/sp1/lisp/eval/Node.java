package sp1.lisp.eval;

/** An analysed form. */
@FunctionalInterface
interface Node {
  /** The form's value, given the slots of the running function. */
  Object eval(Object[] frame);

  static Node constant(Object value) {
    return frame -> value;
  }
}
