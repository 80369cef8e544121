package sp1.scratchpad;

import java.util.List;
import java.util.function.Consumer;
import sp1.lisp.LispError;
import sp1.lisp.Lists;
import sp1.lisp.eval.Interpreter;

/** A small system of SCRATCHPAD's day, written in the same LISP and loaded only when it is run. */
public enum Neighbour {
  /** Tse's syntax-oriented translator. Its option is "record", for the analysis record, or none. */
  TRANSLATOR("sp1/scratchpad/neighbours/translator", "TRANSLATE-DECK"),

  /** De Bruijn's SEMIPAL 2. Its options are the two expressions to compare, or none. */
  SEMIPAL("sp1/scratchpad/neighbours/semipal", "CHECK-BOOK");

  private final String file;
  private final String function;

  Neighbour(String file, String function) {
    this.file = file;
    this.function = function;
  }

  /**
   * Calls the system's function with the lines of a text and the options, as lists of strings.
   *
   * @return whether it found no fault in the text
   */
  public boolean run(List<String> lines, List<String> options, Consumer<String> output) {
    Interpreter lisp = Preloading.evaluator().lisp;
    lisp.printTo(output);
    try {
      return lisp.run(
          () -> {
            lisp.require(file);
            return !Lists.isNil(lisp.call(function, Lists.from(lines), Lists.from(options)));
          });
    } catch (LispError error) {
      output.accept(Refusal.of(error).reply());
      return false;
    }
  }
}
