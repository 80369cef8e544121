package sp1.terminal.display;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import sp1.scratchpad.Formula;

/** What the pen can do to a part. Each is only a line that the user could have typed. */
public enum Operation {
  REPLACE,
  FACTOR,
  SIMPLIFY,
  EVALUATE;

  /** The line for a part. What was {@code typed} is the replacement, or the qualifier. */
  public String command(Formula part, String typed) {
    List<Integer> path = part.path().orElseThrow();
    String target =
        path.isEmpty()
            ? "ws"
            : path.stream().map(String::valueOf).collect(Collectors.joining(",", "alter(", ")"));
    return switch (this) {
      case REPLACE -> target + "=" + typed;
      case EVALUATE -> typed.isBlank() ? target : qualified(target, typed, part.language());
      case FACTOR, SIMPLIFY ->
          (target + "=" + name() + "(" + (path.isEmpty() ? target : part.source()) + ")")
              .toLowerCase(Locale.ROOT);
    };
  }

  private static String qualified(String target, String qualifier, int language) {
    return language == 1971 ? target + ", " + qualifier : target + " where (" + qualifier + ")";
  }
}
