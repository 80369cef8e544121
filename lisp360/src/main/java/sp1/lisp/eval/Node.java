package sp1.lisp.eval;

import sp1.lisp.Cons;

/** An analysed form. */
@FunctionalInterface
interface Node {
  /** The form's value, given the slots of the running function. */
  Object eval(Object[] frame);

  static Node constant(Object value) {
    return new Constant(value);
  }

  /** Like {@link #eval}, but spares the commonest operands a call that the JVM cannot predict. */
  static Object value(Node node, Object[] frame) {
    if (node instanceof Local local) {
      return local.eval(frame);
    }
    return node instanceof Constant constant ? constant.value() : node.eval(frame);
  }

  record Constant(Object value) implements Node {
    @Override
    public Object eval(Object[] frame) {
      return value;
    }
  }

  record Local(Scope.Variable variable, int index) implements Node {
    @Override
    public Object eval(Object[] frame) {
      return variable.shared ? ((Cons) frame[index]).cdr : frame[index];
    }
  }
}
