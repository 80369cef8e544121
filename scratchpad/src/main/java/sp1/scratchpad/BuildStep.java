package sp1.scratchpad;

import sp1.build.InterruptibleRings;
import sp1.lisp.compiler.Build;

/** What Maven runs on this module's folder of classes. It is not in the jar. */
public final class BuildStep {
  private BuildStep() {}

  public static void main(String[] arguments) {
    InterruptibleRings.copyTo(arguments[0]);
    Build.compile(arguments[0], "sp1/scratchpad/", () -> new Evaluator().lisp);
  }
}
