package sp1.terminal.cli;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import sp1.terminal.files.Claim;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.Output;
import sp1.terminal.files.Tear;
import sp1.terminal.files.TextFiles;
import sp1.terminal.session.EarlierSitting;
import sp1.terminal.session.Host;
import sp1.terminal.session.LispHost;
import sp1.terminal.session.Paper;
import sp1.terminal.session.Recorder;
import sp1.terminal.session.Session;
import sp1.terminal.view.AnimatedPaper;
import sp1.terminal.view.SvgPaper;
import sp1.transcript.Directive;

/** A session with the files that keep its paper. They are finished however the program ends. */
final class Sitting implements AutoCloseable {
  final Session session;

  private final Streams streams;
  private final Thread onSignal = new Thread(this::finishOnSignal, "finishing");
  private @Nullable Claim claim;
  private @Nullable Output log;
  private @Nullable Journalling journal;
  private @Nullable Recorder journalRecorder;
  private volatile @Nullable FileProblem logFailure;
  private EarlierSitting earlier = EarlierSitting.NONE;

  /** Only a sitting that {@code mayReachScreen} prepares a journal. */
  Sitting(Host host, Settings settings, Streams streams, boolean mayReachScreen) {
    this.streams = streams;
    session = new Session(host, settings.width());
    session.noticeTo(streams::complain);
    Paper sheet = settings.svg() == null ? null : picture(settings.svg(), settings.animate());
    try {
      startLog(settings);
    } catch (FileProblem problem) {
      finish();
      throw problem;
    }
    if (mayReachScreen && settings.journal()) {
      journal = new Journalling(session);
      journalRecorder = record(journal.output);
    }
    settings.language().ifPresent(session::startIn);
    if (sheet != null) {
      session.showEarlier(sheet);
      session.add(sheet);
    }
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  private Paper picture(String name, boolean animated) {
    return animated
        ? new AnimatedPaper(name, session::notice)
        : new SvgPaper(name, session::notice);
  }

  /** What there is to say of a log that has been resumed, or "". */
  String opening() {
    return earlier.report();
  }

  private Optional<Directive> dialect() {
    return session.host() instanceof LispHost host
        ? Optional.of(host.directive())
        : Optional.empty();
  }

  private void startLog(Settings settings) {
    String name = settings.log();
    String resumed = settings.resumed();
    if (name != null) {
      claim = Claim.onLog(name);
    }
    if (resumed != null) {
      TextFiles files = new TextFiles(streams.in(), settings.encoding());
      Tear old = files.openLog(resumed);
      earlier =
          Progress.shownDuring(
              session, streams, () -> EarlierSitting.replayed(resumed, old, session, dialect()));
    }
    if (name != null) {
      if (earlier.wasTorn() && name.equals(resumed)) {
        earlier = earlier.replacing(name);
      }
      log = Output.toFile(name, session::notice);
      record(log);
    }
  }

  private Recorder record(Output output) {
    Recorder recorder = earlier.continuedOn(output, dialect());
    session.add(recorder);
    return recorder;
  }

  /**
   * Gives what {@code screen} gives: whether there was a screen to converse on. A person would lose
   * work if a full disk ended the conversation, so meanwhile that is only a notice.
   */
  boolean atScreen(BooleanSupplier screen) {
    if (journal != null) {
      session.add(journal);
    }
    if (log != null) {
      log.onFailure(this::giveUpLog);
    }
    boolean conversed = screen.getAsBoolean();
    if (!conversed && journal != null && journalRecorder != null) {
      session.remove(journal);
      session.remove(journalRecorder);
    }
    if (!conversed && log != null) {
      log.onFailure(Output::rethrow);
    }
    return conversed;
  }

  private void giveUpLog(FileProblem problem) {
    logFailure = problem;
    session.notice(problem.getMessage() + ". The log ends here, and the conversation goes on.");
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
    Output unclosed = log;
    log = null;
    try {
      session.close();
      if (unclosed != null) {
        unclosed.close();
      }
    } finally {
      if (claim != null) {
        claim.close();
      }
      if (journal != null && journal.finish()) {
        streams.complain("This sitting is kept: sp1 --last goes on from it.");
      }
      journal = null;
    }
    if (logFailure != null) {
      throw logFailure;
    }
  }
}
