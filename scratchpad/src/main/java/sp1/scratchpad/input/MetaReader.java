package sp1.scratchpad.input;

import static sp1.lisp.Lists.car;
import static sp1.lisp.Lists.nth;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;
import sp1.scratchpad.input.Token.Kind;

/** From the META notation to productions. The notation can be altered, so no tree is trusted. */
final class MetaReader {
  private static final Symbol META = Symbol.of("META");

  /** What is one word here, though the lexer takes it for several. */
  private static final Pattern COMPOUND =
      Pattern.compile("\\p{L}[\\p{L}\\d]*+(?:-[\\p{L}\\d]++)++|[<>]=");

  private MetaReader() {}

  /** The tree of what follows )META. */
  static Object command(Grammar grammar, String text) {
    Parser parser = Parser.ofResolved(grammar, words(text), text.length());
    Object tree = parser.whole(META);
    if (tree == null) {
      throw parser.error();
    }
    return tree;
  }

  private static List<Token> words(String text) {
    List<Token> words = new ArrayList<>();
    Matcher compound = COMPOUND.matcher(text);
    int end = 0;
    for (Token token : Lexer.tokens(text, 0)) {
      if (token.offset() >= end) {
        boolean joins = compound.region(token.offset(), text.length()).lookingAt();
        Token word = joins ? token.withText(compound.group()) : token;
        words.add(word);
        end = word.offset() + word.text().length();
      }
    }
    return words;
  }

  static Symbol name(Object tree) {
    if (tree instanceof Symbol name && TreeCheck.isName(name)) {
      return name;
    }
    throw malformed("A NAME");
  }

  static List<Production> productions(Symbol part, Object trees) {
    return Lists.items(trees).stream()
        .map(tree -> new Production(part, items(car(tree)), template(nth(tree, 1))))
        .toList();
  }

  private static List<Item> items(Object trees) {
    if (!(trees instanceof Cons)) {
      throw malformed("A LIST OF ITEMS");
    }
    return Lists.items(trees).stream().map(MetaReader::item).toList();
  }

  private static Item item(Object tree) {
    if (tree instanceof Token string) {
      return literal(string.text());
    }
    if (!(tree instanceof Cons node)) {
      return new Item.Part(name(tree));
    }
    Object first = nth(node, 1);
    return switch (node.car.toString()) {
      case ":META-TOKEN" -> new Item.Terminal(kind(first));
      case ":META-SCRIPT" -> new Item.Literal(first.equals(Symbol.of("OPEN")) ? "[" : "]");
      case ":META-ANGLE" -> new Item.Angle(first.equals(Symbol.of("<")) ? "<" : ">");
      case ":META-MAYBE" -> new Item.Maybe(items(first));
      case ":META-SOME" -> new Item.Some(item(first), separator(item(nth(node, 2))));
      case ":META-NOT" -> new Item.Not(item(first));
      default -> throw malformed("AN ITEM");
    };
  }

  private static Kind kind(Object tree) {
    return switch (tree.toString()) {
      case "NAME" -> Kind.NAME;
      case "NUMBER" -> Kind.NUMBER;
      case "STRING" -> Kind.STRING;
      default -> throw malformed("A KIND OF WORD");
    };
  }

  private static Item literal(String quoted) {
    String text = quoted.substring(1, quoted.length() - 1).strip();
    if (Lexer.resolveAngles(Lexer.tokens(text, 0)).size() != 1) {
      throw new LispError(quoted + " IS NOT ONE WORD OR SIGN");
    }
    return new Item.Literal(text);
  }

  private static Item separator(Item item) {
    if (item instanceof Item.Literal || item instanceof Item.Angle) {
      return item;
    }
    throw new LispError("A SEPARATOR MUST BE ONE WORD OR SIGN IN QUOTES");
  }

  private static Object template(Object tree) {
    if (tree instanceof Token) {
      throw malformed("A TEMPLATE");
    }
    if (!(tree instanceof Cons node)) {
      return tree;
    }
    Object first = nth(node, 1);
    return switch (node.car.toString()) {
      case ":META-VALUE" -> reference("$", first);
      case ":META-SPLICE" -> reference("@", first);
      case ":META-KEYWORD" -> Symbol.of(":" + name(first).name().toUpperCase(Locale.ROOT));
      case ":META-LIST" -> templates(first);
      case "/" -> new Cons(node.car, templates(node.cdr));
      default -> throw malformed("A TEMPLATE");
    };
  }

  private static Object templates(Object trees) {
    return Lists.from(Lists.items(trees).stream().map(MetaReader::template).toList());
  }

  private static Symbol reference(String mark, Object number) {
    if (!(number instanceof Long)) {
      throw new LispError("$ NEEDS THE NUMBER OF AN ITEM");
    }
    return Symbol.of(mark + number);
  }

  private static LispError malformed(String wanted) {
    return new LispError("THE ALTERED META NOTATION DID NOT YIELD " + wanted);
  }
}
