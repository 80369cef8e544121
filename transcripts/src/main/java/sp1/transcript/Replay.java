package sp1.transcript;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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
      return exchange.replyTexts().stream().map(Replay::asPrinted).toList().equals(significant());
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

  private static String asPrinted(String reply) {
    return reply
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

  /** A unified diff from the file to {@link #updated}; empty if all replies match. */
  public List<String> diff(String name) {
    List<String> old = transcript.lines();
    return UnifiedDiffUtils.generateUnifiedDiff(
        name, name + " (replayed)", old, DiffUtils.diff(old, updated()), 2);
  }

  /** The file with the replies of today. Its comments stay, and so does each reply that matches. */
  public List<String> updated() {
    List<String> old = transcript.lines();
    List<String> lines = new ArrayList<>();
    int copied = 0;
    for (Result result : results) {
      if (!result.matches()) {
        Transcript.Exchange exchange = result.exchange();
        lines.addAll(old.subList(copied, exchange.line()));
        String typed = old.get(exchange.line() - 1);
        String margin = typed.substring(0, typed.indexOf('>'));
        Transcript.format("", result.replies()).stream()
            .skip(1)
            .forEach(row -> lines.add((margin + row).stripTrailing()));
        copied = exchange.line();
        for (Transcript.Reply reply : exchange.replies()) {
          old.subList(copied, reply.line() - 1).stream()
              .filter(line -> !line.isBlank())
              .forEach(lines::add);
          copied = reply.line();
        }
      }
    }
    lines.addAll(old.subList(copied, old.size()));
    return lines;
  }
}
