package sp1.terminal.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import sp1.terminal.model.Keyboard;
import sp1.transcript.Directive;
import sp1.transcript.Enclosure;
import sp1.transcript.Transcript;

/** Picks the typed lines out of a file of commands or a transcript, a line at a time. */
public final class Script {
  /** What a line of the file is. */
  public sealed interface Entry {}

  /**
   * A line to type.
   *
   * @param line its number in the file, from 1
   * @param indent how many columns of the file lie before its text
   */
  public record Typed(int line, int indent, String text, OptionalInt width) implements Entry {}

  /** A line of a transcript that is neither typed nor a comment, and so should be a reply. */
  public record Untyped(int line, String text) implements Entry {}

  /** A directive of a transcript. */
  public record Directed(Directive directive) implements Entry {}

  /** A comment that keeps one of the circumstances of the next typed line. */
  public record Enclosed(String comment) implements Entry {}

  /** A comment of a command file that would be a count in the language of 1974, such as #s. */
  public record CountLike(int line) implements Entry {}

  private boolean transcript;
  private int number;
  private int margin = -1;
  private OptionalInt width = OptionalInt.empty();

  /** The typed lines among the next lines of the file. */
  public List<Typed> typedLines(List<String> lines) {
    return entries(lines).stream().filter(Typed.class::isInstance).map(Typed.class::cast).toList();
  }

  /** The next lines of the file, without the comments. One {@code >>>} makes it a transcript. */
  public List<Entry> entries(List<String> lines) {
    transcript |= lines.stream().anyMatch(line -> Transcript.typedText(line).isPresent());
    List<Entry> entries = new ArrayList<>();
    for (String line : lines) {
      number++;
      OptionalInt stated = Transcript.statedWidth(line);
      width = stated.isPresent() ? stated : width;
      Optional<String> text =
          transcript ? Transcript.typedText(line) : command(line.stripTrailing());
      if (text.isPresent()) {
        int indent = line.stripTrailing().length() - text.get().length();
        entries.add(new Typed(number, indent, text.get(), width));
      } else if (Enclosure.isPart(line)) {
        entries.add(new Enclosed(line.strip()));
      } else if (!transcript && Keyboard.looksLikeCount(line.strip())) {
        entries.add(new CountLike(number));
      } else if (line.stripLeading().startsWith("#")) {
        Directive.of(line).map(Directed::new).ifPresent(entries::add);
      } else if (!line.isBlank()) {
        entries.add(new Untyped(number, line));
      }
    }
    return entries;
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
