package sp1.scratchpad.input;

/** One command of a typed line, translated. */
public sealed interface Step {
  /** A command for the evaluator, in prefix form. */
  record Command(Object form) implements Step {}

  /** A syntax extension command: the translator that results, and the reply. */
  record Extend(Translator translator, String reply) implements Step {}
}
