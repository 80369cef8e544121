package sp1.lisp.eval;

import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import sp1.lisp.LispError;

/** A function written in Java. */
public abstract class Builtin extends Procedure {
  private final String name;
  private final int fewest;
  private final int most;

  private Builtin(String name, int fewest, int most) {
    this.name = name;
    this.fewest = fewest;
    this.most = most;
  }

  static Builtin unary(String name, UnaryOperator<Object> body) {
    return new Builtin(name, 1, 1) {
      @Override
      Object run(Object[] arguments) {
        return body.apply(arguments[0]);
      }

      @Override
      public Object call(Object a) {
        try {
          return body.apply(a);
        } catch (LispError error) {
          throw error.inBuiltin(name);
        }
      }
    };
  }

  /** With an {@code identity}, takes any number of arguments and combines them from the left. */
  static Builtin binary(String name, @Nullable Object identity, BinaryOperator<Object> body) {
    return new Builtin(name, identity == null ? 2 : 0, identity == null ? 2 : ANY) {
      @Override
      Object run(Object[] arguments) {
        Object result = identity == null ? arguments[0] : identity;
        for (int i = identity == null ? 1 : 0; i < arguments.length; i++) {
          result = body.apply(result, arguments[i]);
        }
        return result;
      }

      @Override
      public Object call(Object a, Object b) {
        try {
          return body.apply(a, b);
        } catch (LispError error) {
          throw error.inBuiltin(name);
        }
      }
    };
  }

  static Builtin general(String name, int fewest, int most, Function<Object[], Object> body) {
    return new Builtin(name, fewest, most) {
      @Override
      Object run(Object[] arguments) {
        return body.apply(arguments);
      }
    };
  }

  abstract Object run(Object[] arguments);

  @Override
  public final Object apply(Object... arguments) {
    checkCount(arguments.length);
    try {
      return run(arguments);
    } catch (LispError error) {
      throw error.inBuiltin(name);
    }
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final int fewestArguments() {
    return fewest;
  }

  @Override
  public final int mostArguments() {
    return most;
  }
}
