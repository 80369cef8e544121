package sp1.lisp.compiler;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;
import sp1.lisp.compiler.Expression.Constant;
import sp1.lisp.compiler.Expression.Test;
import sp1.lisp.eval.Machine;
import sp1.lisp.eval.Primitives;

/**
 * The built-ins that are written out in place. Most conversations end before Java has compiled what
 * they use, and until then a call costs many times what these do.
 */
final class InLine {
  private InLine() {}

  /** The code in place of a call, or null if the call has to be made. */
  static @Nullable Expression of(String name, List<Expression> arguments) {
    if (name.equals("LIST")) {
      return list(arguments);
    }
    return switch (arguments.size()) {
      case 1 -> unary(name, arguments.get(0));
      case 2 -> binary(name, arguments.get(0), arguments.get(1));
      default -> null;
    };
  }

  private static @Nullable Expression unary(String name, Expression operand) {
    return switch (name) {
      case "NOT", "NULL" -> not(operand);
      case "CAR" -> part(operand, "car");
      case "CDR" -> part(operand, "cdr");
      case "CONSP" -> isA(Cons.class, operand);
      case "ATOM" -> not(isA(Cons.class, operand));
      case "SYMBOLP" -> isA(Symbol.class, operand);
      case "FIXP" -> ofValue(operand, InLine::isInteger);
      default -> null;
    };
  }

  private static @Nullable Expression binary(String name, Expression left, Expression right) {
    if (!(right instanceof Constant constant)) {
      return null;
    }
    if (name.equals("EQ") && isUnique(constant.value())) {
      return same(left, right);
    }
    return name.equals("MEMQ") && isListOfUnique(constant.value()) ? member(left, constant) : null;
  }

  /** Whether every atom that is EQ to this one is the same Java object. */
  private static boolean isUnique(Object atom) {
    return atom instanceof Symbol || Machine.isSmallInteger(atom);
  }

  private static boolean isListOfUnique(Object list) {
    return list instanceof Cons pair
        && isUnique(pair.car)
        && (Lists.isNil(pair.cdr) || isListOfUnique(pair.cdr));
  }

  private static Expression list(List<Expression> items) {
    return code -> {
      items.forEach(item -> item.push(code));
      code.symbol(Symbol.NIL);
      items.forEach(item -> code.invoke(Primitives.class, "cons"));
    };
  }

  /** The field of a pair. An atom is left to the primitive of the same name. */
  private static Expression part(Expression list, String field) {
    return code -> {
      Label atom = new Label();
      Label end = new Label();
      list.push(code);
      code.dup();
      code.instanceOf(Code.CONS);
      code.visitJumpInsn(Opcodes.IFEQ, atom);
      code.checkCast(Code.CONS);
      code.getField(Code.CONS, field, Code.OBJECT);
      code.goTo(end);
      code.mark(atom);
      code.invoke(Primitives.class, field);
      code.mark(end);
    };
  }

  private static Test not(Expression operand) {
    return new Test((truth, target, code) -> operand.jumpIf(!truth, target, code));
  }

  private static Test isA(Class<?> kind, Expression operand) {
    return new Test(
        (truth, target, code) -> {
          operand.push(code);
          code.instanceOf(Type.getType(kind));
          code.visitJumpInsn(truth ? Opcodes.IFNE : Opcodes.IFEQ, target);
        });
  }

  private static Test same(Expression left, Expression right) {
    return new Test(
        (truth, target, code) -> {
          left.push(code);
          right.push(code);
          code.visitJumpInsn(truth ? Opcodes.IF_ACMPEQ : Opcodes.IF_ACMPNE, target);
        });
  }

  private static Expression isInteger(Expression value) {
    return new Control.Or(isA(Long.class, value), isA(BigInteger.class, value));
  }

  /** As a test, MEMQ is a row of comparisons. Its value, which is a tail, is seldom wanted. */
  private static Expression member(Expression item, Constant list) {
    return new Expression() {
      @Override
      public void push(Code code) {
        item.push(code);
        list.push(code);
        code.invoke(Primitives.class, "memq");
      }

      @Override
      public void jumpIf(boolean truth, Label target, Code code) {
        ofValue(item, value -> isAmong(value, list.value())).jumpIf(truth, target, code);
      }
    };
  }

  private static Expression isAmong(Expression value, Object atoms) {
    Expression first = same(value, new Constant(Lists.car(atoms)));
    Object others = Lists.cdr(atoms);
    return Lists.isNil(others) ? first : new Control.Or(first, isAmong(value, others));
  }

  /** A test that looks at the operand's value several times, though it is evaluated once. */
  private static Test ofValue(Expression operand, UnaryOperator<Expression> test) {
    return new Test(
        (truth, target, code) -> {
          int local = code.newLocal(Code.OBJECT);
          operand.push(code);
          code.storeLocal(local);
          test.apply(out -> out.loadLocal(local)).jumpIf(truth, target, code);
        });
  }
}
