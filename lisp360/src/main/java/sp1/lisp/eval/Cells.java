package sp1.lisp.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Symbol;
import sp1.lisp.Trail;

/** The cells of one interpreter. Nearly every symbol has a number, by which its cell is found. */
final class Cells {
  private @Nullable Cell[] numbered = new Cell[4096];

  /** Keyed by identity, because many fresh symbols share a name and so a hash code. */
  private final IdentityHashMap<Symbol, Cell> unnumbered = new IdentityHashMap<>();

  private final Trail trail;

  Cells(Trail trail) {
    this.trail = trail;
  }

  /** The symbol's cell, which is made if there is none. */
  Cell of(Symbol name) {
    int number = name.number();
    Cell cell = number >= 0 && number < numbered.length ? numbered[number] : null;
    return cell != null ? cell : findOrMake(name);
  }

  private Cell findOrMake(Symbol name) {
    int number = name.number();
    if (number < 0) {
      return unnumbered.computeIfAbsent(name, fresh -> new Cell(fresh, trail));
    }
    if (number >= numbered.length) {
      numbered = Arrays.copyOf(numbered, 2 * number);
    }
    Cell cell = new Cell(name, trail);
    numbered[number] = cell;
    return cell;
  }

  /** Makes a fresh symbol another name for a cell. */
  void alias(Symbol fresh, Cell cell) {
    unnumbered.put(fresh, cell);
  }

  List<Cell> all() {
    List<Cell> all = new ArrayList<>(unnumbered.values());
    for (Cell cell : numbered) {
      if (cell != null) {
        all.add(cell);
      }
    }
    return all;
  }
}
