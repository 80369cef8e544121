package sp1.lisp.eval;

import static sp1.lisp.Lists.list;
import static sp1.lisp.Symbol.NIL;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.DeepStack;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Reader;
import sp1.lisp.Resources;
import sp1.lisp.Symbol;
import sp1.lisp.Trail;
import sp1.lisp.Work;

/**
 * One LISP system, which shares nothing mutable with any other. Use it from one thread at a time;
 * to stop a computation, interrupt that thread.
 */
public final class Interpreter {
  private static final int DEFAULT_DEPTH_LIMIT = 200_000;
  private static final Symbol DEFUN = Symbol.of("DEFUN");
  private static final Symbol FUNARG = Symbol.of("FUNARG");
  private static final Symbol OBLIST = Symbol.of("OBLIST");

  final Stack stack;
  final Trail trail = new Trail();
  final Oblist oblist = new Oblist(trail);
  final Console console = new Console(oblist);
  final CardReader cards = new CardReader(oblist);
  final Tracer tracer = new Tracer(console);
  final Definitions definitions = new Definitions(this);
  private Origin builtinOrigin = Origin.APPLICATION;
  final Cells cells = new Cells(trail);
  final Machine machine;
  private final Set<String> loaded = new HashSet<>();

  public Interpreter() {
    this(DEFAULT_DEPTH_LIMIT);
  }

  /** An interpreter that refuses calls nested deeper than {@code depthLimit}. */
  public Interpreter(int depthLimit) {
    machine = new Machine(this, depthLimit);
    stack = machine;
    Symbol apval = Symbol.of("APVAL");
    definitions.put(Symbol.of("T"), apval, list(Symbol.TRUE));
    definitions.put(Symbol.TRUE, apval, list(Symbol.TRUE));
    definitions.put(Symbol.of("F"), apval, list(NIL));
    definitions.put(NIL, apval, list(NIL));
    asSystem(
        () -> {
          ListFunctions.install(this);
          NumberFunctions.install(this);
          AtomFunctions.install(this);
          TableFunctions.install(this);
          ControlFunctions.install(this);
          console.install(this);
        });
    ManualFunctions.install(this);
    for (Symbol alias : List.of(Symbol.SYSTEM_CONS, Symbol.SYSTEM_APPEND)) {
      cells.alias(alias, cell(Symbol.of(alias.name())).twin());
    }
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
   * A THROW, a mistake, or an exhausted stack or heap passes through to the caller.
   */
  public Optional<Object> callWithin(long steps, Procedure function) {
    Stack.Mark mark = stack.mark();
    stack.startCounting();
    try {
      return Work.within(steps, function::call);
    } catch (LispError error) {
      if (error.isLimit() && !error.isExhaustion()) {
        return Optional.empty();
      }
      throw error;
    } finally {
      stack.unwind(mark);
    }
  }

  /**
   * A way back to the values, definitions, properties, lists, tables and loaded files as they are
   * now. A computation that is suspended now must have ended by then. Its use voids any later mark.
   */
  public Runnable mark() {
    Runnable changes = trail.mark();
    Runnable bindings = stack.unbinding();
    Runnable printing = console.mark();
    return () ->
        DeepStack.call(
            () ->
                Attention.deferred(
                    () -> {
                      changes.run();
                      bindings.run();
                      printing.run();
                      return NIL;
                    }));
  }

  /** The value of a form, whose variables go on the association list. */
  public Object eval(Object form) {
    return eval(form, Origin.PROGRAM);
  }

  Object eval(Object form, Origin origin) {
    Scope.Rules rules = new Scope.Rules(Scope.Kind.DYNAMIC, origin, null);
    return Closure.of(this, "", list(NIL, form), rules).apply();
  }

  /** The built-ins that {@code installation} defines are the system's. */
  void asSystem(Runnable installation) {
    builtinOrigin = Origin.SYSTEM;
    installation.run();
    builtinOrigin = Origin.APPLICATION;
  }

  /** Applies the function called {@code name}. */
  public Object call(String name, Object... arguments) {
    return procedure(Symbol.of(name)).apply(arguments);
  }

  /** Loads {@code path}.lisp, or what the build compiled from it, unless it has been loaded. */
  public void require(String path) {
    if (!loaded.add(path)) {
      return;
    }
    trail.add(() -> loaded.remove(path));
    boolean whole = false;
    try {
      Attention.deferred(() -> stack.uncounted(() -> machine.load(path) || loadSource(path)));
      whole = true;
    } finally {
      if (!whole) {
        loaded.remove(path);
      }
    }
  }

  /** How many files have been loaded. */
  public int filesLoaded() {
    return loaded.size();
  }

  private boolean loadSource(String path) {
    for (Object form : Reader.readAll(Resources.text(path + ".lisp"))) {
      evalAsPartOf(path, form);
    }
    return true;
  }

  /** Evaluates a top-level form of the file at {@code path}. A DEFUN needs no analysis. */
  public void evalAsPartOf(String path, Object form) {
    if (Lists.isHeaded(form, DEFUN)) {
      Symbol name = Scope.variableName(Lists.nth(form, 1));
      definitions.defun(name, Lists.cdr(Lists.cdr(form)), Origin.ofFile(path));
    } else {
      eval(form, Origin.ofFile(path));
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
    definitions.define(cell(Symbol.of(builtin.name())), builtin, null, builtinOrigin);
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
    return cells.all().stream()
        .filter(Cell::isDefined)
        .map(cell -> cell.name.name())
        .distinct()
        .toList();
  }

  /** Whether {@code name} has a value outside all functions. */
  public boolean isGlobal(Symbol name) {
    return Scope.isConstant(name) || cell(name).value() != null;
  }

  /** The value of a variable outside all functions. */
  public Object global(String name) {
    return valueOf(cell(Symbol.of(name)));
  }

  public void setGlobal(String name, Object value) {
    cell(Symbol.of(name)).assign(value);
  }

  /** Whether our own code binds {@code name} as a special variable. */
  public boolean isSpecial(Symbol name) {
    return cell(name).specialToSystem;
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
      return Closure.of(this, "", Lists.cdr(designator), Scope.Rules.INTERPRETED);
    }
    if (Lists.isHeaded(designator, Symbol.LABEL)) {
      return procedure(eval(designator));
    }
    if (Lists.isHeaded(designator, FUNARG)) {
      return funarg(procedure(Lists.nth(designator, 1)), associate(Lists.nth(designator, 2)));
    }
    throw LispError.expected("A FUNCTION", designator);
  }

  Definitions definitions() {
    return definitions;
  }

  /** A function that always runs with this association list. */
  Procedure funarg(Procedure function, Object alist) {
    return new Wrapper(function) {
      @Override
      public Object apply(Object... arguments) {
        return stack.withAlist(alist, () -> inner.apply(arguments));
      }
    };
  }

  /** Readies a program's own list for use as the association list, and gives it back. */
  Object associate(Object alist) {
    for (Object rest = alist; rest instanceof Cons link && rest != stack.alist; rest = link.cdr) {
      Attention.poll();
      if (link.car instanceof Cons pair && pair.car instanceof Symbol name) {
        cell(name).associated = true;
      }
    }
    return alist;
  }

  /** Every atom that has been read or defined, and has not been removed. */
  List<Symbol> atoms() {
    Set<Symbol> atoms = new HashSet<>();
    cells.all().forEach(cell -> atoms.add(cell.name));
    oblist.atoms().forEach(atoms::add);
    return atoms.stream().filter(oblist::holds).sorted(Comparator.comparing(Symbol::name)).toList();
  }

  Cell cell(Symbol name) {
    return cells.of(name);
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
    Object value = pair == null ? cell.value() : pair.cdr;
    if (value == null || Lists.isNil(value) || value.equals(cell.name)) {
      throw new LispError("UNDEFINED FUNCTION " + cell.name);
    }
    return procedure(value);
  }

  Object valueOf(Cell cell) {
    Cons pair = cell.special ? null : stack.find(cell);
    return pair == null ? globalValueOf(cell) : pair.cdr;
  }

  /** OBLIST alone has a value that is worked out when it is wanted. */
  Object globalValueOf(Cell cell) {
    Object value = cell.value();
    if (value != null) {
      return value;
    }
    if (cell.name.equals(OBLIST)) {
      return functionOf(cell.seenBySystem()).call();
    }
    throw new LispError("UNBOUND VARIABLE " + cell.name);
  }

  Object assign(Cell cell, Object value) {
    Cons pair = cell.special ? null : stack.find(cell);
    if (pair == null) {
      cell.assign(value);
    } else {
      trail.changing(pair).cdr = value;
    }
    return value;
  }

  /** After a change of macro or FEXPR, makes every function look at its source again. */
  void forgetAnalyses() {
    for (Cell cell : cells.all()) {
      if (cell.function != null) {
        cell.function.forgetAnalysis();
      }
    }
  }
}
