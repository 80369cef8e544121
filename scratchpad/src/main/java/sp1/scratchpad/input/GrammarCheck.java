package sp1.scratchpad.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sp1.lisp.LispError;
import sp1.lisp.Symbol;

/** Refuses a grammar that names an undefined part, or that would loop without reading a word. */
final class GrammarCheck {
  private final Grammar grammar;

  /** The parts that can fit without reading anything. */
  private final Set<Symbol> empty = new HashSet<>();

  private GrammarCheck(Grammar grammar) {
    this.grammar = grammar;
    boolean grown = true;
    while (grown) {
      grown = false;
      for (Symbol part : grammar.parts()) {
        if (grammar.productions(part).stream().anyMatch(each -> mayBeEmpty(each.items()))) {
          grown |= empty.add(part);
        }
      }
    }
  }

  /** A loop that extensions had made before is not held against the change. */
  static void check(Grammar before, Grammar after) {
    GrammarCheck older = new GrammarCheck(before);
    GrammarCheck newer = new GrammarCheck(after);
    after.parts().forEach(newer::checkProductions);
    for (Symbol part : after.parts()) {
      List<Symbol> loop = newer.loop(part);
      if (!loop.isEmpty() && (!before.has(part) || older.loop(part).isEmpty())) {
        String way = loop.stream().map(Symbol::name).collect(Collectors.joining(", THEN "));
        throw looping(part + " MAY START WITH " + way);
      }
    }
  }

  private void checkProductions(Symbol part) {
    for (Production production : grammar.productions(part)) {
      List<Item> items = production.items();
      for (Symbol named : items.stream().flatMap(GrammarCheck::named).toList()) {
        if (!grammar.has(named)) {
          throw new LispError(part + " WOULD NEED THE UNDEFINED PART " + named);
        }
      }
      if (isSuffix(production) && mayBeEmpty(items.subList(1, items.size()))) {
        throw looping(part + " MAY BE " + part + " WITH NOTHING AFTER IT");
      }
    }
    if (grammar.productions(part).stream().allMatch(GrammarCheck::isSuffix)) {
      throw looping("EVERY " + part + " WOULD START WITH ANOTHER");
    }
  }

  private static LispError looping(String cause) {
    return new LispError("THE TRANSLATOR WOULD LOOP: " + cause);
  }

  /** A production that starts with its own part extends what has been read, and is no loop. */
  private static boolean isSuffix(Production production) {
    return production.items().get(0).equals(new Item.Part(production.part()));
  }

  /** The parts that lead from this one back to it with nothing read, or none. */
  private List<Symbol> loop(Symbol part) {
    return way(part, part, new HashSet<>());
  }

  private List<Symbol> way(Symbol from, Symbol goal, Set<Symbol> seen) {
    for (Symbol next : grammar.productions(from).stream().flatMap(this::starts).toList()) {
      if (next.equals(goal)) {
        return List.of(goal);
      }
      List<Symbol> rest = seen.add(next) ? way(next, goal, seen) : List.of();
      if (!rest.isEmpty()) {
        return Stream.concat(Stream.of(next), rest.stream()).toList();
      }
    }
    return List.of();
  }

  /** The parts that may be tried before a word has been read. */
  private Stream<Symbol> starts(Production production) {
    return leading(production.items()).stream().skip(isSuffix(production) ? 1 : 0);
  }

  private List<Symbol> leading(List<Item> items) {
    List<Symbol> parts = new ArrayList<>();
    for (Item item : items) {
      parts.addAll(item instanceof Item.Part part ? List.of(part.name()) : leading(inner(item)));
      if (!mayBeEmpty(item)) {
        break;
      }
    }
    return parts;
  }

  private boolean mayBeEmpty(List<Item> items) {
    return items.stream().allMatch(this::mayBeEmpty);
  }

  private boolean mayBeEmpty(Item item) {
    return item instanceof Item.Maybe
        || item instanceof Item.Not
        || (item instanceof Item.Some some && mayBeEmpty(some.item()))
        || (item instanceof Item.Part part && empty.contains(part.name()));
  }

  private static Stream<Symbol> named(Item item) {
    return item instanceof Item.Part part
        ? Stream.of(part.name())
        : inner(item).stream().flatMap(GrammarCheck::named);
  }

  private static List<Item> inner(Item item) {
    if (item instanceof Item.Maybe maybe) {
      return maybe.items();
    }
    if (item instanceof Item.Some some) {
      return List.of(some.item());
    }
    return item instanceof Item.Not not ? List.of(not.item()) : List.of();
  }
}
