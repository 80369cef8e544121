package sp1.lisp.compiler;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import sp1.lisp.Symbol;
import sp1.lisp.compiler.Expression.Test;
import sp1.lisp.eval.Interpreter;
import sp1.lisp.eval.Machine;
import sp1.lisp.eval.Parameters;
import sp1.lisp.eval.Primitives;
import sp1.lisp.eval.Procedure;

/** Decides how each call is made: in line, straight to a compiled method, or through the name. */
final class Linker {
  /** A {@link Procedure} takes up to so many arguments without an array. */
  static final int MOST_DIRECT_ARGUMENTS = 3;

  private record Entry(Type owner, int count) {}

  final Interpreter lisp;
  private final Map<String, Method> primitives = new HashMap<>();
  private final Map<Symbol, Entry> entries = new HashMap<>();
  private final Set<Symbol> defined = new HashSet<>();

  Linker(Interpreter lisp) {
    this.lisp = lisp;
    for (Method method : Primitives.class.getMethods()) {
      Primitives.OpenCodes builtin = method.getAnnotation(Primitives.OpenCodes.class);
      if (builtin != null) {
        int count = method.getParameterCount() - (takesMachine(method) ? 1 : 0);
        primitives.put(builtin.value() + "/" + count, method);
      }
    }
  }

  /** A function is called directly if it is defined once, with a fixed number of parameters. */
  void declare(String path, Symbol name, Parameters parameters) {
    if (defined.add(name) && parameters.required() == parameters.most()) {
      entries.put(name, new Entry(Unit.typeOf(path), parameters.required()));
    } else {
      entries.remove(name);
    }
  }

  /** A function that loads on first use has to be called through its name. */
  void declareAutoloaded(Symbol name) {
    defined.add(name);
    entries.remove(name);
  }

  boolean isEntry(Symbol name) {
    return entries.containsKey(name);
  }

  /** The code for a built-in that can call no LISP function, or null for any other name. */
  @Nullable Expression primitive(Symbol name, List<Expression> arguments) {
    Expression inLine = InLine.of(name.name(), arguments);
    Method primitive = primitives.get(name.name() + "/" + arguments.size());
    return inLine != null || primitive == null ? inLine : primitiveCall(primitive, arguments);
  }

  Expression call(Symbol name, List<Expression> arguments) {
    Entry entry = entries.get(name);
    if (entry == null || entry.count() != arguments.size()) {
      return namedCall(Symbol.of(name.name()), arguments);
    }
    return code -> {
      code.machine();
      arguments.forEach(argument -> argument.push(code));
      code.invokeStatic(entry.owner(), Routine.method(name.name(), false, entry.count()));
    };
  }

  private static boolean takesMachine(Method method) {
    return method.getParameterTypes()[0] == Machine.class;
  }

  private static Expression primitiveCall(Method method, List<Expression> arguments) {
    Expression call =
        code -> {
          if (takesMachine(method)) {
            code.machine();
          }
          arguments.forEach(argument -> argument.push(code));
          code.invoke(method);
        };
    if (method.getReturnType() != boolean.class) {
      return call;
    }
    return new Test(
        (truth, target, code) -> {
          call.push(code);
          code.visitJumpInsn(truth ? Opcodes.IFNE : Opcodes.IFEQ, target);
        });
  }

  /** A call of whatever the name means when it is made. */
  static Expression namedCall(Symbol name, List<Expression> arguments) {
    return code -> {
      code.askMachine("function", name);
      apply(arguments, code);
    };
  }

  static Expression computedCall(Expression function, List<Expression> arguments) {
    return code -> {
      code.machine();
      function.push(code);
      code.invoke(Machine.class, "procedure");
      apply(arguments, code);
    };
  }

  /** Applies the procedure that is on the operand stack. */
  private static void apply(List<Expression> arguments, Code code) {
    if (arguments.size() > MOST_DIRECT_ARGUMENTS) {
      code.array(arguments);
      code.invoke(Procedure.class, "apply");
      return;
    }
    arguments.forEach(argument -> argument.push(code));
    String object = Code.OBJECT.getDescriptor();
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        Type.getInternalName(Procedure.class),
        "call",
        "(" + object.repeat(arguments.size()) + ")" + object,
        false);
  }
}
