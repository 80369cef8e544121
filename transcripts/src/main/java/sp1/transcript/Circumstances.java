package sp1.transcript;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a typed line took from the machine: the files that it found, and the commands that ran out
 * of time or memory. A log keeps them in comments above the line, and a replay takes them from
 * there, so it ends in the same state in any folder and on any day.
 *
 * @param files in the order in which they were asked for, nested ones too
 */
public record Circumstances(List<File> files, List<Stop> stops) {
  public static final Circumstances NONE = new Circumstances(List.of(), List.of());

  private static final Pattern FILE = Pattern.compile("# sp1: file (.+)");
  private static final Pattern FAILED = Pattern.compile("# sp1: failed: (.+)");
  private static final Pattern STOPPED =
      Pattern.compile("# sp1: stopped (\\d{1,9})\\.(\\d{1,9}): (.+)");

  /**
   * The text of a file, or why it could not be read or written.
   *
   * @param name as it was typed; or "" for whichever file is asked for first
   */
  public record File(String name, List<String> lines, Optional<String> failure) {
    public static File holding(String name, List<String> lines) {
      return new File(name, lines, Optional.empty());
    }

    public static File failing(String name, String reason) {
      return new File(name, List.of(), Optional.of(reason));
    }

    private String comments() {
      return (name.isEmpty() ? "" : "# sp1: file " + name + "\n")
          + failure.map(reason -> "# sp1: failed: " + reason + "\n").orElse("")
          + Enclosure.comments(lines);
    }
  }

  /**
   * A command that the machine refused.
   *
   * @param line 1, or for a line that types a file, which of the lines that it sent
   * @param command its place on that line, from 1; or 0 for the line as a whole
   */
  public record Stop(int line, int command, String cause) {
    private String comment() {
      return "# sp1: stopped " + line + "." + command + ": " + cause + "\n";
    }
  }

  /** Whether a comment names a file or a stop, as opposed to holding a line of a file. */
  static boolean isHeading(String comment) {
    return FILE.matcher(comment).matches()
        || FAILED.matcher(comment).matches()
        || STOPPED.matcher(comment).matches();
  }

  /** Reads comments of which each is an {@linkplain Enclosure#isPart enclosure}. */
  public static Circumstances in(List<String> comments) {
    List<File> files = new ArrayList<>();
    List<Stop> stops = new ArrayList<>();
    String name = "";
    int next = 0;
    while (next < comments.size()) {
      Matcher file = FILE.matcher(comments.get(next));
      Matcher failed = FAILED.matcher(comments.get(next));
      Matcher stop = STOPPED.matcher(comments.get(next));
      if (stop.matches()) {
        stops.add(
            new Stop(
                Integer.parseInt(stop.group(1)), Integer.parseInt(stop.group(2)), stop.group(3)));
        next++;
      } else if (failed.matches()) {
        if (!files.isEmpty()) {
          files.set(files.size() - 1, File.failing(name, failed.group(1)));
        }
        next++;
      } else {
        name = file.matches() ? file.group(1) : "";
        int start = name.isEmpty() ? next : next + 1;
        for (next = start; next < comments.size() && !isHeading(comments.get(next)); ) {
          next++;
        }
        files.add(File.holding(name, Enclosure.text(comments.subList(start, next))));
      }
    }
    return new Circumstances(files, stops);
  }

  /** The comments that keep them, each with its line end. */
  public String comments() {
    StringBuilder text = new StringBuilder();
    files.forEach(file -> text.append(file.comments()));
    stops.forEach(stop -> text.append(stop.comment()));
    return text.toString();
  }
}
