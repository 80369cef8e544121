package sp1.web;

/** The classes that the LISP files were compiled into. */
public final class Compiled {
  private Compiled() {}

  /** Initialises the one with this name, if there is one. The build writes this method. */
  static native boolean initialise(String className);
}
