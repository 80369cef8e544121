package sp1.terminal.view;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import sp1.scratchpad.Formula;
import sp1.terminal.display.Display;
import sp1.terminal.display.DisplayUnit;
import sp1.terminal.model.Key;
import sp1.terminal.model.Line;
import sp1.terminal.model.Pace;
import sp1.terminal.model.Typewriter;
import sp1.terminal.model.Typist;
import sp1.terminal.session.Filing;
import sp1.terminal.session.LispHost;
import sp1.terminal.session.Session;

/** Holds a conversation on any view: passes the keys to the typewriter, and shows the sheet. */
public final class Controller implements AutoCloseable {
  private static final long POLL_NANOS = 8_000_000;
  private static final Duration GRACE = Duration.ofSeconds(1);
  private static final int SLIDE = 20;
  private static final int MOST_STATUS_ROWS = 6;
  private static final String NO_VALUE = "There is no value yet.";
  private static final String UNDER_WAY =
      "Nothing was done: first finish this command, or press Ctrl-C.";

  private final Session session;
  private final Exchanger exchanger;
  private final Typewriter typewriter;
  private final Viewport viewport;
  private final List<Runnable> requests = new CopyOnWriteArrayList<>();
  private Performance show;
  private boolean showingChart;
  private boolean pasting;

  /** The {@code opening} is a first notice in place of the host's greeting, unless it is "". */
  public Controller(
      Session session, Pace pace, boolean strict, List<Typist.Section> script, String opening) {
    this(session, pace, strict, script, opening, DisplayUnit::connect);
  }

  /** The same, with the 2250 somewhere other than in a window. */
  public Controller(
      Session session,
      Pace pace,
      boolean strict,
      List<Typist.Section> script,
      String opening,
      Display.Source displays) {
    this.session = session;
    exchanger = new Exchanger(session, pace, strict, displays);
    typewriter = exchanger.typewriter;
    viewport = new Viewport(typewriter);
    show = new Performance(session, typewriter, script);
    if (script.isEmpty() || !opening.isEmpty()) {
      typewriter.hint(StringUtils.defaultIfEmpty(opening, session.host().greeting()));
    }
  }

  public Typewriter typewriter() {
    return typewriter;
  }

  /** Whether the host is the LISP alone, which has no workspace and no system commands. */
  public boolean isLisp() {
    return session.host() instanceof LispHost;
  }

  /** How the workspace stood to the disk after the last line. Any thread may ask. */
  public Filing filing() {
    return exchanger.filing();
  }

  /** Scrolls back by so many rows, and slides by so many columns. Any thread may ask. */
  public void move(int rows, int columns) {
    requests.add(
        () -> {
          viewport.scroll(rows);
          viewport.slide(columns);
        });
  }

  /** Scrolls to so many rows back from the carrier. Any thread may ask. */
  public void scrollTo(int rows) {
    requests.add(() -> viewport.scrollTo(rows));
  }

  /** Where the latest frame lies on the sheet. Only the view may ask, as it shows that frame. */
  public Sight sight() {
    return showingChart ? Sight.NONE : viewport.sight();
  }

  /** Hands over the latest value, or says why there is none to be had. Any thread may ask. */
  public void withValue(Consumer<Formula> taker) {
    requests.add(
        () -> {
          if (isIdle()) {
            session.host().formula().ifPresentOrElse(taker, () -> typewriter.hint(NO_VALUE));
          } else {
            typewriter.hint(UNDER_WAY);
          }
        });
  }

  /** Types a whole command for the person, unless one is under way. Any thread may ask. */
  public void enter(String command) {
    betweenCommands(
        () -> {
          command.chars().forEach(character -> typewriter.press(Key.of((char) character)));
          typewriter.press(Key.of(Key.Kind.RETURN));
        });
  }

  /** Starts to play a script, unless a command is under way. Any thread may ask. */
  public void play(List<Typist.Section> script) {
    betweenCommands(() -> show = new Performance(session, typewriter, script));
  }

  private void betweenCommands(Runnable action) {
    requests.add(
        () -> {
          viewport.returnToCarrier();
          showingChart = false;
          if (isIdle() && !session.isContinuing() && isLineBlank()) {
            action.run();
          } else {
            typewriter.hint(UNDER_WAY);
          }
        });
  }

  private boolean isIdle() {
    return !typewriter.isLocked() && !show.isPlaying();
  }

  private boolean isLineBlank() {
    return typewriter.lastLines(1).get(0).text().isBlank();
  }

  /** Plays the script, if any, and then holds the conversation until the user ends it. */
  public void run(View view) throws IOException {
    while (!exchanger.hasEnded() && view.isOpen()) {
      fit(view.columns());
      for (KeyStroke stroke = view.poll(); stroke != null; ) {
        if (stroke.getKeyType() == KeyType.EOF) {
          finishReply();
          return;
        }
        KeyStroke next = view.poll();
        press(view, stroke, next != null && next.getKeyType() != KeyType.Tab);
        stroke = next;
      }
      advance();
      view.show(frame(view));
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /** Replies are to break at so many columns, if that is nearer than usual. */
  public void fit(int columns) {
    exchanger.fit(show.width(columns));
  }

  /** Does whatever is due. A view that has its own loop calls this in place of {@link #run}. */
  public void advance() {
    while (!requests.isEmpty()) {
      requests.remove(0).run();
    }
    typewriter.tick();
    show.tick();
  }

  /** While a show plays, the key steers it. */
  public void press(Key key) {
    if (show.isPlaying()) {
      show.press(key);
    } else {
      typewriter.press(key);
    }
  }

  /** Whether the conversation is over. What ended it, if it was a fault, is thrown. */
  public boolean hasEnded() {
    return exchanger.hasEnded();
  }

  /** The status line in parts: its gauges, where a show has got to or "", and what else is said. */
  public List<String> status() {
    Typewriter.Status state = typewriter.status();
    return Stream.concat(
            Stream.of(StatusLine.gauges(state), show.progress()),
            StatusLine.messages(state, List.of(hostState())).stream())
        .toList();
  }

  private String hostState() {
    return isIdle() ? exchanger.expectation() : session.progress();
  }

  /** Lets a reply that is printing reach the log whole, and interrupts a host that works on. */
  private void finishReply() {
    typewriter.hurry(true);
    if (!unlocksSoon()) {
      typewriter.press(Key.of(Key.Kind.ATTENTION));
      unlocksSoon();
    }
  }

  private boolean unlocksSoon() {
    long start = System.nanoTime();
    while (typewriter.isLocked() && System.nanoTime() - start < GRACE.toNanos()) {
      typewriter.tick();
      LockSupport.parkNanos(POLL_NANOS);
    }
    return !typewriter.isLocked();
  }

  @Override
  public void close() {
    exchanger.disconnect();
  }

  /** Not every terminal marks a paste, but only a paste has other keys {@code followed} at once. */
  private void press(View view, KeyStroke stroke, boolean followed) throws IOException {
    boolean wasShowingChart = showingChart;
    showingChart = Keys.isHelp(stroke) && !wasShowingChart;
    pasting =
        stroke.getKeyType() == Keys.PASTE_START
            || (pasting && stroke.getKeyType() != Keys.PASTE_END);
    if (!movesView(view, stroke)) {
      viewport.returnToCarrier();
      Keys.of(stroke, pasting || followed)
          .filter(key -> !wasShowingChart || key.kind() == Key.Kind.ATTENTION)
          .ifPresent(this::press);
    }
  }

  /** Carries out a key that belongs to the screen and not to the typewriter, if this is one. */
  private boolean movesView(View view, KeyStroke stroke) throws IOException {
    int page = Math.max(1, view.rows() - 3);
    KeyType type = stroke.getKeyType();
    if (type == KeyType.PageUp || type == KeyType.PageDown) {
      viewport.scroll(type == KeyType.PageUp ? page : -page);
    } else if (stroke.isShiftDown() && (type == KeyType.ArrowRight || type == KeyType.ArrowLeft)) {
      viewport.slide(type == KeyType.ArrowRight ? SLIDE : -SLIDE);
    } else if (Keys.isControl(stroke, 'l')) {
      viewport.returnToCarrier();
      viewport.clear();
      view.invalidate();
    } else if (Keys.isControl(stroke, 'z')) {
      view.suspend();
      view.invalidate();
    } else {
      return false;
    }
    return true;
  }

  private Frame frame(View view) {
    int columns = view.columns();
    int rows = view.rows();
    Typewriter.Status state = typewriter.status();
    List<String> status = new ArrayList<>();
    status.addAll(
        StatusLine.of(
            state,
            show.keys(),
            List.of(viewport.hint(), hostState()),
            columns,
            showingChart ? 1 : Math.max(1, Math.min(MOST_STATUS_ROWS, rows / 2))));
    show.statusRows(columns).stream().limit(rows / 2).forEach(status::add);
    int height = Math.max(1, rows - 1 - status.size());
    return showingChart
        ? chart(height, status)
        : show.captioned(
            viewport.frame(columns, height, status, !state.notice().isEmpty()), columns, height);
  }

  private Frame chart(int height, List<String> status) {
    List<String> chart = KeyboardChart.lines(exchanger.layout());
    List<Line> rows = new ArrayList<>(chart.stream().limit(height).map(Line::of).toList());
    rows.addAll(Collections.nCopies(height - rows.size(), Line.BLANK));
    return new Frame(rows, -1, 0, status, false, 0);
  }
}
