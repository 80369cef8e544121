package sp1.scratchpad;

import sp1.lisp.compiler.Build;

/** What Maven runs on this module's folder of classes. It is not in the jar. */
public final class BuildStep {
  private BuildStep() {}

  public static void main(String[] arguments) {
    Build.copyWithPolling(arguments[0], "cc/redberry/rings/poly/", "cc/redberry/rings/Rings.class");
    Build.compile(arguments[0], "sp1/scratchpad/", () -> new Evaluator().lisp);
  }
}
