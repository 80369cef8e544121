package sp1.lisp.eval;

import static sp1.lisp.Symbol.NIL;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/**
 * A routine of a {@link CompiledFile} as a value. The method of a named function stands for
 * whatever the name means now. So once the name has been redefined or traced, or a macro has been
 * changed, the original is interpreted from its source.
 */
final class CompiledFunction extends Procedure {
  private static final int MOST_DIRECT_ARGUMENTS = 3;

  /** A function's name, and the index of the literal that is its {@code (parameters . body)}. */
  record Source(Symbol name, int literal) {}

  final Machine machine;
  private final CompiledFile file;
  private final int index;
  private final Object[] captured;
  private final int required;

  /** How many parameters it has, negated if the last takes the rest of the arguments. */
  private final int count;

  /** How many arguments it takes, or -1 if that varies. */
  private final int fixedCount;

  /** Null for a lambda expression or a macro. */
  private @Nullable Source source;

  private @Nullable Procedure interpreted;
  private String name = "";

  CompiledFunction(
      Machine machine, CompiledFile file, int index, int required, int count, Object[] captured) {
    this.machine = machine;
    this.file = file;
    this.index = index;
    this.required = required;
    this.count = count;
    this.captured = captured;
    fixedCount = required == count ? count : -1;
  }

  void setName(Symbol symbol) {
    name = symbol.name();
  }

  void setSource(Source definition) {
    source = definition;
    setName(definition.name());
  }

  Origin origin() {
    return file.origin;
  }

  Object source() {
    return source == null ? NIL : machine.literal(file, source.literal());
  }

  boolean isCompiledAs(Symbol symbol) {
    return source != null && source.name().equals(symbol) && !machine.isRetired();
  }

  private boolean runsCompiled() {
    return source == null || machine.isCompiled(source.name());
  }

  private boolean runsWith(int given) {
    return fixedCount == given && !machine.altered && machine.hasRoom();
  }

  @Override
  public Object call() {
    return runsWith(0) ? file.run(index, machine, captured, NIL, NIL, NIL) : apply();
  }

  @Override
  public Object call(Object a) {
    return runsWith(1) ? file.run(index, machine, captured, a, NIL, NIL) : apply(a);
  }

  @Override
  public Object call(Object a, Object b) {
    return runsWith(2) ? file.run(index, machine, captured, a, b, NIL) : apply(a, b);
  }

  @Override
  public Object call(Object a, Object b, Object c) {
    return runsWith(3) ? file.run(index, machine, captured, a, b, c) : apply(a, b, c);
  }

  @Override
  public Object apply(Object... arguments) {
    if (!machine.hasRoom()) {
      return machine.withMoreRoom(() -> apply(arguments));
    }
    if (!runsCompiled()) {
      return interpreted().apply(arguments);
    }
    checkCount(arguments.length);
    Object[] values = spread(arguments);
    return values.length > MOST_DIRECT_ARGUMENTS
        ? file.run(index, machine, captured, values, NIL, NIL)
        : file.run(index, machine, captured, values[0], values[1], values[2]);
  }

  private Object[] spread(Object[] arguments) {
    int single = count < 0 ? -count - 1 : count;
    int given = Math.min(single, arguments.length);
    Object[] values = new Object[Math.max(MOST_DIRECT_ARGUMENTS, Math.abs(count))];
    Arrays.fill(values, NIL);
    System.arraycopy(arguments, 0, values, 0, given);
    if (given < arguments.length) {
      values[single] = Lists.from(Arrays.asList(arguments).subList(given, arguments.length));
    }
    return values;
  }

  private Procedure interpreted() {
    if (interpreted == null) {
      interpreted = machine.lisp.definitions().lexical(Symbol.of(name), source(), file.origin);
    }
    return interpreted;
  }

  @Override
  void forgetAnalysis() {
    interpreted = null;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int fewestArguments() {
    return required;
  }

  @Override
  public int mostArguments() {
    return count < 0 ? ANY : count;
  }
}
