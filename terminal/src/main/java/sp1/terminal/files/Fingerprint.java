package sp1.terminal.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a log keeps of a file that was loaded or read, so that a replay can find the same text after
 * the file has been added to or replaced.
 */
public record Fingerprint(int lines, int hash) {
  private static final Pattern COMMENT =
      Pattern.compile("# sp1: read (\\d{1,9}) lines, (\\p{XDigit}{1,8})");

  public static Fingerprint of(List<String> text) {
    return new Fingerprint(text.size(), text.hashCode());
  }

  /** The fingerprint that a line of a transcript gives, if it gives one. */
  public static Optional<Fingerprint> in(String line) {
    Matcher comment = COMMENT.matcher(line.strip());
    return comment.matches()
        ? Optional.of(
            new Fingerprint(
                Integer.parseInt(comment.group(1)), Integer.parseUnsignedInt(comment.group(2), 16)))
        : Optional.empty();
  }

  public String comment() {
    return "# sp1: read " + lines + " lines, " + Integer.toHexString(hash) + "\n";
  }

  /** The text, if the file or one of its kept copies still starts with it. */
  public Optional<List<String>> find(String name, Shelf shelf) {
    return Stream.concat(Stream.of(name), Replacement.keptNames(name).stream())
        .filter(shelf::holds)
        .map(copy -> shelf.read(copy).stream().limit(lines).toList())
        .filter(text -> of(text).equals(this))
        .findFirst();
  }
}
