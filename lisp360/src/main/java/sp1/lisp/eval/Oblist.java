package sp1.lisp.eval;

import java.util.HashMap;
import java.util.Map;
import sp1.lisp.Printer;
import sp1.lisp.Symbol;
import sp1.lisp.Trail;

/** Which atom each name stands for in one interpreter, where that is not the usual one. */
final class Oblist {
  private final Map<String, Symbol> atoms = new HashMap<>();
  private final Map<Symbol, String> spellings = new HashMap<>();
  private final Trail trail;

  Oblist(Trail trail) {
    this.trail = trail;
  }

  Symbol intern(String name) {
    Symbol atom = atoms.get(name);
    return atom != null ? atom : put(atoms, name, Symbol.of(name));
  }

  private <K, V> V put(Map<K, V> map, K key, V value) {
    V before = map.get(key);
    trail.add(() -> map.compute(key, (same, after) -> before));
    map.put(key, value);
    return value;
  }

  boolean holds(Symbol atom) {
    return atoms.getOrDefault(atom.name(), Symbol.of(atom.name())).equals(atom);
  }

  /** The atoms that a program has read or made. */
  Iterable<Symbol> atoms() {
    return atoms.values();
  }

  /** From now on the name is read as a new atom. */
  void remove(Symbol atom) {
    if (holds(atom)) {
      put(atoms, atom.name(), Symbol.fresh(atom.name()));
    }
  }

  /** From now on the atom is read and printed as {@code name}. */
  void respell(Symbol atom, String name) {
    put(atoms, name, atom);
    put(spellings, atom, name);
  }

  String print(Object value) {
    return Printer.print(value, spellings);
  }
}
