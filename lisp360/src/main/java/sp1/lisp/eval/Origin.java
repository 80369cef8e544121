package sp1.lisp.eval;

import sp1.lisp.LispError;

/** Who wrote a piece of code. That decides whose definitions its names stand for. */
enum Origin {
  /** The built-ins, the prelude and the dialects. No program can change what they call. */
  SYSTEM,
  /**
   * A program that ships with the LISP. A user may redefine its functions, but not the system's.
   */
  APPLICATION,
  /** What the user types or loads. */
  PROGRAM;

  static Origin ofFile(String path) {
    return path.startsWith("sp1/lisp/") ? SYSTEM : APPLICATION;
  }

  /** The error, with a note that it arose in a function of this origin. */
  LispError placed(LispError error, String function) {
    return this == SYSTEM ? error.inSystemFunction(function) : error.inFunction(function);
  }
}
