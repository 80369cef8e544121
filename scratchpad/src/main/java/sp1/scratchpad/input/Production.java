package sp1.scratchpad.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Cons;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/** One way to write a part of speech, and the template of the tree that it yields. */
record Production(Symbol part, List<Item> items, Object template, @Nullable Symbol leadingPart) {
  private static final Symbol FIRST_VALUE = Symbol.of("$1");

  Production(Symbol part, List<Item> items, Object template) {
    this(part, items, template, leadingPart(items));
  }

  /** The part of speech that must come first, if one must. */
  private static @Nullable Symbol leadingPart(List<Item> items) {
    for (Item item : items) {
      if (!(item instanceof Item.Not)) {
        return item instanceof Item.Part first ? first.name() : null;
      }
    }
    return null;
  }

  boolean isLeftRecursive() {
    return part.equals(leadingPart);
  }

  /** Whether its tree is just that of its only item. */
  boolean isAlias() {
    return FIRST_VALUE.equals(template) && items.size() == 1;
  }

  /** The tree, given the value of each item. */
  Object build(List<Object> values) {
    return fill(template, values);
  }

  private static Object fill(Object template, List<Object> values) {
    if (template instanceof Cons pair) {
      Object rest = fill(pair.cdr, values);
      return isReference(pair.car, '@')
          ? Lists.from(Lists.items(referent(pair.car, values)), rest)
          : new Cons(fill(pair.car, values), rest);
    }
    return isReference(template, '$') ? referent(template, values) : template;
  }

  private static boolean isReference(Object template, char mark) {
    return template instanceof Symbol name && name.name().charAt(0) == mark;
  }

  private static Object referent(Object reference, List<Object> values) {
    String name = reference.toString();
    return values.get(Integer.parseInt(name, 1, name.length(), 10) - 1);
  }
}
