package sp1.terminal.model;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import org.apache.commons.lang3.StringUtils;
import sp1.lisp.Platform;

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

    /** The ways to finish the last word of a line. It is asked only while the host is idle. */
    default Completion complete(String keys) {
      return Completion.NONE;
    }

    /** How the keys of the next line are struck. */
    default Layout layout() {
      return Layout.OF_1971;
    }
  }

  /**
   * What the status line shows.
   *
   * @param working for how long the host has been at the line, if nothing is printing
   * @param notice hints, refused keys and the like, one on each line; or ""
   */
  public record Status(boolean locked, Duration working, Pace pace, int column, String notice) {}

  private record Pressed(Key key, long time) {}

  private static final int WIDEST_LIST = 200;

  private final Connection connection;
  private final LongSupplier clock;
  private final boolean strict;
  private final Editor editor;
  private final Carrier carrier = new Carrier();
  private final Mechanism mechanism = carrier.mechanism();
  private final Deque<Pressed> typedAhead = new ArrayDeque<>();
  private final Notices notices = new Notices();
  private final PastedText pasted = new PastedText();
  private final Set<Line> typedLines = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Pace slowPace;
  private Pace pace;
  private boolean hurried;
  private boolean replyHurried;
  private boolean hostBusy;
  private boolean silenced;
  private long busySince;
  private char lastCharacter;

  /** The clock counts nanoseconds. */
  public Typewriter(Connection connection, LongSupplier clock, Pace pace, boolean strict) {
    this.connection = connection;
    this.clock = clock;
    this.pace = pace;
    this.strict = strict;
    slowPace = pace.isInstant() ? Pace.LINE_SPEED : pace;
    editor = strict ? new StrictEditor(connection::layout) : new ModernEditor(connection::layout);
  }

  /** Tells the listener of every motion from now on. */
  public synchronized void listen(Motion.Listener listener) {
    mechanism.listen(listener);
  }

  public synchronized void forget(Motion.Listener listener) {
    mechanism.forget(listener);
  }

  /** The time on the clock that motions are timed by. */
  public long now() {
    return clock.getAsLong();
  }

  public synchronized void press(Key key) {
    if (key.kind() == Key.Kind.ATTENTION) {
      attention();
    } else if (key.kind() == Key.Kind.SPEED) {
      pace = pace.isInstant() ? slowPace : Pace.INSTANT;
    } else if (!(strict && isLocked())) {
      typedAhead.add(new Pressed(key, clock.getAsLong()));
    }
    tick();
  }

  /** Types a whole line and sends it, unless the keyboard is locked or a line has been begun. */
  public synchronized boolean offer(String line) {
    boolean free = !isLocked() && typedAhead.isEmpty() && editor.isEmpty();
    if (free) {
      line.chars().forEach(character -> press(Key.of((char) character)));
      press(Key.of(Key.Kind.RETURN));
    }
    return free;
  }

  /** Prints what is due, and takes the keys that waited for the keyboard. */
  public synchronized void tick() {
    carrier.advance(clock.getAsLong(), currentPace());
    notifyAll();
    while (!isLocked() && !typedAhead.isEmpty()) {
      take(typedAhead.remove());
    }
    mechanism.lock(isLocked(), now());
  }

  private void take(Pressed pressed) {
    Key key = pressed.key();
    if (key.kind() == Key.Kind.RETURN) {
      notices.dropPassing();
      mechanism.returnFrom(editor.column(), now(), Pace.LINE_SPEED);
      endLine(pressed.time());
    } else if (key.kind() == Key.Kind.END_OF_INPUT && editor.isEmpty()) {
      connection.hangUp();
    } else if (key.kind() == Key.Kind.COMPLETE) {
      complete();
    } else {
      edit(key);
    }
  }

  private void edit(Key key) {
    int column = editor.column();
    editor.press(key);
    if (key.kind() == Key.Kind.CHARACTER) {
      mechanism.type(connection.layout().strike(String.valueOf(key.character())), now());
      refuseIfForeign(key.character());
    } else if (editor.column() != column) {
      mechanism.move(Motion.Kind.SPACE, now());
    }
  }

  private void endLine(long pressedAt) {
    Line line = editor.line();
    String keys = editor.take();
    if (PastedText.isComment(keys)) {
      feedTyped(line);
      if (Keyboard.looksLikeCount(keys) && connection.layout().equals(Layout.OF_1974)) {
        notice(Keyboard.NOT_COUNTED);
      }
    } else if (!pasted.repeatsReply(keys)) {
      String sent = pasted.toSend(keys);
      feedTyped(sent.equals(keys) ? line : Line.typed(connection.layout().strike(sent)));
      notices.lineEnded(pressedAt);
      carrier.startMessage();
      hostBusy = true;
      busySince = clock.getAsLong();
      connection.send(sent);
    }
  }

  private void feedTyped(Line line) {
    typedLines.add(line);
    carrier.feed(line);
  }

  /** The key stays in the line as a question mark, so the host refuses the line if it is sent. */
  private void refuseIfForeign(char character) {
    int key =
        Character.isSurrogatePair(lastCharacter, character)
            ? Character.toCodePoint(lastCharacter, character)
            : character;
    lastCharacter = character;
    if (!connection.layout().accepts(key)
        && !Character.isHighSurrogate(character)
        && !takesAnyKey()) {
      notice("REFUSED: " + Keyboard.nameOf(key) + " IS NOT ON THE BALL");
    }
  }

  private boolean takesAnyKey() {
    String keys = editor.beforeCursor();
    return PastedText.isComment(keys) || FileCommand.literalIn(keys).isPresent();
  }

  /** Where there is no word to finish, the key is a blank. */
  private void complete() {
    Completion completion = strict ? Completion.NONE : connection.complete(editor.beforeCursor());
    String keys = completion.equals(Completion.NONE) ? " " : completion.addition();
    keys.chars().forEach(character -> editor.press(Key.of((char) character)));
    notices.dropPassing();
    if (completion.words().size() > 1) {
      hint(StringUtils.abbreviate(String.join("  ", completion.words()), WIDEST_LIST));
    } else if (completion.words().isEmpty() && !completion.start().isEmpty()) {
      hint("No name starts with " + completion.start() + ".");
    }
  }

  /** Shows a notice until a line is ended after it. */
  public synchronized void notice(String text) {
    notices.post(text, clock.getAsLong(), false);
  }

  /** Shows a notice until the next carriage return, however soon that comes. */
  public synchronized void hint(String text) {
    notices.post(text, clock.getAsLong(), true);
  }

  private void attention() {
    notices.clear();
    hint("ATTN");
    typedAhead.clear();
    silenced = hostBusy;
    carrier.stop();
    if (!editor.isEmpty()) {
      Line abandoned = editor.line();
      feedTyped(new Line(abandoned.text() + "¢", abandoned.underlined(), abandoned.overstruck()));
      editor.take();
    }
    connection.attention();
  }

  /** Queues a reply, unless ATTN has cut the host off. */
  public synchronized void print(Line line) {
    if (!silenced) {
      pasted.printed(line);
      carrier.queue(line, clock.getAsLong());
      carrier.advance(clock.getAsLong(), currentPace());
    }
  }

  /**
   * Holds the host back until its replies are on the paper, so that ATTN finds it still at work.
   */
  public synchronized void awaitPrinting() throws InterruptedException {
    boolean mayWait = true;
    while (mayWait && carrier.isPrinting()) {
      mayWait = Platform.HERE.await(this);
    }
  }

  /** The host has ended its reply. */
  public synchronized void finish() {
    hostBusy = false;
    silenced = false;
    replyHurried = false;
    tick();
  }

  /** While hurried, all printing is instant. */
  public synchronized void hurry(boolean on) {
    hurried = on;
  }

  /** Prints the rest of this reply at once. */
  public synchronized void hurryReply() {
    replyHurried = true;
  }

  /** Puts a line that was typed in an earlier sitting on the sheet, where it can be recalled. */
  public synchronized void restoreTyped(String keys) {
    restoreTyped(keys, Layout.OF_1971);
  }

  /** The same, for a line that was typed with this layout. */
  public synchronized void restoreTyped(String keys, Layout layout) {
    feedTyped(Line.typed(layout.strike(keys)));
    editor.remember(keys);
  }

  /** Puts a reply of an earlier sitting on the sheet. */
  public synchronized void restoreReply(Line line) {
    carrier.feed(line);
  }

  /** Whether this very line of the sheet was typed, and so has no rows that must stay in line. */
  public synchronized boolean wasTyped(Line line) {
    return typedLines.contains(line);
  }

  /** How many lines have ever been finished. */
  public synchronized long linesFed() {
    return carrier.linesFed();
  }

  public synchronized Pace currentPace() {
    return hurried || replyHurried ? Pace.INSTANT : pace;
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
        editor.search().isEmpty() ? notices.text() : editor.search());
  }

  /** The last lines of the sheet, at most {@code count}, ending with the one under the carrier. */
  public synchronized List<Line> lastLines(int count) {
    List<Line> sheet = carrier.sheet();
    List<Line> lines =
        new ArrayList<>(sheet.subList(Math.max(0, sheet.size() - count + 1), sheet.size()));
    lines.add(isLocked() ? carrier.current() : editor.line());
    return lines;
  }

  /** All that is on the sheet, with the line under the carrier if anything is on that. */
  public synchronized List<Line> wholeSheet() {
    List<Line> lines = lastLines(carrier.sheet().size() + 1);
    return lines.get(lines.size() - 1).text().isBlank()
        ? lines.subList(0, lines.size() - 1)
        : lines;
  }
}
