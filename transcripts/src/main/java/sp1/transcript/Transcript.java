package sp1.transcript;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Typed lines, replies and comments, as docs/transcripts.md describes them. */
public final class Transcript {
  /** The line width where no comment gives another. */
  public static final int USUAL_WIDTH = 120;

  private static final String WIDTH_COMMENT = "# width: ";
  private static final Pattern WIDTH = Pattern.compile("(?i)" + WIDTH_COMMENT + "(\\d{1,9})");
  private static final String PROMPT = ">>>";
  private static final Pattern TYPED = Pattern.compile(" *>>> ?(.*)", Pattern.DOTALL);

  /**
   * A typed line and what follows it.
   *
   * @param line its number in the file, from 1
   * @param replies as printed, without blank lines or trailing blanks
   * @param width the line width that the latest width comment gives, if there has been one
   */
  public record Exchange(int line, String typed, List<Reply> replies, OptionalInt width) {
    public List<String> replyTexts() {
      return replies.stream().map(Reply::text).toList();
    }
  }

  /** A row of a reply, with its number in the file. */
  public record Reply(int line, String text) {}

  private final List<String> lines;
  private final List<Exchange> exchanges = new ArrayList<>();
  private final Map<Integer, List<String>> comments = new HashMap<>();
  private OptionalInt firstLoose = OptionalInt.empty();
  private @Nullable Directive dialect;
  private OptionalInt width = OptionalInt.empty();

  /** Reads the lines of a file. Replies lose as much indentation as their typed line has. */
  public Transcript(List<String> lines) {
    this(lines, 0, lines.size());
  }

  /** Reads only the lines from index {@code start} up to {@code end}. */
  Transcript(List<String> lines, int start, int end) {
    this.lines = List.copyOf(lines);
    int margin = 0;
    for (int i = start; i < end; i++) {
      Optional<String> typed = typedText(lines.get(i));
      String line = dedented(untabbed(lines.get(i)).stripTrailing(), margin);
      if (typed.isPresent()) {
        margin = lines.get(i).indexOf(PROMPT);
        exchanges.add(new Exchange(i + 1, typed.get(), new ArrayList<>(), width));
      } else if (line.startsWith("#") || exchanges.isEmpty()) {
        heed(line);
        if (!line.isBlank() && !line.stripLeading().startsWith("#") && firstLoose.isEmpty()) {
          firstLoose = OptionalInt.of(i + 1);
        }
      } else if (!line.isEmpty()) {
        String reply = line.startsWith("\\") ? line.substring(1) : line;
        exchanges.get(exchanges.size() - 1).replies().add(new Reply(i + 1, reply));
      }
    }
  }

  /** One of the transcripts in the jar. */
  static Transcript shipped(String name) {
    try (InputStream stream = Objects.requireNonNull(Transcript.class.getResourceAsStream(name))) {
      return new Transcript(
          new String(stream.readAllBytes(), StandardCharsets.UTF_8).lines().toList());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void heed(String comment) {
    comments.computeIfAbsent(exchanges.size(), index -> new ArrayList<>()).add(comment.strip());
    OptionalInt stated = statedWidth(comment);
    width = stated.isPresent() ? stated : width;
    Directive.of(comment)
        .filter(directive -> directive == Directive.LISP || directive == Directive.LISP_360)
        .ifPresent(directive -> dialect = directive);
  }

  /** The comments between the exchange at {@code index} and the one before it. */
  public List<String> commentsBefore(int index) {
    return List.copyOf(comments.getOrDefault(index, List.of()));
  }

  /** The directives among them. */
  public Set<Directive> directivesBefore(int index) {
    return commentsBefore(index).stream()
        .flatMap(comment -> Directive.of(comment).stream())
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The number of the first line that is no comment, and comes before any typed line. */
  OptionalInt firstLooseLine() {
    return firstLoose;
  }

  /** Whether the conversation was with the LISP alone. */
  public boolean isLisp() {
    return dialect != null;
  }

  public boolean isLisp360() {
    return dialect == Directive.LISP_360;
  }

  /** The directive that names the LISP, if the conversation is with the LISP alone. */
  public Optional<Directive> dialect() {
    return Optional.ofNullable(dialect);
  }

  /** The line width that holds at the end. */
  public int finalWidth() {
    return width.orElse(USUAL_WIDTH);
  }

  /** The width that a line states, if it is a width comment. */
  public static OptionalInt statedWidth(String line) {
    Matcher comment = WIDTH.matcher(line.strip());
    return comment.matches()
        ? OptionalInt.of(Integer.parseInt(comment.group(1)))
        : OptionalInt.empty();
  }

  static String widthComment(int width) {
    return WIDTH_COMMENT + width;
  }

  private static String untabbed(String line) {
    return StringUtils.replaceChars(line, "\t\u00a0", "  ");
  }

  /** The line without up to {@code margin} leading blanks. */
  public static String dedented(String line, int margin) {
    return StringUtils.left(line, margin).stripLeading()
        + StringUtils.substring(line, Math.max(0, margin));
  }

  /** What is typed, if this is a typed line of a transcript. */
  public static Optional<String> typedText(String line) {
    Matcher typed = TYPED.matcher(untabbed(line).stripTrailing());
    return typed.matches() ? Optional.of(typed.group(1)) : Optional.empty();
  }

  public List<Exchange> exchanges() {
    return Collections.unmodifiableList(exchanges);
  }

  /** The lines of the file, as they were read. */
  public List<String> lines() {
    return lines;
  }

  /** The lines that record one exchange. */
  static List<String> format(String typed, List<String> replies) {
    List<String> lines = new ArrayList<>();
    lines.add((PROMPT + " " + storable(typed)).stripTrailing());
    for (String reply : replies) {
      if (!reply.isBlank() || lines.size() > 1) {
        lines.add(escaped(storable(reply).stripTrailing()));
      }
    }
    while (lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    return lines;
  }

  /** The text without the characters that would end its line, or make the file seem no text. */
  static String storable(String text) {
    return StringUtils.replaceChars(text, "\0\r\u0085\u001a\ufeff", "\ufffd".repeat(5));
  }

  static String escaped(String reply) {
    boolean misleading =
        reply.startsWith("#") || reply.startsWith("\\") || reply.stripLeading().startsWith(PROMPT);
    return misleading ? "\\" + reply : reply;
  }
}
