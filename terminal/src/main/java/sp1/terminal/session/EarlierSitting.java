package sp1.terminal.session;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.Output;
import sp1.terminal.files.Replacement;
import sp1.terminal.files.Tear;
import sp1.transcript.Directive;
import sp1.transcript.Markdown;
import sp1.transcript.Replay;
import sp1.transcript.Transcript;

/**
 * A log that has been replayed, so that the conversation can go on from its end.
 *
 * @param transcript the log, mended if it was cut short
 * @param wasTorn whether any of the file was dropped
 * @param report what there is to tell the user, or ""
 */
public record EarlierSitting(Transcript transcript, boolean wasTorn, String report) {
  public static final EarlierSitting NONE =
      new EarlierSitting(new Transcript(List.of()), false, "");

  /** The {@code lisp} is the dialect that the session speaks, if it is with the LISP alone. */
  public static EarlierSitting replayed(
      String name, Tear log, Session session, Optional<Directive> lisp) {
    Transcript transcript = resumable(name, log.lines(), lisp);
    List<String> lines = new ArrayList<>(log.lines());
    List<String> report = new ArrayList<>(List.of("Resumed " + name + ".", log.report()));
    if (transcript.exchanges().isEmpty()) {
      boolean torn = !log.report().isEmpty();
      return new EarlierSitting(transcript, torn, torn ? String.join(" ", report) : "");
    }
    Replay replay = session.resume(name, transcript);
    List<String> rest = replay.restOfLastReply();
    lines.addAll(rest);
    if (session.isContinuing()) {
      session.abandon();
      lines.add(Directive.ATTENTION.text().strip());
      report.add("Its last command was unfinished, and is dropped.");
    }
    replay.untypedLine().ifPresent(line -> report.add(Dictation.notTyped(name, line)));
    List<Transcript.Exchange> differing = replay.differing();
    report.add(differences(differing.subList(0, differing.size() - (rest.isEmpty() ? 0 : 1))));
    report.removeIf(String::isEmpty);
    return new EarlierSitting(
        new Transcript(lines), !log.report().isEmpty(), String.join(" ", report));
  }

  /** A log that repeats this one and goes on from it, in the dialect of {@code lisp} if any. */
  public Recorder continuedOn(Output output, Optional<Directive> lisp) {
    Recorder recorder = new Recorder(output, transcript);
    if (!transcript.exchanges().isEmpty()) {
      recorder.directive(Directive.RESUMED);
    } else if (!transcript.isLisp()) {
      lisp.ifPresent(recorder::directive);
    }
    return recorder;
  }

  /** Puts the mended log in the place of the torn one, which is kept. */
  public EarlierSitting replacing(String name) {
    String text =
        transcript.lines().stream().map(line -> line + "\n").collect(Collectors.joining());
    String kept =
        Replacement.write(name, text.getBytes(StandardCharsets.UTF_8), true)
            .map(old -> " " + Replacement.notice(name, old))
            .orElse("");
    return new EarlierSitting(transcript, false, report + kept);
  }

  private static Transcript resumable(String name, List<String> lines, Optional<Directive> lisp) {
    Transcript transcript = new Transcript(lines);
    boolean unused = lines.stream().allMatch(line -> line.isBlank() || line.startsWith("#"));
    if (Markdown.isPage(name, lines) || (transcript.exchanges().isEmpty() && !unused)) {
      throw new FileProblem(name, "this is not a transcript, so it cannot be resumed");
    }
    if (!unused && !transcript.dialect().equals(lisp)) {
      throw new FileProblem(
          name,
          transcript.isLisp()
              ? "resume this log with 'sp1 lisp" + (transcript.isLisp360() ? " --360'" : "'")
              : "resume this log without 'lisp'");
    }
    return transcript;
  }

  private static String differences(List<Transcript.Exchange> differing) {
    List<String> lines = differing.stream().map(it -> String.valueOf(it.line())).toList();
    return lines.isEmpty()
        ? ""
        : "The reply now differs at line "
            + StringUtils.abbreviate(String.join(", ", lines), 40)
            + "; sp1 check shows how.";
  }
}
