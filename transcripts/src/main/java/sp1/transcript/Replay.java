package sp1.transcript;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** The typed lines of a transcript, typed again, and how the replies compare. */
public final class Replay {
  /** The system that answers, which starts empty. */
  public interface Responder {
    List<String> replyTo(Transcript.Exchange exchange);
  }

  private record Result(Transcript.Exchange exchange, List<String> replies) {
    List<String> significant() {
      return replies.stream().filter(line -> !line.isBlank()).map(String::stripTrailing).toList();
    }

    /** The ball prints replies in upper case, with plain quotes and dashes, whatever a file has. */
    boolean matches() {
      return asPrinted(exchange.replyTexts()).equals(asPrinted(significant()));
    }
  }

  private final Transcript transcript;
  private final List<Result> results = new ArrayList<>();

  public Replay(Transcript transcript, Responder responder) {
    this.transcript = transcript;
    for (Transcript.Exchange exchange : transcript.exchanges()) {
      results.add(new Result(exchange, responder.replyTo(exchange)));
    }
  }

  private static List<String> asPrinted(List<String> replies) {
    return replies.stream().map(Replay::asPrinted).toList();
  }

  private static String asPrinted(String reply) {
    return Transcript.storable(reply)
        .toUpperCase(Locale.ROOT)
        .replaceAll("[‘’]", "'")
        .replaceAll("[“”]", "\"")
        .replaceAll("[–—−]", "-")
        .replace("…", "...");
  }

  /** How many typed lines have a reply, in the file or now. */
  public int replyCount() {
    return (int)
        results.stream().filter(r -> !r.exchange().replies().isEmpty() || !r.matches()).count();
  }

  /** The exchanges whose replies are not those of the file. */
  public List<Transcript.Exchange> differing() {
    return results.stream().filter(result -> !result.matches()).map(Result::exchange).toList();
  }

  /** The exchanges that are refused, or typed back as unreadable, where the file has an answer. */
  public List<Transcript.Exchange> newlyRefused() {
    return results.stream()
        .filter(result -> refuses(result.significant()))
        .map(Result::exchange)
        .filter(exchange -> !exchange.replies().isEmpty() && !refuses(exchange.replyTexts()))
        .toList();
  }

  private static boolean refuses(List<String> replies) {
    return asPrinted(replies).stream().anyMatch(row -> row.matches("(CAN'T DO|DON'T KNOW).*| *_"));
  }

  /** The first line that is neither typed nor in the place of a reply, and so may be a command. */
  public OptionalInt untypedLine() {
    return IntStream.concat(
            transcript.firstLooseLine().stream(),
            results.stream()
                .filter(result -> result.significant().isEmpty())
                .flatMap(result -> result.exchange().replies().stream())
                .mapToInt(Transcript.Reply::line))
        .findFirst();
  }

  /** A unified diff from the file to {@link #updated}; empty if all replies match. */
  public List<String> diff(String name) {
    return diff(name, transcript.lines(), updated());
  }

  /** A unified diff from the lines of a file to those that its replays give. */
  public static List<String> diff(String name, List<String> old, List<String> updated) {
    return UnifiedDiffUtils.generateUnifiedDiff(
        name, name + " (replayed)", old, DiffUtils.diff(old, updated), 2);
  }

  /** The file with the replies of today. Its comments stay, and so does each reply that matches. */
  public List<String> updated() {
    return Edit.applyAll(edits(), transcript.lines(), line -> line);
  }

  /** The rows that are missing, if the file ends before the end of its last reply. */
  public List<String> restOfLastReply() {
    if (results.isEmpty()) {
      return List.of();
    }
    Result last = results.get(results.size() - 1);
    List<String> lines = transcript.lines();
    List<String> held = lines.subList(last.exchange().line(), lines.size());
    List<String> rows = indentedReplies(last);
    return !last.matches() && held.size() < rows.size() && held.equals(rows.subList(0, held.size()))
        ? rows.subList(held.size(), rows.size())
        : List.of();
  }

  /** The changes that {@link #updated} makes, in the order of the file. */
  public List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    for (Result result : results) {
      if (!result.matches()) {
        int next = result.exchange().line();
        edits.add(new Edit(next, next, indentedReplies(result)));
        for (Transcript.Reply reply : result.exchange().replies()) {
          for (; next < reply.line(); next++) {
            if (next == reply.line() - 1 || transcript.lines().get(next).isBlank()) {
              edits.add(new Edit(next, next + 1, List.of()));
            }
          }
        }
      }
    }
    return edits;
  }

  private List<String> indentedReplies(Result result) {
    String typed = transcript.lines().get(result.exchange().line() - 1);
    String margin = StringUtils.substringBefore(typed, '>');
    return Transcript.format("", result.replies()).stream()
        .skip(1)
        .map(row -> (margin + row).stripTrailing())
        .toList();
  }
}
