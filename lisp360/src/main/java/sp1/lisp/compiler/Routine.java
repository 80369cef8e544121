package sp1.lisp.compiler;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.commons.Method;
import sp1.lisp.Symbol;
import sp1.lisp.eval.Machine;
import sp1.lisp.eval.Parameters;

/** A function, macro, lambda expression or top level, which becomes one static method. */
final class Routine {
  final Parameters parameters;
  final int index;

  /** What an error message calls it; empty if it has no name. */
  final String name;

  /** The name under which other code calls its method directly, if it does. */
  final @Nullable Symbol entry;

  final List<Variable> arguments = new ArrayList<>();

  /** The variables of enclosing routines that it uses. */
  final List<Variable> captured = new ArrayList<>();

  /** Whether it calls only primitives. It then cannot recur, and need not be counted. */
  boolean isLeaf = true;

  Expression body = Expression.Constant.NIL;
  private final String methodName;

  Routine(int index, String name, String place, Parameters parameters, @Nullable Symbol entry) {
    this.index = index;
    this.name = name;
    this.parameters = parameters;
    this.entry = entry;
    methodName = entry == null ? place + "#" + index : place;
  }

  /** It takes the machine, then any captured variables in an array, and then the arguments. */
  Method method() {
    return method(methodName, !captured.isEmpty(), parameters.names().size());
  }

  /** The few characters that Java forbids in the name of a method are replaced by their codes. */
  static Method method(String name, boolean captures, int count) {
    StringBuilder spelling = new StringBuilder();
    name.chars().forEach(c -> spelling.append(".;[/<>".indexOf(c) < 0 ? (char) c : "%" + c));
    String object = Code.OBJECT.getDescriptor();
    String types = (captures ? "[" + object : "") + object.repeat(count);
    return new Method(
        spelling.toString(), "(" + Code.MACHINE.getDescriptor() + types + ")" + object);
  }

  /** Writes code, in the enclosing routine, that makes this one a value. */
  void pushClosure(Code code) {
    int count = parameters.names().size();
    code.machine();
    code.file();
    code.push(index);
    code.push(parameters.required());
    code.push(parameters.hasRest() ? -count : count);
    code.array(captured.stream().<Expression>map(variable -> out -> out.share(variable)).toList());
    code.invoke(Machine.class, "closure");
  }
}
