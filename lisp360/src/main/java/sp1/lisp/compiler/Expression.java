package sp1.lisp.compiler;

import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import sp1.lisp.Symbol;

/** A translated form, which can write its own code once its whole function has been translated. */
@FunctionalInterface
interface Expression {
  /** Writes code that leaves the value on the operand stack. */
  void push(Code code);

  /**
   * Writes code that jumps to {@code target} if the value's truth is as given, and else goes on.
   */
  default void jumpIf(boolean truth, Label target, Code code) {
    push(code);
    code.symbol(Symbol.NIL);
    code.visitJumpInsn(truth ? Opcodes.IF_ACMPNE : Opcodes.IF_ACMPEQ, target);
  }

  /** The code of a predicate, as for {@link #jumpIf}. */
  @FunctionalInterface
  interface Jump {
    void write(boolean truth, Label target, Code code);
  }

  /** A predicate, whose *T* or NIL is made only if the value itself is wanted. */
  record Test(Jump jump) implements Expression {
    @Override
    public void jumpIf(boolean truth, Label target, Code code) {
      jump.write(truth, target, code);
    }

    @Override
    public void push(Code code) {
      new Control.If(this, new Constant(Symbol.TRUE), Constant.NIL).push(code);
    }
  }

  /** A quoted value, or one that evaluates to itself. */
  record Constant(Object value) implements Expression {
    static final Constant NIL = new Constant(Symbol.NIL);

    @Override
    public void push(Code code) {
      code.constant(value);
    }

    @Override
    public void jumpIf(boolean truth, Label target, Code code) {
      if (truth != value.equals(Symbol.NIL)) {
        code.goTo(target);
      }
    }
  }
}
