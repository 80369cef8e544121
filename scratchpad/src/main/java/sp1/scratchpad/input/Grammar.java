package sp1.scratchpad.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;
import sp1.lisp.eval.CompiledFile;

/** The productions of each part of speech, in the order in which they are tried. Immutable. */
final class Grammar {
  static final Grammar BASE = load("sp1/scratchpad/grammar.sexp");

  private final Map<Symbol, List<Production>> productions;

  private Grammar(Map<Symbol, List<Production>> productions) {
    this.productions = productions;
  }

  private static Grammar load(String path) {
    return of(CompiledFile.data(path));
  }

  /** From entries in the notation of the grammar file. */
  static Grammar of(List<Object> entries) {
    Map<Symbol, List<Production>> productions = new HashMap<>();
    for (Object entry : entries) {
      Symbol part = (Symbol) Lists.car(entry);
      List<Production> alternatives = new ArrayList<>();
      for (Object pair : Lists.operands(entry)) {
        alternatives.add(new Production(part, Item.allOf(Lists.car(pair)), Lists.nth(pair, 1)));
      }
      productions.put(part, alternatives);
    }
    return new Grammar(productions);
  }

  List<Production> productions(Symbol part) {
    return Objects.requireNonNull(productions.get(part));
  }

  boolean has(Symbol part) {
    return productions.containsKey(part);
  }

  /** This grammar, with {@code added} tried before what it has. */
  Grammar with(List<Production> added) {
    Map<Symbol, List<Production>> extended = new HashMap<>(productions);
    for (int i = added.size() - 1; i >= 0; i--) {
      Production production = added.get(i);
      List<Production> alternatives = new ArrayList<>(List.of(production));
      alternatives.addAll(extended.getOrDefault(production.part(), List.of()));
      extended.put(production.part(), alternatives);
    }
    return new Grammar(extended);
  }

  /** This grammar, with the parts of the META notation beside its own. */
  Grammar withMeta() {
    return replacing(load("sp1/scratchpad/meta.sexp").productions);
  }

  /** This grammar, with some parts defined anew. A part with no productions is dropped. */
  Grammar replacing(Map<Symbol, List<Production>> parts) {
    Map<Symbol, List<Production>> changed = new HashMap<>(productions);
    changed.putAll(parts);
    changed.values().removeIf(List::isEmpty);
    return new Grammar(changed);
  }

  /** The parts of speech, alphabetically. */
  List<Symbol> parts() {
    return productions.keySet().stream().sorted(Comparator.comparing(Symbol::name)).toList();
  }

  /** Whether reading {@code outer} may begin by reading {@code inner}. */
  boolean mayStartWith(Symbol outer, Symbol inner) {
    Set<Symbol> reached = new HashSet<>(Set.of(outer));
    Deque<Symbol> unvisited = new ArrayDeque<>(reached);
    while (!unvisited.isEmpty()) {
      for (Production production : productions(unvisited.pop())) {
        Symbol first = production.leadingPart();
        if (first != null && reached.add(first)) {
          unvisited.push(first);
        }
      }
    }
    return reached.contains(inner);
  }
}
