package sp1.scratchpad.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Attention;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Numbers;
import sp1.lisp.Symbol;
import sp1.scratchpad.input.Token.Kind;

/** Reads tokens by a grammar: ordered choice, with each part remembered at each position. */
final class Parser {
  /** A tree, and the index of the token after it. */
  record Match(Object tree, int end) {}

  /** What one part of speech has been found to be at each token, and how deep in itself it is. */
  private static final class Readings {
    final @Nullable Match[] matches;
    int depth;

    Readings(int tokens) {
      matches = new Match[tokens];
    }
  }

  private static final int MAX_NESTING = 4_000;
  private static final Match FAILURE = new Match(Symbol.NIL, -1);
  private static final Symbol PRIMITIVE = Symbol.of("PRIMITIVE");

  /** The variable NIL needs a symbol other than the empty list. */
  private static final Symbol VARIABLE_NIL = Symbol.of("nil");

  private final Grammar grammar;
  private final List<Token> tokens;
  private final Map<String, Symbol> dummyParts;
  private final Map<Symbol, Readings> remembered = new HashMap<>();
  private final List<Item> expected = new ArrayList<>();
  private int furthest;
  private int lookaheads;

  /**
   * Prepares to read {@code words}, which end at {@code endOffset} in their line.
   *
   * @param dummyParts the part of speech of each dummy token, by its text
   */
  Parser(Grammar grammar, List<Token> words, int endOffset, Map<String, Symbol> dummyParts) {
    this(grammar, dummyParts, Lexer.resolveAngles(words), endOffset);
  }

  /** For words whose script brackets have been told from relators already. */
  static Parser ofResolved(Grammar grammar, List<Token> words, int endOffset) {
    return new Parser(grammar, Map.of(), new ArrayList<>(words), endOffset);
  }

  private Parser(
      Grammar grammar, Map<String, Symbol> dummyParts, List<Token> resolved, int endOffset) {
    this.grammar = grammar;
    this.dummyParts = dummyParts;
    tokens = resolved;
    tokens.add(new Token(Kind.END, "", endOffset, true));
  }

  Token token(int index) {
    return tokens.get(index);
  }

  /** The tree, if all the tokens are one {@code part}. */
  @Nullable Object whole(Symbol part) {
    Match match = part(part, 0);
    return match != null && isEnd(match.end()) ? match.tree() : null;
  }

  /** The next command of a line, after any semicolons, or null at the end of the line. */
  @Nullable Match sentence(int start, Supplier<SyntaxError> error) {
    int next = start;
    while (!isEnd(next)) {
      if (!token(next).is(";")) {
        Match match = part(Symbol.of("SENTENCE"), next);
        if (match == null || !(token(match.end()).is(";") || isEnd(match.end()))) {
          throw error.get();
        }
        return match;
      }
      next++;
    }
    return null;
  }

  boolean isEnd(int index) {
    if (token(index).kind() == Kind.END) {
      return true;
    }
    expect(new Item.Terminal(Kind.END), index);
    return false;
  }

  /** The error at the furthest token that anything failed to accept. */
  SyntaxError error() {
    String cause = Diagnosis.of(tokens, furthest, expected);
    return new SyntaxError(token(furthest).offset(), cause, Advice.on(tokens, furthest, cause));
  }

  /** The same error, with advice that holds for the language of 1974. */
  SyntaxError errorOf1974() {
    String cause = Diagnosis.of(tokens, furthest, expected);
    return new SyntaxError(token(furthest).offset(), cause, Advice.of1974(tokens, furthest, cause));
  }

  @Nullable Match part(Symbol part, int start) {
    Readings readings = remembered.get(part);
    if (readings == null) {
      readings = new Readings(tokens.size());
      remembered.put(part, readings);
    }
    Match match = readings.matches[start];
    if (match == null) {
      Attention.poll();
      if (readings.depth++ > MAX_NESTING) {
        throw LispError.limit("AN EXPRESSION MAY NEST AT MOST " + MAX_NESTING + " DEEP");
      }
      readings.matches[start] = FAILURE;
      Match seed = seed(part, start);
      match = seed == null ? FAILURE : grow(part, seed);
      readings.matches[start] = match;
      readings.depth--;
    }
    return match.end() < 0 ? null : match;
  }

  private @Nullable Match seed(Symbol part, int start) {
    for (Production production : grammar.productions(part)) {
      Match match = production.isLeftRecursive() ? null : rest(production, null, start);
      if (match != null) {
        return match;
      }
    }
    Token token = token(start);
    boolean standsIn =
        token.kind() == Kind.DUMMY
            && (part.equals(PRIMITIVE) || part.equals(dummyParts.get(token.text())));
    return standsIn ? new Match(Symbol.of("$" + token.text()), start + 1) : null;
  }

  /** Applies the left-recursive productions for as long as one fits. */
  private Match grow(Symbol part, Match seed) {
    Match longest = seed;
    List<Production> productions = grammar.productions(part);
    int next = 0;
    while (next < productions.size()) {
      Production production = productions.get(next++);
      Match longer =
          production.isLeftRecursive() ? rest(production, longest.tree(), longest.end()) : null;
      if (longer != null && longer.end() > longest.end()) {
        longest = longer;
        next = 0;
      }
    }
    return longest;
  }

  /**
   * Reads a production, whose first item has been read already if its tree is given. Most fail at
   * once or only pass a tree on, and nothing is built for those.
   */
  private @Nullable Match rest(Production production, @Nullable Object first, int start) {
    List<Item> items = production.items();
    int read = first == null ? 0 : 1;
    Match next = read < items.size() ? item(items.get(read), start) : null;
    if (read < items.size() && (next == null || production.isAlias())) {
      return next;
    }
    List<Object> values = new ArrayList<>(items.size());
    if (first != null) {
      values.add(first);
    }
    if (next != null) {
      values.add(next.tree());
    }
    int end = sequence(items, values, next == null ? start : next.end());
    return end < 0 ? null : new Match(production.build(values), end);
  }

  /** Reads the items that have no value yet. Returns where they end, or -1. */
  private int sequence(List<Item> items, List<Object> values, int start) {
    int position = start;
    while (values.size() < items.size()) {
      Match match = item(items.get(values.size()), position);
      if (match == null) {
        return -1;
      }
      values.add(match.tree());
      position = match.end();
    }
    return position;
  }

  private @Nullable Match item(Item item, int start) {
    if (item instanceof Item.Part part) {
      return part(part.name(), start);
    }
    if (item instanceof Item.Maybe maybe) {
      List<Object> values = new ArrayList<>();
      int end = sequence(maybe.items(), values, start);
      return end < 0 ? new Match(Symbol.NIL, start) : new Match(values.get(values.size() - 1), end);
    }
    if (item instanceof Item.Some some) {
      return some(some, start);
    }
    if (item instanceof Item.Not not) {
      lookaheads++;
      Match unwanted = item(not.item(), start);
      lookaheads--;
      return unwanted == null ? new Match(Symbol.NIL, start) : null;
    }
    return item instanceof Item.Remark ? remark(start) : terminal(item, start);
  }

  private Match remark(int start) {
    int end = start;
    while (token(end).kind() != Kind.END && !token(end).is(";")) {
      end++;
    }
    return new Match(Symbol.NIL, end);
  }

  private @Nullable Match some(Item.Some some, int start) {
    List<Object> trees = new ArrayList<>();
    int end = start;
    Match next = item(some.item(), start);
    while (next != null) {
      trees.add(next.tree());
      end = next.end();
      next = item(some.separator(), end) == null ? null : item(some.item(), end + 1);
    }
    return trees.isEmpty() ? null : new Match(Lists.from(trees), end);
  }

  private @Nullable Match terminal(Item item, int index) {
    Token token = token(index);
    if ((item instanceof Item.Literal literal && token.is(literal.text()))
        || (item instanceof Item.Angle angle && angle.fits(token))) {
      return new Match(Symbol.TRUE, index + 1);
    }
    if (item instanceof Item.Terminal terminal && token.kind() == terminal.kind()) {
      return new Match(value(token), index + 1);
    }
    expect(item, index);
    return null;
  }

  private void expect(Item item, int index) {
    if (lookaheads > 0 || index < furthest) {
      return;
    }
    if (index > furthest) {
      expected.clear();
      furthest = index;
    }
    expected.add(item);
  }

  private static Object value(Token token) {
    return switch (token.kind()) {
      case NAME -> token.is("NIL") ? VARIABLE_NIL : Symbol.of(token.text());
      case NUMBER -> number(token.text());
      default -> token;
    };
  }

  /** A decimal is read exactly, as a quotient. */
  private static Object number(String digits) {
    int point = digits.indexOf('.');
    Object whole = Numbers.of(Numbers.parse(digits.replace(".", "")));
    return point < 0
        ? whole
        : Lists.list(Symbol.of("/"), whole, Numbers.expt(10L, digits.length() - point - 1L));
  }
}
