package sp1.lisp.compiler;

import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import sp1.lisp.Symbol;
import sp1.lisp.eval.Machine;
import sp1.lisp.eval.Stack;

/** The expressions that choose, repeat, bind and put in order. */
final class Control {
  private Control() {}

  record If(Expression test, Expression then, Expression otherwise) implements Expression {
    @Override
    public void push(Code code) {
      choose(code, () -> then.push(code), () -> otherwise.push(code));
    }

    @Override
    public void jumpIf(boolean truth, Label target, Code code) {
      choose(
          code,
          () -> then.jumpIf(truth, target, code),
          () -> otherwise.jumpIf(truth, target, code));
    }

    private void choose(Code code, Runnable ifTrue, Runnable ifFalse) {
      Label other = new Label();
      Label end = new Label();
      test.jumpIf(false, other, code);
      ifTrue.run();
      code.goTo(end);
      code.mark(other);
      ifFalse.run();
      code.mark(end);
    }
  }

  record And(Expression first, Expression second) implements Expression {
    @Override
    public void push(Code code) {
      new If(first, second, Constant.NIL).push(code);
    }

    @Override
    public void jumpIf(boolean truth, Label target, Code code) {
      Label end = new Label();
      first.jumpIf(false, truth ? end : target, code);
      second.jumpIf(truth, target, code);
      code.mark(end);
    }
  }

  record Or(Expression first, Expression second) implements Expression {
    @Override
    public void push(Code code) {
      Label end = new Label();
      first.push(code);
      code.dup();
      code.symbol(Symbol.NIL);
      code.visitJumpInsn(Opcodes.IF_ACMPNE, end);
      code.pop();
      second.push(code);
      code.mark(end);
    }

    @Override
    public void jumpIf(boolean truth, Label target, Code code) {
      Label end = new Label();
      first.jumpIf(true, truth ? target : end, code);
      second.jumpIf(truth, target, code);
      code.mark(end);
    }
  }

  record Sequence(List<Expression> effects, Expression last) implements Expression {
    @Override
    public void push(Code code) {
      effects.forEach(code::perform);
      last.push(code);
    }

    @Override
    public void jumpIf(boolean truth, Label target, Code code) {
      effects.forEach(code::perform);
      last.jumpIf(truth, target, code);
    }
  }

  record While(Expression test, Expression body) implements Expression {
    @Override
    public void push(Code code) {
      Label start = code.mark();
      Label end = new Label();
      test.jumpIf(false, end, code);
      code.machine();
      code.invoke(Stack.class, "step");
      code.perform(body);
      code.goTo(start);
      code.mark(end);
      code.symbol(Symbol.NIL);
    }
  }

  record Let(List<Variable> variables, List<Expression> values, Expression body)
      implements Expression {
    @Override
    public void push(Code code) {
      declare(code);
      body.push(code);
    }

    @Override
    public void jumpIf(boolean truth, Label target, Code code) {
      declare(code);
      body.jumpIf(truth, target, code);
    }

    private void declare(Code code) {
      for (int i = 0; i < variables.size(); i++) {
        values.get(i).push(code);
        code.declare(variables.get(i));
      }
    }
  }

  /** Whatever catches an exit from the body undoes the bindings, so no handler is needed here. */
  record Binding(List<Variable> specials, Expression body) implements Expression {
    @Override
    public void push(Code code) {
      specials.forEach(special -> code.askMachine("bind", special.name, out -> out.load(special)));
      body.push(code);
      code.machine();
      code.push(specials.size());
      code.invoke(Machine.class, "unbind");
    }
  }
}
