package sp1.terminal.display;

import java.util.Optional;
import java.util.function.Predicate;
import sp1.scratchpad.Formula;

/** A 2250, in a window or on a web page. */
public interface Display {
  /** Where one is to be had. */
  interface Source {
    /** One whose pen offers its lines to the typewriter, unless there is no screen for it. */
    Optional<? extends Display> connect(Predicate<String> typewriter);
  }

  /** Shows it, also after the user has closed it. */
  void open();

  /** Draws a new value, or nothing for an empty workspace. */
  void follow(Optional<Formula> value);

  void close();
}
