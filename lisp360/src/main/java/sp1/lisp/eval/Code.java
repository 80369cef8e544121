package sp1.lisp.eval;

/** An analysed lambda expression. */
final class Code {
  final Parameters parameters;
  final Node body;
  final int frameSize;

  /** The number of parameters if all are required, else -1. */
  final int fixedCount;

  /** The slots that receive a closure's captured variables. */
  final int[] capturedSlots;

  Code(Parameters parameters, Node body, int frameSize, int[] capturedSlots) {
    this.parameters = parameters;
    this.body = body;
    this.frameSize = frameSize;
    this.capturedSlots = capturedSlots;
    this.fixedCount = parameters.required() == parameters.most() ? parameters.required() : -1;
  }
}
