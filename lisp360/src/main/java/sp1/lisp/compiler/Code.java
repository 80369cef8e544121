package sp1.lisp.compiler;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import sp1.lisp.Cons;
import sp1.lisp.Symbol;
import sp1.lisp.eval.CompiledFile;
import sp1.lisp.eval.Machine;
import sp1.lisp.eval.Primitives;

/** The method that is being written, with instructions for LISP's constants and variables. */
final class Code extends GeneratorAdapter {
  static final Type OBJECT = Type.getType(Object.class);
  static final Type MACHINE = Type.getType(Machine.class);
  static final Type FILE = Type.getType(CompiledFile.class);
  static final Type SYMBOLS = Type.getType(Symbol[].class);
  static final Type INTEGERS = Type.getType(Long[].class);
  private static final Type SYMBOL = Type.getType(Symbol.class);
  static final Type CONS = Type.getType(Cons.class);

  private final Unit unit;
  private final Map<Variable, Integer> locals = new HashMap<>();

  Code(Unit unit, ClassVisitor owner, int access, Method method) {
    super(
        Opcodes.ASM9,
        owner.visitMethod(access, method.getName(), method.getDescriptor(), null, null),
        access,
        method.getName(),
        method.getDescriptor());
    this.unit = unit;
  }

  /** Calls the one method of the class that has this name. */
  void invoke(Class<?> owner, String name) {
    invoke(
        Arrays.stream(owner.getDeclaredMethods())
            .filter(method -> method.getName().equals(name))
            .findAny()
            .orElseThrow());
  }

  void invoke(java.lang.reflect.Method method) {
    Type owner = Type.getType(method.getDeclaringClass());
    if (java.lang.reflect.Modifier.isStatic(method.getModifiers())) {
      invokeStatic(owner, Method.getMethod(method));
    } else {
      invokeVirtual(owner, Method.getMethod(method));
    }
  }

  void machine() {
    loadArg(0);
  }

  /** Calls a method of the machine with a symbol and then the operands. */
  void askMachine(String method, Symbol name, Expression... operands) {
    machine();
    symbol(name);
    for (Expression operand : operands) {
      operand.push(this);
    }
    invoke(Machine.class, method);
  }

  void file() {
    getStatic(unit.type, "FILE", FILE);
  }

  void symbol(Symbol symbol) {
    if (symbol.equals(Symbol.NIL) || symbol.equals(Symbol.TRUE)) {
      getStatic(SYMBOL, symbol.equals(Symbol.NIL) ? "NIL" : "TRUE", SYMBOL);
    } else {
      getStatic(unit.type, "SYMBOLS", SYMBOLS);
      push(unit.symbolIndex(symbol));
      arrayLoad(SYMBOL);
    }
  }

  void constant(Object value) {
    if (value instanceof Symbol symbol) {
      symbol(symbol);
    } else if (Machine.isSmallInteger(value)) {
      getStatic(unit.type, "INTEGERS", INTEGERS);
      push(((Long) value).intValue() - Byte.MIN_VALUE);
      arrayLoad(OBJECT);
    } else if (value instanceof Long number) {
      push(number.longValue());
      valueOf(Type.LONG_TYPE);
    } else if (value instanceof String text) {
      push(text);
    } else {
      machine();
      file();
      push(unit.addLiteral(value));
      invoke(Machine.class, "literal");
    }
  }

  /** Evaluates an expression for its effect. */
  void perform(Expression expression) {
    expression.push(this);
    pop();
  }

  void array(List<? extends Expression> elements) {
    if (elements.isEmpty()) {
      getStatic(MACHINE, "NOTHING", Type.getType(Object[].class));
      return;
    }
    push(elements.size());
    newArray(OBJECT);
    for (int i = 0; i < elements.size(); i++) {
      dup();
      push(i);
      elements.get(i).push(this);
      arrayStore(OBJECT);
    }
  }

  /** Gives a new variable the value that is on the operand stack. */
  void declare(Variable variable) {
    if (variable.isBoxed()) {
      symbol(Symbol.NIL);
      invoke(Primitives.class, "cons");
    }
    receive(variable);
  }

  /** Takes from the operand stack what {@link #share} gave in the enclosing routine. */
  void receive(Variable variable) {
    locals.put(variable, newLocal(OBJECT));
    storeLocal(local(variable));
  }

  /** Pushes the variable's box if it has one, and else its value. */
  void share(Variable variable) {
    loadLocal(local(variable));
  }

  void load(Variable variable) {
    share(variable);
    if (variable.isBoxed()) {
      checkCast(CONS);
      getField(CONS, "car", OBJECT);
    }
  }

  /** Stores the value that is on the operand stack, and leaves it there. */
  void store(Variable variable) {
    dup();
    if (variable.isBoxed()) {
      share(variable);
      checkCast(CONS);
      swap();
      putField(CONS, "car", OBJECT);
    } else {
      storeLocal(local(variable));
    }
  }

  private int local(Variable variable) {
    return Objects.requireNonNull(locals.get(variable));
  }
}
