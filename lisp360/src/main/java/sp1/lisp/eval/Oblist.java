package sp1.lisp.eval;

import java.util.HashMap;
import java.util.Map;
import sp1.lisp.Printer;
import sp1.lisp.Symbol;

/** Which atom each name stands for in one interpreter, where that is not the usual one. */
final class Oblist {
  private final Map<String, Symbol> atoms = new HashMap<>();
  private final Map<Symbol, String> spellings = new HashMap<>();

  Symbol intern(String name) {
    return atoms.computeIfAbsent(name, Symbol::of);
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
      atoms.put(atom.name(), Symbol.fresh(atom.name()));
    }
  }

  /** From now on the atom is read and printed as {@code name}. */
  void respell(Symbol atom, String name) {
    atoms.put(name, atom);
    spellings.put(atom, name);
  }

  String print(Object value) {
    return Printer.print(value, spellings);
  }
}
