package sp1.terminal.model;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;
import sp1.terminal.model.Keyboard.Substitution;

/** What the ball strikes for each modern key, which depends on the language that is being typed. */
public final class Layout {
  public static final Layout OF_1971 = new Layout(Keyboard.SUBSTITUTIONS);

  public static final Layout OF_1974 =
      OF_1971.with(
          List.of(
              new Substitution("{", "(."),
              new Substitution("}", ".)"),
              new Substitution("[", "(/"),
              new Substitution("]", "/)"),
              new Substitution("μµ", "%"),
              new Substitution("→", " -> "),
              new Substitution("←", " <- "),
              new Substitution("↔", " <-> "),
              new Substitution("∉", " not in "),
              new Substitution("∪", " union "),
              new Substitution("∩", " intersect "),
              new Substitution("⊆", " subset "),
              new Substitution("∀", "all"),
              new Substitution("∃", "some")));

  /** A root sign before a lone number or name, where there is no doubt how far it reaches. */
  private static final Pattern SIMPLE_ROOT =
      Pattern.compile(
          "√ *+(-? *+(?:[0-9.]++|π|[A-Za-z][A-Za-z0-9]*+))(?!,\\d{3}|[<\\[A-Za-z0-9π@]| *([(^{"
              + DeadKeys.POWERS
              + "]|\\*\\*))");

  private final List<Substitution> substitutions;

  private Layout(List<Substitution> substitutions) {
    this.substitutions = substitutions;
  }

  /** This layout, with some substitutions added or replaced. */
  private Layout with(List<Substitution> changes) {
    List<String> changed = changes.stream().map(Substitution::keys).toList();
    Stream<Substitution> kept = substitutions.stream().filter(old -> !changed.contains(old.keys()));
    return new Layout(Stream.concat(changes.stream(), kept).toList());
  }

  public List<Substitution> substitutions() {
    return substitutions;
  }

  /** What a key strikes; null if it is not on the ball and has no substitute. */
  @Nullable String struck(int key) {
    String struck = struckAlone(key);
    String pressed = struck == null ? DeadKeys.pressedFor(key) : null;
    return pressed == null
        ? struck
        : pressed.chars().mapToObj(this::shown).collect(Collectors.joining());
  }

  /** As {@link #struck}, but null also for what only a dead key makes. */
  @Nullable String struckAlone(int key) {
    if (Ball.prints(key)) {
      return Character.toString(key);
    }
    if (key == '\t' || Character.isSpaceChar(key)) {
      return " ";
    }
    for (Substitution substitution : substitutions) {
      if (substitution.keys().indexOf(key) >= 0) {
        return substitution.struck();
      }
    }
    return null;
  }

  public boolean accepts(int key) {
    return struck(key) != null;
  }

  /** The index of the first key that is not accepted, or -1. */
  public int firstForeign(String keys) {
    for (int i = 0; i < keys.length(); i++) {
      if (!accepts(keys.charAt(i))) {
        return i;
      }
    }
    return -1;
  }

  /** The text that the keys leave on the paper, with a question mark for each foreign one. */
  public String strike(String typed) {
    if (typed.chars().allMatch(Ball::prints)) {
      return typed;
    }
    String keys = SIMPLE_ROOT.matcher(DeadKeys.arranged(typed)).replaceAll("√($1)");
    StringBuilder paper = new StringBuilder(keys.length());
    int previous = ' ';
    for (int i = 0; i < keys.length(); i = keys.offsetByCodePoints(i, 1)) {
      paper.append(after(previous, keys.codePointAt(i)));
      previous = keys.codePointAt(i);
    }
    return paper.toString();
  }

  private String shown(int key) {
    return Objects.requireNonNullElse(struck(key), "?");
  }

  /**
   * What a key strikes after another. A substituted word is parted from its neighbour by one blank,
   * where it needs one, and raised keys make one exponent.
   */
  String after(int previous, int key) {
    String before = shown(previous);
    String struck = shown(key);
    char last = before.charAt(before.length() - 1);
    if (DeadKeys.isRaised(previous) && DeadKeys.isRaised(key)) {
      boolean tower = Character.isLetter(last) && Character.isDigit(struck.charAt(2));
      return tower ? struck : Strings.CS.removeStart(struck, "**");
    }
    if (before.length() == 1 && struck.length() == 1) {
      return struck;
    }
    if (last == ' ') {
      return struck.stripLeading();
    }
    boolean joins = Character.isLetterOrDigit(last) && Character.isLetterOrDigit(struck.charAt(0));
    return joins && !continuesWord(previous, last, key) ? " " + struck : struck;
  }

  /** A number or a name that began under a dead key goes on, as in 2²0. */
  private static boolean continuesWord(int previous, char last, int key) {
    return DeadKeys.pressedFor(previous) != null
        && Ball.prints(key)
        && (Character.isLetter(last) || Character.isDigit(key));
  }
}
