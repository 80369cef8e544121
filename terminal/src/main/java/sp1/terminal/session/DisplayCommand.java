package sp1.terminal.session;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import sp1.lisp.Attention;
import sp1.scratchpad.Outcome;
import sp1.scratchpad.Scratchpad;
import sp1.scratchpad.Stopped;
import sp1.terminal.display.Picture;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.Shelf;

/**
 * The command )display. Nothing goes on the paper, so that a log is the same with a display and
 * without one.
 */
record DisplayCommand(Scratchpad scratchpad, Consumer<String> notices) {
  /** The {@code opener} answers whether there is a display to open the 2250 on. */
  Outcome open(BooleanSupplier opener) {
    if (!opener.getAsBoolean()) {
      notices.accept("There is no display here. )display FILE.svg writes the picture.");
    }
    return Outcome.DONE;
  }

  Outcome write(String name, Shelf shelf) {
    try {
      if (!name.toLowerCase(Locale.ROOT).endsWith(".svg")) {
        throw new FileProblem(name, "the name of a picture ends in .svg");
      }
      String drawing =
          scratchpad
              .withinLimits(() -> scratchpad.formula().map(value -> new Picture(value).svg()))
              .orElseThrow(() -> new FileProblem(name, "there is no value to draw"));
      notices.accept(shelf.save(name, drawing, "the picture"));
      return Outcome.DONE;
    } catch (FileProblem problem) {
      return notWritten(name, problem.reason());
    } catch (Stopped stopped) {
      return notWritten(name, String.valueOf(stopped.getMessage()).toLowerCase(Locale.ROOT));
    } catch (Attention attention) {
      return Outcome.INTERRUPTED;
    }
  }

  private Outcome notWritten(String name, String reason) {
    notices.accept("Not written: " + name + ": " + reason + ".");
    return Outcome.REFUSED;
  }
}
