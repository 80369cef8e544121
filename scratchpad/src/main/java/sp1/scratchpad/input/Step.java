package sp1.scratchpad.input;

import org.jspecify.annotations.Nullable;

/** One command of a typed line, translated. */
public sealed interface Step {
  /** A command for the evaluator, in prefix form. */
  record Command(Object form) implements Step {}

  /** A syntax extension command: the translator that results, and the reply. */
  record Extend(Translator translator, String reply) implements Step {}

  /** A command of the 1974 language, and the translator that results if it adds syntax. */
  record Command1974(Object form, @Nullable Translator1974 translator) implements Step {}
}
