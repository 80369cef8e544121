package sp1.terminal.view;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Platform;
import sp1.scratchpad.Row;
import sp1.terminal.display.Display;
import sp1.terminal.model.Completion;
import sp1.terminal.model.Layout;
import sp1.terminal.model.Line;
import sp1.terminal.model.Pace;
import sp1.terminal.model.Typewriter;
import sp1.terminal.session.Filing;
import sp1.terminal.session.Paper;
import sp1.terminal.session.Session;
import sp1.transcript.Transcript;

/** Joins the typewriter to a session, which answers each line on a thread of its own. */
final class Exchanger implements Typewriter.Connection, Paper {
  final Typewriter typewriter;

  private final Session session;
  private final DisplayLink display;
  private final Consumer<String> formerListener;
  private final List<String> lastWords = new CopyOnWriteArrayList<>();
  private volatile String expectation;
  private volatile Layout layout;
  private volatile Filing filing;
  private volatile boolean busy;
  private volatile Runnable interrupter = () -> {};
  private volatile int width = Transcript.USUAL_WIDTH;
  private volatile boolean ended;
  private volatile @Nullable RuntimeException failure;

  Exchanger(Session session, Pace pace, boolean strict, Display.Source displays) {
    this.session = session;
    layout = session.host().layout();
    filing = session.host().filing();
    typewriter = new Typewriter(this, System::nanoTime, pace, strict);
    display = new DisplayLink(session.host(), typewriter, displays);
    session.host().displayWith(display::open);
    session.showEarlier(new Restorer(typewriter));
    session.add(this);
    expectation = session.host().expectation();
    formerListener = session.noticeTo(this::notice);
  }

  private record Restorer(Typewriter typewriter) implements Paper {
    @Override
    public void typed(String keys) {
      typewriter.restoreTyped(keys);
    }

    @Override
    public void typed(String keys, Layout layout) {
      typewriter.restoreTyped(keys, layout);
    }

    @Override
    public void reply(Row row) {
      typewriter.restoreReply(Line.of(row));
    }
  }

  private void notice(String text) {
    if (session.hasQuit()) {
      lastWords.add(text);
    } else {
      typewriter.notice(text);
    }
  }

  /** Hands the notices back to whoever had them, with those that came too late to be shown. */
  void disconnect() {
    display.close();
    session.noticeTo(formerListener);
    lastWords.forEach(formerListener);
  }

  /** What the host expects next, if that is not simply a new command. */
  String expectation() {
    return expectation;
  }

  Filing filing() {
    return filing;
  }

  @Override
  public Completion complete(String keys) {
    return session.host().complete(keys);
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public void hurry() {
    typewriter.hurryReply();
  }

  /** Replies break at the edge of the screen, if that is nearer than usual. */
  void fit(int columns) {
    width = Math.min(columns, Transcript.USUAL_WIDTH);
  }

  /** Whether the conversation is over. What ended it, if it was a fault, is thrown. */
  boolean hasEnded() {
    RuntimeException cause = failure;
    if (cause != null) {
      throw cause;
    }
    return ended;
  }

  @Override
  public void send(String keys) {
    busy = true;
    interrupter = Platform.HERE.start(() -> answer(keys));
  }

  private void answer(String keys) {
    try {
      session.preferWidth(width);
      session.type(keys);
      display.follow();
      expectation = session.host().expectation();
      layout = session.host().layout();
      filing = session.host().filing();
      ended |= session.hasQuit();
    } catch (RuntimeException cause) {
      failure = cause;
    }
    busy = false;
    typewriter.finish();
  }

  @Override
  public void attention() {
    if (busy) {
      interrupter.run();
    } else {
      session.abandon();
      expectation = session.host().expectation();
    }
  }

  @Override
  public void hangUp() {
    ended = true;
  }

  /** The terminal has printed its own keys. */
  @Override
  public void typed(String keys) {}

  @Override
  public void reply(Row row) {
    typewriter.print(Line.of(row));
    try {
      typewriter.awaitPrinting();
    } catch (InterruptedException attention) {
      Platform.HERE.interrupter().run();
    }
  }

  @Override
  public void section(String heading) {
    List.of(Line.BLANK, Line.of(heading.toUpperCase(Locale.ROOT)), Line.BLANK)
        .forEach(typewriter::print);
  }
}
