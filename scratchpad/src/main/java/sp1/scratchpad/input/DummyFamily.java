package sp1.scratchpad.input;

import static sp1.lisp.Lists.car;
import static sp1.lisp.Lists.isHeaded;
import static sp1.lisp.Lists.isNil;
import static sp1.lisp.Lists.items;
import static sp1.lisp.Lists.list;
import static sp1.lisp.Lists.nth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import sp1.lisp.Cons;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.Symbol;

/**
 * A run of dummies in the string of a SYNTAX command, such as s&lt;1&gt;;...;s&lt;n&gt;. It stands
 * for one or more phrases with a separator between them.
 *
 * @param word the text of the one token that takes the place of the run
 * @param run the trees that the run is read as in the meaning
 */
record DummyFamily(String word, String separator, List<Object> run) {
  static final String ELLIPSIS = "...";

  private static final Symbol DOTS = Symbol.of(":DOTS");
  private static final Symbol FORM = Symbol.of(":FORM");
  private static final Set<String> CHAINS = Set.of("+", "*");

  /** The tokens of a member such as s&lt;1&gt;, and of a whole run. */
  private static final int MEMBER = 4;

  private static final int RUN = 2 * MEMBER + 3;

  /** The word for a family, which is declared as the list of its name. */
  static String word(Object declared) {
    return car(declared) + "<1>," + ELLIPSIS + "," + car(declared) + "<N>";
  }

  /** In a notation with no other dummy, a lone ellipsis stands for expressions between commas. */
  static boolean isNameless(List<Token> words, Object declarations) {
    return isNil(declarations) && words.stream().filter(word -> word.is(ELLIPSIS)).count() == 1;
  }

  /**
   * The words with one token for the run of each declared family, which is added to {@code found}.
   */
  static List<Token> gathered(
      List<Token> words, Object declarations, Translator1974 translator, List<DummyFamily> found) {
    if (isNameless(words, declarations)) {
      found.add(new DummyFamily(ELLIPSIS, ",", List.of(DOTS)));
    }
    List<Object> declared =
        items(declarations).stream().flatMap(group -> Lists.operands(group).stream()).toList();
    List<Token> gathered = new ArrayList<>(words);
    for (int i = 0; i + RUN <= gathered.size(); i++) {
      List<Token> run = gathered.subList(i, i + RUN);
      Object name = list(Symbol.of(run.get(0).text()));
      if (declared.contains(name) && isRun(run)) {
        Object first = translator.parser(run.subList(0, MEMBER), 0).whole(Symbol.of("FORM"));
        Object last = translator.parser(run.subList(RUN - MEMBER, RUN), 0).whole(Symbol.of("FORM"));
        if (first != null && last != null) {
          found.add(
              new DummyFamily(word(name), run.get(MEMBER).text(), List.of(first, DOTS, last)));
          run.set(0, new Token(Token.Kind.NAME, word(name), run.get(0).offset(), true));
          run.subList(1, RUN).clear();
        }
      }
    }
    return gathered;
  }

  private static boolean isRun(List<Token> run) {
    return run.get(MEMBER + 1).is(ELLIPSIS)
        && run.get(MEMBER + 2).is(run.get(MEMBER).text())
        && run.get(RUN - MEMBER).is(run.get(0).text());
  }

  /** The meaning with {@code splice} for each run. It may not speak of the family otherwise. */
  Object spliced(Object meaning, Symbol splice) {
    Object spliced = withSplice(meaning, splice);
    if (run.size() > 1 && holds(spliced, this::isMemberOrCount)) {
      throw new LispError("THE MEANING MAY USE A FAMILY OF DUMMIES ONLY AS ITS WHOLE RUN");
    }
    return spliced;
  }

  private boolean isMemberOrCount(Object tree) {
    Object last = run.get(2);
    return tree instanceof Symbol
        ? tree.equals(car(car(nth(last, 2))))
        : isHeaded(tree, FORM) && nth(tree, 1).equals(nth(last, 1)) && !isNil(nth(tree, 2));
  }

  private Object withSplice(Object tree, Symbol splice) {
    if (!(tree instanceof Cons node)) {
      return tree;
    }
    List<Object> parts = items(node);
    if (CHAINS.contains(node.car.toString()) && isHeaded(nth(node, 1), node.car)) {
      parts.addAll(1, Lists.operands(parts.remove(1)));
    }
    for (int at; (at = Collections.indexOfSubList(parts, run)) >= 0; ) {
      parts.subList(at, at + run.size()).clear();
      parts.add(at, splice);
    }
    parts.replaceAll(part -> withSplice(part, splice));
    return Lists.from(parts);
  }

  static boolean isSplicedIn(Object template) {
    return holds(template, part -> part instanceof Symbol name && name.name().startsWith("@"));
  }

  private static boolean holds(Object tree, Predicate<Object> wanted) {
    return wanted.test(tree)
        || (tree instanceof Cons && items(tree).stream().anyMatch(part -> holds(part, wanted)));
  }
}
