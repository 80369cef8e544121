package sp1.terminal.display;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import sp1.scratchpad.Formula;

/** The light pen: the part that it has lit, and what has been typed for that part. */
public final class Pen {
  private final Predicate<String> typewriter;
  private @Nullable Formula lit;
  private String typed = "";
  private String complaint = "";

  /** The typewriter takes a line, or answers that it cannot now. */
  public Pen(Predicate<String> typewriter) {
    this.typewriter = typewriter;
  }

  public Optional<Formula> lit() {
    return Optional.ofNullable(lit);
  }

  /** Lights the smallest of the parts under the pen, or the next after one that is already lit. */
  public void point(List<Formula> parts) {
    int index = parts.stream().map(Formula::path).toList().indexOf(lit().flatMap(Formula::path));
    lit = parts.isEmpty() ? null : parts.get((index + 1) % parts.size());
    complaint = "";
  }

  public void lift() {
    lit = null;
    typed = "";
    complaint = "";
  }

  public void press(char key) {
    complaint = "";
    switch (key) {
      case '\n' -> apply(Operation.REPLACE);
      case '\b' -> typed = StringUtils.chop(typed);
      case '\033' -> lift();
      default -> typed += lit == null || Character.isISOControl(key) ? "" : String.valueOf(key);
    }
  }

  /** Puts this in place of what has been typed for the lit part. */
  public void retype(String text) {
    typed = text;
  }

  public void apply(Operation operation) {
    Formula part = lit;
    if (part == null) {
      complaint = "Point at a part first.";
    } else if (operation == Operation.REPLACE && typed.isBlank()) {
      complaint = "Type the replacement first.";
    } else if (typewriter.test(operation.command(part, typed))) {
      lift();
    } else {
      complaint = "The pen needs an idle typewriter and an empty line, outside LISP.";
    }
  }

  /** The line that Enter would type, or advice. */
  public String prompt() {
    return complaint.isEmpty()
        ? lit()
            .map(part -> Operation.REPLACE.command(part, typed) + "_")
            .orElse("Click a part to light it, and again to widen it.")
        : complaint;
  }
}
