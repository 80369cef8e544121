package sp1.terminal.model;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * The terminal: half duplex, with a keyboard that is locked from the end of a typed line until the
 * last reply has printed. Time passes only when {@link #tick} reads the clock.
 */
public final class Typewriter {
  /** The computer at the other end of the line. None of its methods may wait. */
  public interface Connection {
    /** Starts on a line. The host will call {@link #print} for each reply, then {@link #finish}. */
    void send(String keys);

    void attention();

    void hangUp();
  }

  /**
   * What the status line shows.
   *
   * @param working for how long the host has been at the line, if nothing is printing
   * @param notice a refused key or the like, or ""
   */
  public record Status(boolean locked, Duration working, Pace pace, int column, String notice) {}

  /** Long enough to be read after a paste has rolled by. */
  private static final Duration REFUSAL_NOTICE = Duration.ofSeconds(6);

  private static final Duration ATTENTION_NOTICE = Duration.ofSeconds(1);

  private final Connection connection;
  private final LongSupplier clock;
  private final boolean strict;
  private final Editor editor;
  private final Carrier carrier = new Carrier();
  private final Deque<Key> typedAhead = new ArrayDeque<>();
  private final Pace slowPace;
  private Pace pace;
  private boolean hurried;
  private boolean hostBusy;
  private boolean silenced;
  private long busySince;
  private String notice = "";
  private long noticeEnd;

  /** The clock counts nanoseconds. */
  public Typewriter(Connection connection, LongSupplier clock, Pace pace, boolean strict) {
    this.connection = connection;
    this.clock = clock;
    this.pace = pace;
    this.strict = strict;
    slowPace = pace.isInstant() ? Pace.LINE_SPEED : pace;
    editor = strict ? new StrictEditor() : new ModernEditor();
  }

  public synchronized void press(Key key) {
    if (key.kind() == Key.Kind.ATTENTION) {
      attention();
    } else if (key.kind() == Key.Kind.SPEED) {
      pace = pace.isInstant() ? slowPace : Pace.INSTANT;
    } else if (!(strict && isLocked())) {
      typedAhead.add(key);
    }
    tick();
  }

  /** Prints what is due, and takes the keys that waited for the keyboard. */
  public synchronized void tick() {
    carrier.advance(clock.getAsLong(), currentPace());
    notifyAll();
    while (!isLocked() && !typedAhead.isEmpty()) {
      take(typedAhead.remove());
    }
  }

  private void take(Key key) {
    if (key.kind() == Key.Kind.RETURN) {
      carrier.feed(editor.line());
      carrier.startMessage();
      hostBusy = true;
      busySince = clock.getAsLong();
      connection.send(editor.take());
    } else if (key.kind() == Key.Kind.END_OF_INPUT && editor.isEmpty()) {
      connection.hangUp();
    } else if (key.kind() == Key.Kind.CHARACTER && !Keyboard.accepts(key.character())) {
      announce(
          "REFUSED: " + Keyboard.nameOf(key.character()) + " IS NOT ON THE BALL", REFUSAL_NOTICE);
    } else {
      editor.press(key);
    }
  }

  private void announce(String text, Duration duration) {
    notice = text;
    noticeEnd = clock.getAsLong() + duration.toNanos();
  }

  private void attention() {
    announce("ATTN", ATTENTION_NOTICE);
    silenced = hostBusy;
    carrier.stop();
    if (!editor.isEmpty()) {
      Line abandoned = editor.line();
      carrier.feed(new Line(abandoned.text() + "¢", abandoned.underlined()));
      editor.take();
    }
    connection.attention();
  }

  /** Queues a reply, unless ATTN has cut the host off. */
  public synchronized void print(Line line) {
    if (!silenced) {
      carrier.queue(line, clock.getAsLong());
      carrier.advance(clock.getAsLong(), currentPace());
    }
  }

  /**
   * Holds the host back until its replies are on the paper, so that ATTN finds it still at work.
   */
  public synchronized void awaitPrinting() throws InterruptedException {
    while (carrier.isPrinting()) {
      wait();
    }
  }

  /** The host has ended its reply. */
  public synchronized void finish() {
    hostBusy = false;
    silenced = false;
    tick();
  }

  /** While hurried, all printing is instant. */
  public synchronized void hurry(boolean on) {
    hurried = on;
  }

  public synchronized Pace currentPace() {
    return hurried ? Pace.INSTANT : pace;
  }

  public synchronized boolean isLocked() {
    return hostBusy || carrier.isPrinting();
  }

  public synchronized Status status() {
    boolean working = hostBusy && !carrier.isPrinting();
    return new Status(
        isLocked(),
        working ? Duration.ofNanos(clock.getAsLong() - busySince) : Duration.ZERO,
        pace,
        isLocked() ? carrier.column() : editor.column(),
        clock.getAsLong() - noticeEnd < 0 ? notice : "");
  }

  /** The last lines of the sheet, at most {@code count}, ending with the one under the carrier. */
  public synchronized List<Line> lastLines(int count) {
    List<Line> sheet = carrier.sheet();
    List<Line> lines =
        new ArrayList<>(sheet.subList(Math.max(0, sheet.size() - count + 1), sheet.size()));
    lines.add(isLocked() ? carrier.current() : editor.line());
    return lines;
  }
}
