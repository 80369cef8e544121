package sp1.scratchpad.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sp1.lisp.LispError;
import sp1.lisp.Symbol;
import sp1.scratchpad.input.Token.Kind;

/**
 * A new notation with dummies, as section 3 of the paper describes.
 *
 * @param notation what identifies it, whatever its dummies are called
 * @param part the part of speech that it extends
 * @param inverse how it prints, if it does
 */
record Extension(
    List<Item> notation, Symbol part, List<Production> productions, @Nullable Inverse inverse) {
  private static final Symbol SENTENCE = Symbol.of("SENTENCE");
  private static final Symbol STATEMENT = Symbol.of("STATEMENT");
  private static final Symbol ASSERTION = Symbol.of("ASSERTION");
  private static final Symbol RELATION = Symbol.of("RELATION");

  private static final Symbol PRIMITIVE = Symbol.of("PRIMITIVE");

  /** A primitive is tried as a form first, which must not hide a new notation for one of these. */
  private static final List<String> READ_AFTER_FORMS = List.of("VECTOR", "SET");

  /** The parts that a definition may be, narrowest first. */
  private static final List<String> PARTS =
      List.of(
          """
          FORM VECTOR SET PRIMITIVE OPERATOR-FORM PRIMARY FACTOR TERM SIGNED-TERM ALGEBRAIC \
          CONDITIONAL EXPRESSION ASSERTION NEGATION CONJUNCT BOOLEAN STATEMENT COMMAND"""
              .split(" ", -1));

  /** What a dummy of these types accepts besides. */
  private static final Map<Item, Item> WIDER =
      Map.of(part("EXPRESSION"), part("RELATION"), part("VARIABLE"), part("DESIGNATOR"));

  private static Item part(String name) {
    return new Item.Part(Symbol.of(name));
  }

  /** The items of a notation, given the part of speech of each dummy. */
  static List<Item> notation(List<Token> words, Map<String, Symbol> dummies) {
    List<Token> tokens = Lexer.resolveAngles(words);
    for (String dummy : dummies.keySet()) {
      if (tokens.stream().filter(token -> token.is(dummy)).count() != 1) {
        throw new LispError("THE DUMMY " + dummy + " MUST OCCUR EXACTLY ONCE IN THE NOTATION");
      }
    }
    if (tokens.size() == 1) {
      throw new LispError("A NOTATION MUST BE MORE THAN A DUMMY");
    }
    List<Item> items = new ArrayList<>();
    for (Token token : tokens) {
      Symbol part = dummies.get(token.text());
      items.add(part == null ? literal(token.text()) : new Item.Part(part));
    }
    return items;
  }

  private static Item literal(String text) {
    return switch (text) {
      case "<", "[" -> new Item.Angle("<");
      case ">", "]" -> new Item.Angle(">");
      default -> new Item.Literal(text);
    };
  }

  /** Reads the definition, which ends at {@code end}, as its narrowest part of speech. */
  static Extension define(
      Grammar grammar,
      List<Token> words,
      List<Token> definition,
      int end,
      Map<String, Symbol> dummies) {
    List<Item> notation = notation(words, dummies);
    if (definition.isEmpty()) {
      return ignored(grammar, notation);
    }
    List<String> texts = Lexer.resolveAngles(words).stream().map(Token::text).toList();
    Map<String, Symbol> dummyParts = new HashMap<>();
    dummies.forEach((name, part) -> dummyParts.put(itemNumber(texts, name), part));
    List<Token> marked = new ArrayList<>(definition);
    marked.replaceAll(
        token ->
            dummies.containsKey(token.text())
                ? new Token(
                    Kind.DUMMY, itemNumber(texts, token.text()), token.offset(), token.spaced())
                : token);
    Parser parser = new Parser(grammar, marked, end, dummyParts);
    Symbol lone = definition.size() == 1 ? dummies.get(definition.get(0).text()) : null;
    int narrowest = lone == null ? 0 : Math.max(0, PARTS.indexOf(lone.name()));
    for (String name : PARTS.subList(narrowest, PARTS.size())) {
      Object template = parser.whole(Symbol.of(name));
      if (template != null) {
        return attach(grammar, notation, Symbol.of(name), template, parser.whole(RELATION));
      }
    }
    throw parser.error();
  }

  /** A command that does nothing. A statement that ends it is never used, so it may be any text. */
  private static Extension ignored(Grammar grammar, List<Item> notation) {
    List<Item> items = new ArrayList<>(notation);
    if (items.get(items.size() - 1).equals(new Item.Part(STATEMENT))) {
      items.set(items.size() - 1, new Item.Remark());
    }
    return new Extension(
        notation, SENTENCE, readings(grammar, SENTENCE, items, Translator.NO_COMMAND), null);
  }

  private static String itemNumber(List<String> texts, String dummy) {
    return String.valueOf(texts.indexOf(dummy) + 1);
  }

  /** A notation that would make the grammar loop becomes a suffix of its first dummy's part. */
  private static Extension attach(
      Grammar grammar,
      List<Item> notation,
      Symbol defined,
      Object template,
      @Nullable Object relation) {
    Symbol part = defined.equals(ASSERTION) ? STATEMENT : defined;
    if (notation.get(0) instanceof Item.Part first && grammar.mayStartWith(first.name(), part)) {
      part = first.name();
    }
    List<Production> productions = readings(grammar, part, notation, template);
    if (READ_AFTER_FORMS.contains(part.name())) {
      productions.addAll(readings(grammar, PRIMITIVE, notation, template));
    }
    if (defined.equals(ASSERTION) && relation != null) {
      productions.addAll(readings(grammar, RELATION, notation, relation));
    }
    return new Extension(notation, part, productions, null);
  }

  /** This extension, for output too. Its notation is {@code words}, with the dummies named. */
  Extension printing(List<Token> words, Set<String> dummies) {
    return new Extension(notation, part, productions, Inverse.of(this, words, dummies));
  }

  /** The widest reading of the dummies first, then the literal one. */
  private static List<Production> readings(
      Grammar grammar, Symbol part, List<Item> notation, Object template) {
    List<Item> wide = new ArrayList<>(notation);
    wide.replaceAll(item -> WIDER.getOrDefault(item, item));
    if (wide.get(0) instanceof Item.Part first && grammar.mayStartWith(first.name(), part)) {
      wide.set(0, notation.get(0));
    }
    return new ArrayList<>(
        List.of(new Production(part, wide, template), new Production(part, notation, template)));
  }

  /** The part of speech as Table I names it. */
  String partName() {
    return switch (part.name()) {
      case "ALGEBRAIC", "CONDITIONAL", "BOOLEAN" -> part + " EXPRESSION";
      case "SIGNED-TERM" -> "SIGNED TERM";
      case "SENTENCE" -> "COMMENT";
      case "COMMAND" -> "ASSERTION";
      default -> part.name();
    };
  }
}
