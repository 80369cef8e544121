package sp1.scratchpad.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/** One element of a production. */
sealed interface Item {
  /** A given word or sign. */
  record Literal(String text) implements Item {}

  /** A sign of a notation, which may have been taken for a bracket of scripts or for a relator. */
  record Angle(String sign) implements Item {
    boolean fits(Token token) {
      return token.is(sign) || token.is(sign.equals("<") ? "[" : "]");
    }
  }

  /** Any token of a kind. */
  record Terminal(Token.Kind kind) implements Item {}

  /** A part of speech. */
  record Part(Symbol name) implements Item {}

  /** The value of the last item, or NIL if the items are absent. */
  record Maybe(List<Item> items) implements Item {}

  /** A list of one or more. */
  record Some(Item item, Item separator) implements Item {}

  /** Fits, without reading anything, where its item does not. */
  record Not(Item item) implements Item {}

  /** Whatever stands before the next semicolon, or the end of the line. */
  record Remark() implements Item {}

  /** From the notation of the grammar file. */
  static Item of(Object notation) {
    if (notation instanceof String text) {
      return new Literal(text.toUpperCase(Locale.ROOT));
    }
    if (notation instanceof Symbol name) {
      return name.isKeyword()
          ? new Terminal(Token.Kind.valueOf(name.name().substring(1)))
          : new Part(name);
    }
    List<Item> items = allOf(Lists.cdr(notation));
    return switch (Lists.car(notation).toString()) {
      case "MAYBE" -> new Maybe(items);
      case "SOME" -> new Some(items.get(0), items.get(1));
      case "ANGLE" -> new Angle(Lists.nth(notation, 1).toString());
      case "NOT" -> new Not(items.get(0));
      default -> throw new IllegalArgumentException("not a grammar item: " + notation);
    };
  }

  static List<Item> allOf(Object notations) {
    List<Item> items = new ArrayList<>();
    for (Object notation : Lists.items(notations)) {
      items.add(of(notation));
    }
    return items;
  }
}
