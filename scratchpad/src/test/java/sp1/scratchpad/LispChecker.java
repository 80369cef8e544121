package sp1.scratchpad;

import static sp1.lisp.Lists.car;
import static sp1.lisp.Lists.cdr;
import static sp1.lisp.Lists.items;
import static sp1.lisp.Lists.nth;
import static sp1.lisp.Lists.operands;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Reader;
import sp1.lisp.Symbol;
import sp1.lisp.eval.Interpreter;
import sp1.lisp.eval.Parameters;
import sp1.lisp.eval.Procedure;

/** Finds undefined and unused functions, wrong argument counts and undeclared variables. */
final class LispChecker {
  private static final Set<String> SEQUENCES =
      Set.of("IF", "AND", "OR", "PROGN", "WHILE", "CATCH", "FUNCALL", "RETURN");

  private final Interpreter lisp;
  private final Map<Symbol, String> homes = new HashMap<>();
  private final Map<Symbol, Parameters> lambdaLists = new HashMap<>();
  private final Map<String, List<Object>> files = new LinkedHashMap<>();
  private final Set<Object> used = new HashSet<>();
  private final Set<Object> autoloaded = new HashSet<>();
  private final Map<String, Set<String>> required = new HashMap<>();
  private final Set<String> faults = new TreeSet<>();
  private final Map<Object, String> otherHomes = new HashMap<>();
  private final Map<String, Map<String, Object>> uses = new TreeMap<>();
  private final Set<Object> constants = new HashSet<>();
  private final Set<Object> emptyHooks = new HashSet<>();
  private String file = "";
  private Object function = Symbol.NIL;

  /** The interpreter supplies the built-ins, and is given the files' macros and variables. */
  LispChecker(Interpreter lisp) {
    this.lisp = lisp;
  }

  void add(String path, String source) {
    add(path, source, form -> true);
  }

  /** A dialect may replace a function that is built in, or that an earlier file defines. */
  void addDialect(String path, String source) {
    List<String> builtins = new Interpreter().functionNames();
    add(
        path,
        source,
        form ->
            !car(form).toString().equals("DEFUN")
                || !(homes.containsKey(nth(form, 1))
                    || builtins.contains(nth(form, 1).toString())));
  }

  private void add(String path, String source, Predicate<Object> isNew) {
    file = path;
    files.put(path, Reader.readAll(source));
    required.put(path, new HashSet<>());
    uses.put(path, new TreeMap<>());
    files.get(path).stream().filter(isNew).forEach(this::declare);
  }

  /**
   * The faults of all the files.
   *
   * @param always the files that are always loaded, with those that they require
   * @param isPublic whether a function may go unused, given its file and name
   */
  Set<String> faults(Set<String> always, BiPredicate<String, String> isPublic) {
    files.forEach(
        (path, forms) -> {
          file = path;
          required.get(path).addAll(always);
          forms.forEach(this::checkTopLevel);
        });
    homes.forEach(
        (name, home) -> {
          if (!used.contains(name) && !isPublic.test(home, name.name())) {
            faults.add(home + ": " + name + " is never used");
          }
        });
    for (Object name : autoloaded) {
      if (!homes.containsKey(name)) {
        faults.add(name + " is autoloaded but not defined");
      }
    }
    emptyHooks.forEach(name -> faults.add("the hook " + name + " is never filled"));
    return faults;
  }

  /** After {@link #faults}: for each file, the others that it uses, each with one of the names. */
  Map<String, Map<String, Object>> uses() {
    return uses;
  }

  private void noteDependency(Object name) {
    String home = homes.containsKey(name) ? homes.get(name) : otherHomes.get(name);
    if (home != null && !home.equals(file)) {
      uses.get(file).putIfAbsent(home, name);
    }
  }

  private void declare(Object form) {
    switch (car(form).toString()) {
      case "DEFUN" -> {
        Symbol name = (Symbol) nth(form, 1);
        if (homes.put(name, file) != null) {
          faults.add(file + ": " + name + " is defined twice");
        }
        lambdaLists.put(name, Parameters.of(nth(form, 2)));
      }
      case "DEFMACRO" -> {
        otherHomes.put(nth(form, 1), file);
        lisp.eval(form);
      }
      case "DEFVAR", "DEFCONSTANT" -> {
        otherHomes.put(nth(form, 1), file);
        if (car(form).toString().equals("DEFCONSTANT")) {
          constants.add(nth(form, 1));
        }
        if (!lisp.isGlobal((Symbol) nth(form, 1))) {
          lisp.eval(Lists.list(car(form), nth(form, 1), Symbol.NIL));
        }
      }
      case "DEFHOOK" -> {
        emptyHooks.add(nth(form, 1));
        declare(lisp.expand(form).orElseThrow());
      }
      case "DEFRECORD", "DEFFORMS" ->
          operands(lisp.expand(form).orElseThrow()).forEach(this::declare);
      case "REQUIRE" -> required.get(file).add(nth(form, 1).toString());
      case "AUTOLOAD" -> autoloaded.addAll(items(nth(nth(form, 2), 1)));
      default -> {}
    }
  }

  private void checkTopLevel(Object form) {
    function = Symbol.NIL;
    switch (car(form).toString()) {
      case "DEFUN", "DEFMACRO" -> {
        function = nth(form, 1);
        checkLambda(cdr(cdr(form)), Set.of());
      }
      case "DEFVAR", "DEFCONSTANT" -> check(nth(form, 2), Set.of());
      case "FILL-HOOK" -> {
        if (!emptyHooks.remove(nth(nth(form, 1), 1))) {
          fault(nth(nth(form, 1), 1) + " is no hook, or is filled twice");
        }
        check(form, Set.of());
      }
      case "DEFFORMS" -> operands(form).forEach(this::noteUses);
      case "AUTOLOAD", "DEFRECORD", "DEFHOOK" -> {}
      default -> check(form, Set.of());
    }
  }

  private void checkLambda(Object definition, Set<Object> outer) {
    checkAll(cdr(definition), with(outer, Parameters.of(car(definition)).names()));
  }

  private Set<Object> with(Set<Object> outer, List<?> names) {
    names.stream().filter(constants::contains).forEach(name -> fault(name + " is a constant"));
    Set<Object> inner = new HashSet<>(outer);
    inner.addAll(names);
    return inner;
  }

  private void checkAll(Object forms, Set<Object> variables) {
    items(forms).forEach(form -> check(form, variables));
  }

  private void check(Object form, Set<Object> variables) {
    if (form instanceof Symbol name && !variables.contains(name) && !lisp.isGlobal(name)) {
      fault("undeclared variable " + name);
    }
    if (form instanceof Symbol && otherHomes.containsKey(form) && !variables.contains(form)) {
      noteDependency(form);
    }
    if (form instanceof Cons call) {
      noteDependency(call.car);
      lisp.expand(call)
          .ifPresentOrElse(
              expansion -> check(expansion, variables), () -> checkList(call, variables));
    }
  }

  private void checkList(Cons form, Set<Object> variables) {
    String head = form.car.toString();
    switch (SEQUENCES.contains(head) ? "PROGN" : head) {
      case "PROGN", "SETQ" -> checkAll(form.cdr, variables);
      case "QUOTE" -> noteUses(form.cdr);
      case "COND" -> operands(form).forEach(clause -> checkAll(clause, variables));
      case "LAMBDA" -> checkLambda(form.cdr, variables);
      case "FUNCTION" -> checkFunction(nth(form, 1), -1);
      case "LET" -> {
        List<Object> bindings = items(nth(form, 1));
        bindings.forEach(
            binding -> check(binding instanceof Cons ? nth(binding, 1) : Symbol.NIL, variables));
        checkAll(
            cdr(form.cdr),
            with(variables, bindings.stream().map(b -> b instanceof Cons c ? c.car : b).toList()));
      }
      default -> {
        checkFunction(form.car, operands(form).size());
        checkAll(form.cdr, variables);
      }
    }
  }

  /**
   * A quoted name may be called through a table. If it has a hyphen it cannot be a word of
   * SCRATCHPAD's, and so counts as a call, unless an index is only saying where it is to be found.
   */
  private void noteUses(Object datum) {
    for (Object rest = datum; ; rest = cdr(rest)) {
      if (!(rest instanceof Cons pair)) {
        used.add(rest);
        if (rest.toString().contains("-") && !file.endsWith("/index")) {
          noteDependency(rest);
        }
        return;
      }
      noteUses(pair.car);
    }
  }

  /** A {@code count} of -1 is a mention and no call. */
  private void checkFunction(Object name, int count) {
    if (!name.equals(function)) {
      used.add(name);
    }
    noteDependency(name);
    Parameters parameters = lambdaLists.get(name);
    Optional<Procedure> builtin =
        name instanceof Symbol symbol ? lisp.function(symbol) : Optional.empty();
    if (parameters != null) {
      checkCount(name, count, parameters.required(), parameters.most());
      if (!autoloaded.contains(name) && !isLoadedWith(file, homes.get(name), new HashSet<>())) {
        fault(name + " may not have been loaded");
      }
    } else if (builtin.isPresent()) {
      checkCount(name, count, builtin.get().fewestArguments(), builtin.get().mostArguments());
    } else {
      fault("undefined function " + name);
    }
  }

  /** Files that require one another, in either direction, load as one. */
  private boolean isLoadedWith(String path, String wanted, Set<String> seen) {
    return seen.add(path)
        && (path.equals(wanted)
            || required.getOrDefault(path, Set.of()).stream()
                .anyMatch(other -> isLoadedWith(other, wanted, seen))
            || (path.equals(file) && isPartOf(path, wanted, seen)));
  }

  private boolean isPartOf(String path, String wanted, Set<String> seen) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    return required.entrySet().stream()
        .anyMatch(
            whole ->
                whole.getKey().startsWith(folder)
                    && whole.getValue().contains(path)
                    && isLoadedWith(whole.getKey(), wanted, seen));
  }

  private void checkCount(Object name, int count, int fewest, int most) {
    if (count >= 0 && (count < fewest || count > most)) {
      fault(name + " is given " + count + " arguments");
    }
  }

  private void fault(String description) {
    faults.add(file + ", in " + function + ": " + description);
  }
}
