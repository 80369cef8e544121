package sp1.lisp;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An atom's name. It is immutable: values and properties belong to each interpreter. */
public final class Symbol {
  private static final Map<String, Symbol> NAMES = new ConcurrentHashMap<>(4096);

  public static final Symbol NIL = of("NIL");
  public static final Symbol TRUE = of("*T*");
  public static final Symbol QUOTE = of("QUOTE");
  public static final Symbol FUNCTION = of("FUNCTION");
  public static final Symbol LAMBDA = of("LAMBDA");
  public static final Symbol LABEL = of("LABEL");

  /** What a backquote calls, whatever a program has made of the names CONS and APPEND. */
  public static final Symbol SYSTEM_CONS = fresh("CONS");

  public static final Symbol SYSTEM_APPEND = fresh("APPEND");

  private final String name;
  private final int number;
  private final int hash;
  private final boolean keyword;

  private Symbol(String name, int number) {
    this.name = name;
    this.number = number;
    this.hash = name.hashCode();
    this.keyword = name.startsWith(":");
  }

  /** The one symbol with this name. */
  public static Symbol of(String name) {
    Symbol known = NAMES.get(name);
    return known != null ? known : enter(name);
  }

  private static synchronized Symbol enter(String name) {
    Symbol symbol = new Symbol(name, NAMES.size());
    Symbol earlier = NAMES.putIfAbsent(name, symbol);
    return earlier == null ? symbol : earlier;
  }

  /** A symbol that differs from every other, whatever its name. */
  public static Symbol fresh(String name) {
    return new Symbol(name, -1);
  }

  public static Symbol truth(boolean holds) {
    return holds ? TRUE : NIL;
  }

  public String name() {
    return name;
  }

  /** Its place among the symbols that {@link #of} has made, or -1 for a fresh one. */
  public int number() {
    return number;
  }

  /** Keywords start with a colon and evaluate to themselves. */
  public boolean isKeyword() {
    return keyword;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return name;
  }
}
