package sp1.lisp.eval;

import static sp1.lisp.Symbol.NIL;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;
import sp1.lisp.Trail;
import sp1.lisp.Work;

/**
 * Built-ins on two kinds of lookup by EQUAL keys: a table, which changes in place, and a
 * dictionary, which never changes. A missing key has the value NIL, and NIL is the empty
 * dictionary.
 */
final class TableFunctions {
  private static final class Table {
    final Map<Object, Object> entries;
    private final Supplier<Map<Object, Object>> maps;
    private int stamp = Trail.now();

    /** What each key that has been changed since the trail's mark had then. */
    private @Nullable Map<Object, Object> saved;

    Table(Supplier<Map<Object, Object>> maps) {
      this.maps = maps;
      entries = maps.get();
    }

    Object put(Object key, Object value, Trail trail) {
      if (trail.mustSave(stamp)) {
        Map<Object, Object> before = maps.get();
        trail.add(() -> before.forEach(this::restore));
        saved = before;
        stamp = Trail.now();
      }
      if (saved != null) {
        saved.putIfAbsent(key, entries.getOrDefault(key, Cell.UNBOUND));
      }
      entries.put(key, value);
      return value;
    }

    private void restore(Object key, Object value) {
      saved = null;
      entries.compute(key, (same, later) -> Cell.UNBOUND.equals(value) ? null : value);
    }

    @Override
    public String toString() {
      return "<TABLE>";
    }
  }

  private TableFunctions() {}

  static void install(Interpreter lisp) {
    lisp.define("MAKE-TABLE", 0, 0, none -> new Table(HashMap::new));
    lisp.define("MAKE-IDENTITY-TABLE", 0, 0, none -> identityTable());
    lisp.define("TABLE-GET", (table, key) -> table(table).entries.getOrDefault(key, NIL));
    lisp.define(
        "TABLE-PUT",
        3,
        3,
        arguments -> table(arguments[0]).put(arguments[1], arguments[2], lisp.trail));
    lisp.define("TABLE-SIZE", table -> (long) table(table).entries.size());
    lisp.define("DICTIONARY-GET", (dictionary, key) -> dictionary(dictionary).get(key));
    lisp.define(
        "DICTIONARY-WITH",
        3,
        3,
        arguments -> dictionary(arguments[0]).with(arguments[1], arguments[2]));
    lisp.define("DICTIONARIES-AGREE", 3, 3, arguments -> Work.uncounted(() -> agree(arguments)));
    lisp.define("DICTIONARY-PAIRS", dictionary -> dictionary(dictionary).pairs(NIL));
  }

  /**
   * (dictionaries-agree a b keys): whether each key has the very same value in both. It counts no
   * work, so that a memoised value costs the same whether or not it has to be checked.
   */
  private static Object agree(Object[] arguments) {
    Dictionary a = dictionary(arguments[0]);
    Dictionary b = dictionary(arguments[1]);
    int passed = 0;
    for (Object keys = arguments[2]; keys instanceof Cons pair; keys = pair.cdr) {
      Attention.pollAlongList(++passed);
      if (!a.agreesWith(b, pair.car)) {
        return NIL;
      }
    }
    return Symbol.TRUE;
  }

  /** Its keys are compared by identity, and so are never walked. */
  @SuppressWarnings("IdentityHashMapUsage")
  private static Table identityTable() {
    return new Table(IdentityHashMap::new);
  }

  private static Table table(Object table) {
    if (table instanceof Table known) {
      return known;
    }
    throw LispError.expected("A TABLE", table);
  }

  private static Dictionary dictionary(Object value) {
    if (value instanceof Dictionary dictionary) {
      return dictionary;
    }
    if (Lists.isNil(value)) {
      return Dictionary.EMPTY;
    }
    throw LispError.expected("A DICTIONARY", value);
  }
}
