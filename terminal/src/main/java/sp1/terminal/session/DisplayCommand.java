package sp1.terminal.session;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import sp1.lisp.Attention;
import sp1.scratchpad.Formula;
import sp1.scratchpad.Outcome;
import sp1.scratchpad.Scratchpad;
import sp1.scratchpad.Stopped;
import sp1.terminal.display.Latex;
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

  /** The {@code request} is a file's name, which may have blanks, and perhaps the word white. */
  Outcome write(String request, Shelf shelf) {
    String name = request.replaceFirst("(?i)\\s+white$", "");
    boolean white = !name.equals(request);
    try {
      String ending = name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
      Function<Formula, Optional<String>> writer =
          switch (ending) {
            case ".svg" -> value -> Optional.of(svg(new Picture(value), white));
            case ".tex" -> Latex::fragment;
            default -> throw new FileProblem(name, "the name of a picture ends in .svg or .tex");
          };
      Formula latest =
          scratchpad
              .withinLimits(scratchpad::formula)
              .orElseThrow(() -> new FileProblem(name, "there is no value to draw"));
      String text =
          scratchpad
              .withinLimits(() -> writer.apply(latest))
              .orElseThrow(() -> new FileProblem(name, "a plot is written only as .svg"));
      notices.accept(shelf.save(name, text, ending.equals(".tex") ? "the formula" : "the picture"));
      return Outcome.DONE;
    } catch (FileProblem problem) {
      return notWritten(name, problem.reason());
    } catch (Stopped stopped) {
      return notWritten(name, String.valueOf(stopped.getMessage()).toLowerCase(Locale.ROOT));
    } catch (Attention attention) {
      return Outcome.INTERRUPTED;
    }
  }

  private static String svg(Picture picture, boolean white) {
    return white ? picture.svgOnWhite() : picture.svg();
  }

  private Outcome notWritten(String name, String reason) {
    notices.accept("Not written: " + name + ": " + reason + ".");
    return Outcome.REFUSED;
  }
}
