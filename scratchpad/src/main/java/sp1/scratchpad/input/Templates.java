package sp1.scratchpad.input;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/** Refuses a template that can be seen not to work, whatever its items read. */
final class Templates {
  /** The atoms of the system's own templates, among which are all the keywords there are. */
  private static final Set<Object> KNOWN =
      Translator.BASE.grammar().parts().stream()
          .flatMap(part -> Translator.BASE.grammar().productions(part).stream())
          .flatMap(production -> atoms(production.template()))
          .collect(Collectors.toSet());

  private Templates() {}

  private static Stream<Object> atoms(Object template) {
    return template instanceof Cons
        ? Lists.items(template).stream().flatMap(Templates::atoms)
        : Stream.of(template);
  }

  static void check(Production production) {
    if (isSplice(production.template())) {
      throw new LispError(MetaWriter.template(production.template()) + " MUST STAND IN A LIST");
    }
    check(production.template(), production.items());
  }

  private static void check(Object template, List<Item> items) {
    if (template instanceof Cons node) {
      List<Object> elements = Lists.items(node);
      elements.forEach(element -> check(element, items));
      if (elements.stream().noneMatch(Templates::isSplice)) {
        TreeCheck.checkCount(node);
      }
    } else if (template instanceof Symbol name) {
      if (name.isKeyword() && !KNOWN.contains(name)) {
        throw new LispError("THERE IS NO KEYWORD " + name);
      }
      if (isSplice(name) || name.name().startsWith("$")) {
        checkReference(name, items);
      }
    }
  }

  private static void checkReference(Symbol reference, List<Item> items) {
    long number = Long.parseLong(reference.name().substring(1));
    if (number < 1 || number > items.size()) {
      throw new LispError("THE PRODUCTION HAS NO ITEM $" + number);
    }
    if (isSplice(reference) && isWord(items.get((int) number - 1))) {
      throw new LispError("$" + number + " IS NOT A LIST, SO IT CANNOT BE SPLICED");
    }
  }

  private static boolean isWord(Item item) {
    return item instanceof Item.Literal
        || item instanceof Item.Angle
        || item instanceof Item.Terminal;
  }

  private static boolean isSplice(Object template) {
    return template instanceof Symbol name && name.name().startsWith("@");
  }
}
