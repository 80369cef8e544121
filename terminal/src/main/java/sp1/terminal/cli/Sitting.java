package sp1.terminal.cli;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.Output;
import sp1.terminal.files.TextFiles;
import sp1.terminal.session.Dictation;
import sp1.terminal.session.Host;
import sp1.terminal.session.LispHost;
import sp1.terminal.session.Recorder;
import sp1.terminal.session.Session;
import sp1.terminal.view.SvgPaper;
import sp1.transcript.Directive;
import sp1.transcript.Markdown;
import sp1.transcript.Replay;
import sp1.transcript.Transcript;

/** A session with the files that keep its paper. They are finished however the program ends. */
final class Sitting implements AutoCloseable {
  final Session session;

  private final Streams streams;
  private final Thread onSignal = new Thread(this::finishOnSignal, "finishing");
  private @Nullable Output log;
  private String opening = "";

  Sitting(Host host, Settings settings, Streams streams) {
    this.streams = streams;
    session = new Session(host, settings.width());
    session.noticeTo(streams::complain);
    SvgPaper sheet = settings.svg() == null ? null : new SvgPaper(settings.svg(), session::notice);
    if (settings.log() != null) {
      startLog(settings.log(), settings);
    }
    settings.language().ifPresent(session::startIn);
    if (sheet != null) {
      session.showEarlier(sheet);
      session.add(sheet);
    }
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  /** What there is to say of a log that has been resumed, or "". */
  String opening() {
    return opening;
  }

  private void startLog(String name, Settings settings) {
    Optional<Directive> lisp =
        session.host() instanceof LispHost host ? Optional.of(host.directive()) : Optional.empty();
    Transcript earlier =
        settings.resume() && Files.exists(TextFiles.path(name))
            ? earlierSitting(name, settings, lisp)
            : new Transcript(List.of());
    if (!earlier.exchanges().isEmpty()) {
      opening = report(name, session.resume(earlier));
    }
    log = Output.toFile(name, session::notice);
    Recorder recorder = new Recorder(log, earlier);
    if (!earlier.exchanges().isEmpty()) {
      recorder.directive(Directive.RESUMED);
    } else if (!earlier.isLisp()) {
      lisp.ifPresent(recorder::directive);
    }
    session.add(recorder);
  }

  private Transcript earlierSitting(String name, Settings settings, Optional<Directive> lisp) {
    List<String> lines = new TextFiles(streams.in(), settings.encoding()).read(name);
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

  private static String report(String name, Replay replay) {
    List<String> lines =
        replay.differing().stream().map(exchange -> String.valueOf(exchange.line())).toList();
    return "Resumed "
        + name
        + "."
        + replay.untypedLine().stream()
            .mapToObj(line -> " " + Dictation.notTyped(name, line))
            .collect(Collectors.joining())
        + (lines.isEmpty()
            ? ""
            : " The reply now differs at line "
                + StringUtils.abbreviate(String.join(", ", lines), 40)
                + "; sp1 check shows how.");
  }

  @Override
  public void close() {
    try {
      finish();
    } finally {
      forgetSignals();
    }
  }

  private boolean forgetSignals() {
    try {
      return Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException alreadyEnding) {
      return false;
    }
  }

  private void finishOnSignal() {
    session.noticeTo(streams::complain);
    try {
      finish();
    } catch (FileProblem problem) {
      streams.complain(String.valueOf(problem.getMessage()));
    }
  }

  private synchronized void finish() {
    session.close();
    if (log != null) {
      log.close();
      log = null;
    }
  }
}
