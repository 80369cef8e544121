package sp1.scratchpad;

import java.util.List;
import java.util.Optional;

/** A node of the tree that prints, which knows the numbers by which alter reaches it. */
public interface Formula {
  /** The head of the tree, or "" for an atom. */
  String operator();

  Precedence precedence();

  /** The formula as one line of input. */
  String linear();

  /** Input with the exact value of a part that alter numbers, however the part is shown. */
  default String source() {
    return linear();
  }

  /** The year of the language in which the pen must type. */
  default int language() {
    return 1971;
  }

  /** Whether this is literal text, such as a piece of a spelled form. */
  boolean isText();

  /** The name of a form, without the marks of its scripts. */
  String name();

  /** How many operands of a form are subscripts, superscripts, and the same two before it. */
  List<Integer> scriptCounts();

  /** The arguments of alter for this part, if it is one. The whole has none. */
  Optional<List<Integer>> path();

  List<Formula> operands();
}
