package sp1.scratchpad.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/**
 * An extension read from right to left: what to look for in a reply, and how to write it.
 *
 * @param pattern the definition in prefix form
 * @param texts what stands before each dummy, and after the last
 * @param dummies in the order in which the notation has them
 * @param part the part of speech that the notation extends
 */
public record Inverse(Object pattern, List<String> texts, List<Dummy> dummies, Symbol part) {
  /** The symbol that marks a dummy in the pattern, and the part of speech that it takes. */
  public record Dummy(Symbol mark, Symbol part) {}

  /** The operators, besides forms, whose operands keep their places in a reply. */
  private static final Set<String> STEADY =
      Set.of("**", "//", ":DF", ":INT", ":SUM", ":PROD", ":VECTOR");

  /** Refuses an extension whose definition could not be recognized in a reply. */
  static Inverse of(Extension extension, List<Token> words, Set<String> names) {
    List<Dummy> dummies = new ArrayList<>();
    for (int i = 0; i < extension.notation().size(); i++) {
      if (extension.notation().get(i) instanceof Item.Part slot) {
        dummies.add(new Dummy(Symbol.of("$" + (i + 1)), slot.name()));
      }
    }
    Object pattern = asPrinted(PrefixForm.of(extension.productions().get(0).template()));
    if (!(pattern instanceof Cons) || !isRecognizable(pattern)) {
      throw new LispError(
          "A NOTATION THAT PRINTS MUST STAND FOR A FORM, POWER, VECTOR OR OPERATOR FORM, WITH NO"
              + " DUMMY IN A SUM, PRODUCT OR RELATION, WHICH REPLIES REARRANGE. USE =");
    }
    Inverse inverse = new Inverse(pattern, texts(words, names), dummies, extension.part());
    if (!dummies.stream().allMatch(dummy -> marks(pattern).contains(dummy.mark()))) {
      throw new LispError("A NOTATION THAT PRINTS MUST USE EVERY DUMMY IN ITS DEFINITION. USE =");
    }
    return inverse;
  }

  /** A prefix form with each square root as the power that a reply shows for it. */
  public static Object asPrinted(Object form) {
    if (!(form instanceof Cons node)) {
      return form;
    }
    List<Object> operands = Lists.operands(node).stream().map(Inverse::asPrinted).toList();
    return node.car.toString().equals("SQRT") && operands.size() == 1
        ? Lists.list(Symbol.of("**"), operands.get(0), Lists.list(Symbol.of("/"), 1L, 2L))
        : new Cons(node.car, Lists.from(operands));
  }

  /** What each dummy stands for, in their order, if the tree is an instance of the definition. */
  public @Nullable List<Object> operandsIn(Object tree) {
    Map<Object, Object> found = new HashMap<>();
    return fits(pattern, tree, found)
        ? dummies.stream().map(dummy -> found.getOrDefault(dummy.mark(), Symbol.NIL)).toList()
        : null;
  }

  private static boolean fits(Object pattern, Object tree, Map<Object, Object> found) {
    if (isMark(pattern)) {
      return found.computeIfAbsent(pattern, mark -> tree).equals(tree);
    }
    if (pattern instanceof Cons wanted && tree instanceof Cons given) {
      return fits(wanted.car, given.car, found) && fits(wanted.cdr, given.cdr, found);
    }
    return pattern.equals(tree);
  }

  private static boolean isMark(Object pattern) {
    return pattern instanceof Symbol name && name.name().startsWith("$");
  }

  private static List<Object> marks(Object pattern) {
    if (pattern instanceof Cons node) {
      return Lists.items(node).stream().flatMap(part -> marks(part).stream()).toList();
    }
    return isMark(pattern) ? List.of(pattern) : List.of();
  }

  private static boolean isRecognizable(Object pattern) {
    if (!(pattern instanceof Cons node) || marks(node).isEmpty()) {
      return true;
    }
    String head = node.car.toString();
    return (Character.isLetter(head.charAt(0)) || STEADY.contains(head))
        && Lists.operands(node).stream().allMatch(Inverse::isRecognizable);
  }

  /** The words between the dummies, with a blank wherever the user left one. */
  private static List<String> texts(List<Token> words, Set<String> names) {
    List<String> texts = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      Token word = words.get(i);
      text.append(i > 0 && word.spaced() ? " " : "");
      if (names.contains(word.text())) {
        texts.add(text.toString());
        text.setLength(0);
      } else {
        text.append(word.text());
      }
    }
    texts.add(text.toString());
    return texts;
  }
}
