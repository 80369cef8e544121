package sp1.terminal.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import sp1.transcript.Transcript;

/** Picks the typed lines out of a file of commands or a transcript, a line at a time. */
public final class Script {
  /**
   * A line to type.
   *
   * @param line its number in the file, from 1
   * @param indent how many columns of the file lie before its text
   */
  public record Typed(int line, int indent, String text, OptionalInt width) {}

  private boolean transcript;
  private int number;
  private int margin = -1;
  private OptionalInt width = OptionalInt.empty();

  /** The typed lines among the next lines of the file. One {@code >>>} makes it a transcript. */
  public List<Typed> typedLines(List<String> lines) {
    transcript |= lines.stream().anyMatch(line -> Transcript.typedText(line).isPresent());
    List<Typed> typed = new ArrayList<>();
    for (String line : lines) {
      number++;
      OptionalInt stated = Transcript.statedWidth(line);
      width = stated.isPresent() ? stated : width;
      Optional<String> text =
          transcript ? Transcript.typedText(line) : command(line.stripTrailing());
      text.ifPresent(
          t -> typed.add(new Typed(number, line.stripTrailing().length() - t.length(), t, width)));
    }
    return typed;
  }

  /** Every line loses the indentation of the first. */
  private Optional<String> command(String line) {
    if (margin < 0 && !line.isEmpty()) {
      margin = line.length() - line.stripLeading().length();
    }
    String text = Transcript.dedented(line, margin);
    return text.startsWith("#") || text.stripLeading().startsWith("# ")
        ? Optional.empty()
        : Optional.of(text);
  }
}
