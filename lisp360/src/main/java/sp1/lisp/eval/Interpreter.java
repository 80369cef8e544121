package sp1.lisp.eval;

import static sp1.lisp.Lists.list;
import static sp1.lisp.Symbol.NIL;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import sp1.lisp.Cons;
import sp1.lisp.DeepStack;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Reader;
import sp1.lisp.Resources;
import sp1.lisp.Symbol;
import sp1.lisp.Work;

/**
 * One LISP system, which shares nothing mutable with any other. Use it from one thread at a time;
 * to stop a computation, interrupt that thread.
 */
public final class Interpreter {
  private static final int DEFAULT_DEPTH_LIMIT = 200_000;

  final Stack stack;
  final Console console = new Console();
  private final Map<Symbol, Cell> cells = new HashMap<>(4096);
  private final Set<String> loaded = new HashSet<>();

  public Interpreter() {
    this(DEFAULT_DEPTH_LIMIT);
  }

  /** An interpreter that refuses calls nested deeper than {@code depthLimit}. */
  public Interpreter(int depthLimit) {
    stack = new Stack(depthLimit);
    cell(Symbol.of("T")).value = Symbol.TRUE;
    cell(Symbol.of("F")).value = NIL;
    ListFunctions.install(this);
    NumberFunctions.install(this);
    AtomFunctions.install(this);
    TableFunctions.install(this);
    ControlFunctions.install(this);
    console.install(this);
    require("sp1/lisp/prelude");
  }

  /**
   * Runs {@code work} as a top-level computation: on a deep stack, and leaving no binding behind.
   *
   * @throws LispError for any mistake or limit
   * @throws Attention if the calling thread is interrupted
   */
  public <T> T run(Supplier<T> work) {
    return DeepStack.call(
        () -> {
          Stack.Mark mark = stack.mark();
          try {
            return LispError.guarded(work);
          } catch (Exit exit) {
            throw Jumps.stray(exit);
          } finally {
            stack.unwind(mark);
          }
        });
  }

  /**
   * The value of {@code function}, unless it needs more than so many steps or meets another limit.
   * A THROW or a mistake passes through to the caller.
   */
  public Optional<Object> callWithin(long steps, Procedure function) {
    Stack.Mark mark = stack.mark();
    try {
      return Work.within(steps, function::call);
    } catch (LispError error) {
      if (error.isLimit()) {
        return Optional.empty();
      }
      throw error;
    } finally {
      stack.unwind(mark);
    }
  }

  /** The value of a form, whose variables go on the association list. */
  public Object eval(Object form) {
    return Closure.of(this, "", list(NIL, form), Scope.Kind.DYNAMIC).apply();
  }

  /** Applies the function called {@code name}. */
  public Object call(String name, Object... arguments) {
    return procedure(Symbol.of(name)).apply(arguments);
  }

  /** Loads {@code path}.lisp from the class path, unless it has been loaded. */
  public void require(String path) {
    if (!loaded.add(path)) {
      return;
    }
    boolean whole = false;
    try {
      Work.uncounted(
          () -> Reader.readAll(Resources.text(path + ".lisp")).stream().map(this::eval).toList());
      whole = true;
    } finally {
      if (!whole) {
        loaded.remove(path);
      }
    }
  }

  public void define(String name, UnaryOperator<Object> body) {
    define(Builtin.unary(name, body));
  }

  public void define(String name, BinaryOperator<Object> body) {
    define(Builtin.binary(name, null, body));
  }

  /** Defines a built-in that takes from {@code fewest} to {@code most} arguments. */
  public void define(String name, int fewest, int most, Function<Object[], Object> body) {
    define(Builtin.general(name, fewest, most, body));
  }

  void define(Builtin builtin) {
    cell(Symbol.of(builtin.name())).function = builtin;
  }

  public void definePredicate(String name, Predicate<Object> test) {
    define(name, value -> Symbol.truth(test.test(value)));
  }

  /** Sends what programs print to {@code lines}. */
  public void printTo(Consumer<String> lines) {
    console.printTo(lines);
  }

  /** The function that {@code name} has now, without loading anything. */
  public Optional<Procedure> function(Symbol name) {
    return Optional.ofNullable(cell(name).function);
  }

  /** The names of all functions and macros, loaded or not. */
  public List<String> functionNames() {
    return cells.values().stream()
        .filter(cell -> cell.function != null || cell.macro != null || cell.autoload != null)
        .map(cell -> cell.name.name())
        .toList();
  }

  /** Whether {@code name} has a value outside all functions. */
  public boolean isGlobal(Symbol name) {
    return Scope.isConstant(name) || cell(name).value != null;
  }

  /** The value of a variable outside all functions. */
  public Object global(String name) {
    return valueOf(cell(Symbol.of(name)));
  }

  public void setGlobal(String name, Object value) {
    cell(Symbol.of(name)).value = value;
  }

  /** The form after one step of macro expansion, if it is a macro call. */
  public Optional<Object> expand(Object form) {
    Procedure macro = form instanceof Cons c && c.car instanceof Symbol s ? cell(s).macro : null;
    return macro == null ? Optional.empty() : Optional.of(macro.call(form));
  }

  /** The function that a value stands for: itself, a name or a lambda expression. */
  public Procedure procedure(Object designator) {
    if (designator instanceof Procedure procedure) {
      return procedure;
    }
    if (designator instanceof Symbol name) {
      return functionOf(cell(name));
    }
    if (Lists.isHeaded(designator, Symbol.LAMBDA)) {
      return Closure.of(this, "", Lists.cdr(designator), Scope.Kind.DYNAMIC);
    }
    if (Lists.isHeaded(designator, Symbol.LABEL)) {
      return procedure(eval(designator));
    }
    throw LispError.expected("A FUNCTION", designator);
  }

  Definitions definitions() {
    return new Definitions(this);
  }

  Cell cell(Symbol name) {
    Cell cell = cells.get(name);
    if (cell == null) {
      cell = new Cell(name);
      cells.put(name, cell);
    }
    return cell;
  }

  Procedure functionOf(Cell cell) {
    Procedure function = cell.function;
    return function != null ? function : findFunction(cell);
  }

  /** Loads the function, or else takes the value of the variable, as LISP 1.5 does. */
  private Procedure findFunction(Cell cell) {
    if (cell.autoload != null) {
      require(cell.autoload);
    }
    if (cell.function != null) {
      return cell.function;
    }
    Cons pair = stack.find(cell);
    Object value = pair == null ? cell.value : pair.cdr;
    if (value == null || Lists.isNil(value) || value.equals(cell.name)) {
      throw new LispError("UNDEFINED FUNCTION " + cell.name);
    }
    return procedure(value);
  }

  Object valueOf(Cell cell) {
    Cons pair = cell.special ? null : stack.find(cell);
    Object value = pair == null ? cell.value : pair.cdr;
    if (value == null) {
      throw new LispError("UNBOUND VARIABLE " + cell.name);
    }
    return value;
  }

  Object assign(Cell cell, Object value) {
    Cons pair = cell.special ? null : stack.find(cell);
    if (pair == null) {
      cell.value = value;
    } else {
      pair.cdr = value;
    }
    return value;
  }

  /** After a change of macro or FEXPR, makes every function look at its source again. */
  void forgetAnalyses() {
    for (Cell cell : cells.values()) {
      if (cell.function instanceof Closure closure) {
        closure.forgetAnalysis();
      }
    }
  }
}
