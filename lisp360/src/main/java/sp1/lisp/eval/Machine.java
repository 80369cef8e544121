package sp1.lisp.eval;

import static sp1.lisp.Symbol.NIL;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Literals;
import sp1.lisp.Symbol;

/** One interpreter as compiled code sees it. Only such code calls the public methods. */
public final class Machine extends Stack {
  /** What a function has captured if it has no free variables. */
  public static final Object[] NOTHING = {};

  /** The integers of one byte, from the least. Java keeps just one object for each. */
  @SuppressWarnings("MutablePublicArray")
  public static final Long[] SMALL_INTEGERS = new Long[1 << Byte.SIZE];

  static {
    for (int i = 0; i < SMALL_INTEGERS.length; i++) {
      SMALL_INTEGERS[i] = (long) i + Byte.MIN_VALUE;
    }
  }

  final Interpreter lisp;
  private final Cells cells;

  /** Lists can be changed, so each interpreter has its own copy of the literals. */
  private @Nullable Object[] literals = {};

  /** Whether all LISP is interpreted, as it is from the start under -Dsp1.compiled=false. */
  private boolean retired = "false".equals(System.getProperty("sp1.compiled"));

  /** Whether some name no longer means its compiled function, so that each call has to ask. */
  public boolean altered;

  Machine(Interpreter lisp, int depthLimit) {
    super(depthLimit, lisp.trail);
    this.lisp = lisp;
    cells = lisp.cells;
  }

  public static boolean isSmallInteger(Object value) {
    return value instanceof Long number && number == number.byteValue();
  }

  /** Runs the top level of a file, and tells whether there was compiled code for it. */
  boolean load(String path) {
    CompiledFile file = retired ? null : CompiledFile.of(path);
    if (file != null) {
      file.run(0, this, NOTHING, NIL, NIL, NIL);
    }
    return file != null;
  }

  /** Gives up all compiled code, because a macro is no longer what the build expanded. */
  void retire() {
    boolean before = retired;
    lisp.trail.add(() -> retired = before);
    retired = true;
    altered = true;
    for (Cell cell : cells.all()) {
      cell.seenBySystem().changing().compiled = false;
    }
  }

  boolean isRetired() {
    return retired;
  }

  /** Whether the name still means the function that the build compiled. */
  public boolean isCompiled(Symbol name) {
    return !altered || cells.of(name).seenBySystem().compiled;
  }

  void noteAlteration() {
    altered = true;
  }

  public Procedure function(Symbol name) {
    Cell cell = cells.of(name).seenBySystem();
    Procedure function = cell.function;
    return function != null ? function : lisp.functionOf(cell);
  }

  public Procedure procedure(Object designator) {
    if (designator instanceof Symbol name) {
      return lisp.functionOf(cells.of(name));
    }
    return designator instanceof Procedure procedure ? procedure : lisp.procedure(designator);
  }

  /** The {@code count} of the parameters is negated if the last takes the rest of the arguments. */
  public Object closure(CompiledFile file, int index, int required, int count, Object[] captured) {
    return new CompiledFunction(this, file, index, required, count, captured);
  }

  public Object literal(CompiledFile file, int index) {
    int place = file.firstLiteral + index;
    Object literal = place < literals.length ? literals[place] : null;
    return literal != null ? literal : decode(file.literal(index), place);
  }

  private Object decode(String text, int place) {
    if (place >= literals.length) {
      literals = Arrays.copyOf(literals, 2 * place + 1);
    }
    Object literal = Literals.decode(text);
    literals[place] = literal;
    return literal;
  }

  public Object special(Symbol name) {
    Cell cell = cells.of(name);
    Object value = cell.place.car;
    return value != Cell.UNBOUND ? value : lisp.globalValueOf(cell);
  }

  public Object setSpecial(Symbol name, Object value) {
    return cells.of(name).assign(value);
  }

  /** A variable that is neither lexical nor special, such as a constant. */
  public Object free(Symbol name) {
    return lisp.valueOf(cells.of(name));
  }

  public Object setFree(Symbol name, Object value) {
    return lisp.assign(cells.of(name), value);
  }

  public void bind(Symbol name, Object value) {
    bindSpecial(cells.of(name), value);
  }

  /** Undoes the newest {@code count} bindings. */
  public void unbind(int count) {
    unbindSpecials(specials() - count);
  }

  public Object catching(Object tag, Object body) {
    return Jumps.catching(this, tag, ((Procedure) body)::call);
  }

  /** The function's {@code (parameters . body)} is the literal with the index {@code source}. */
  public Object defun(Symbol name, Object closure, int source) {
    CompiledFunction function = (CompiledFunction) closure;
    function.setSource(new CompiledFunction.Source(name, source));
    lisp.definitions().defunCompiled(name, function, function.origin());
    altered |= !cells.of(name).seenBySystem().compiled;
    return name;
  }

  public Object defmacro(Symbol name, Object closure) {
    CompiledFunction expander = (CompiledFunction) closure;
    expander.setName(name);
    lisp.definitions().defineExpander(name, expander, expander.origin());
    return name;
  }

  public Object defvar(Symbol name, Object value) {
    lisp.definitions().defvar(name, value, Origin.APPLICATION);
    return name;
  }
}
