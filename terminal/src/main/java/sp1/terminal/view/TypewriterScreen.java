package sp1.terminal.view;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.screen.Screen;
import com.googlecode.lanterna.screen.TerminalScreen;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import sp1.terminal.files.FileProblem;
import sp1.terminal.model.Key;
import sp1.terminal.model.Line;
import sp1.terminal.model.Pace;
import sp1.terminal.model.Typewriter;
import sp1.terminal.model.Typist;
import sp1.terminal.session.Session;

/** The 2741 on the user's terminal. */
public final class TypewriterScreen {
  private static final long POLL_NANOS = 8_000_000;

  private static final int SLIDE = 20;
  private static final int MOST_STATUS_ROWS = 6;

  private final Tty tty;
  private final Screen screen;
  private final Exchanger exchanger;
  private final Typewriter typewriter;
  private final Typist typist;
  private final Viewport viewport;
  private final Palette palette = Palette.fromEnvironment();
  private boolean showingChart;
  private boolean pasting;
  private @Nullable Frame drawn;

  private TypewriterScreen(Tty tty, Screen screen, Exchanger exchanger, Typist typist) {
    this.tty = tty;
    this.screen = screen;
    this.exchanger = exchanger;
    this.typist = typist;
    typewriter = exchanger.typewriter;
    viewport = new Viewport(typewriter);
  }

  /**
   * Plays the script, if any, and then holds the conversation until the user ends it.
   *
   * @return false if there is no usable terminal, in which case nothing has been done
   */
  public static boolean converse(
      Session session, Pace pace, boolean strict, List<Typist.Section> script) {
    return converse(session, pace, strict, script, "");
  }

  /** The same, with a first notice in place of the host's greeting unless that is "". */
  public static boolean converse(
      Session session, Pace pace, boolean strict, List<Typist.Section> script, String opening) {
    Optional<Tty> tty = Terminals.open(session::notice);
    if (tty.isEmpty()) {
      return false;
    }
    Exchanger exchanger = new Exchanger(session, pace, strict);
    Typewriter typewriter = exchanger.typewriter;
    if (script.isEmpty() || !opening.isEmpty()) {
      typewriter.hint(StringUtils.defaultIfEmpty(opening, session.host().greeting()));
    }
    Typist typist =
        new Typist(
            typewriter, System::nanoTime, script, section -> session.section(section.heading()));
    try (Tty terminal = tty.get();
        Screen screen = new TerminalScreen(terminal)) {
      terminal.leaveBehind(columns -> Viewport.folded(typewriter, columns));
      screen.startScreen();
      new TypewriterScreen(terminal, screen, exchanger, typist).run();
    } catch (IOException failure) {
      throw FileProblem.of("the terminal", failure);
    } finally {
      exchanger.disconnect();
    }
    return true;
  }

  private void run() throws IOException {
    while (!exchanger.hasEnded() && !tty.hasLeft()) {
      if (screen.doResizeIfNecessary() != null) {
        drawn = null;
      }
      exchanger.fit(screen.getTerminalSize().getColumns());
      for (KeyStroke stroke = screen.pollInput(); stroke != null; ) {
        if (stroke.getKeyType() == KeyType.EOF) {
          return;
        }
        KeyStroke next = screen.pollInput();
        press(stroke, next != null && next.getKeyType() != KeyType.Tab);
        stroke = next;
      }
      typewriter.tick();
      typist.tick();
      show(frame());
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private void show(Frame frame) throws IOException {
    synchronized (tty) {
      if (!frame.equals(drawn) && !tty.hasLeft()) {
        frame.draw(screen, palette);
        screen.refresh(drawn == null ? Screen.RefreshType.COMPLETE : Screen.RefreshType.AUTOMATIC);
        drawn = frame;
      }
    }
  }

  /** Not every terminal marks a paste, but only a paste has other keys {@code followed} at once. */
  private void press(KeyStroke stroke, boolean followed) throws IOException {
    boolean wasShowingChart = showingChart;
    showingChart = Keys.isHelp(stroke) && !wasShowingChart;
    pasting =
        stroke.getKeyType() == Keys.PASTE_START
            || (pasting && stroke.getKeyType() != Keys.PASTE_END);
    if (!movesView(stroke)) {
      viewport.returnToCarrier();
      Keys.of(stroke, pasting || followed)
          .filter(key -> !wasShowingChart || key.kind() == Key.Kind.ATTENTION)
          .ifPresent(typist.isPlaying() ? typist::press : typewriter::press);
    }
  }

  /** Carries out a key that belongs to the screen and not to the typewriter, if this is one. */
  private boolean movesView(KeyStroke stroke) throws IOException {
    int page = Math.max(1, screen.getTerminalSize().getRows() - 3);
    KeyType type = stroke.getKeyType();
    if (type == KeyType.PageUp || type == KeyType.PageDown) {
      viewport.scroll(type == KeyType.PageUp ? page : -page);
    } else if (stroke.isShiftDown() && (type == KeyType.ArrowRight || type == KeyType.ArrowLeft)) {
      viewport.slide(type == KeyType.ArrowRight ? SLIDE : -SLIDE);
    } else if (Keys.isControl(stroke, 'l')) {
      viewport.returnToCarrier();
      viewport.clear();
      drawn = null;
    } else if (Keys.isControl(stroke, 'z')) {
      tty.suspend();
      drawn = null;
    } else {
      return false;
    }
    return true;
  }

  private Frame frame() {
    int columns = screen.getTerminalSize().getColumns();
    int rows = screen.getTerminalSize().getRows();
    Typewriter.Status state = typewriter.status();
    boolean idle = !state.locked() && !typist.isPlaying();
    List<String> status =
        StatusLine.of(
            state,
            keys(),
            List.of(viewport.hint(), idle ? exchanger.expectation() : ""),
            columns,
            showingChart ? 1 : Math.max(1, Math.min(MOST_STATUS_ROWS, rows / 2)));
    int height = Math.max(1, rows - 1 - status.size());
    return showingChart
        ? chart(height, status)
        : viewport.frame(columns, height, status, !state.notice().isEmpty());
  }

  private Frame chart(int height, List<String> status) {
    List<String> chart = KeyboardChart.lines(exchanger.layout());
    List<Line> rows = new ArrayList<>(chart.stream().limit(height).map(Line::of).toList());
    rows.addAll(Collections.nCopies(height - rows.size(), Line.BLANK));
    return new Frame(rows, -1, 0, status, false);
  }

  private String keys() {
    return !typist.isPlaying()
        ? StatusLine.KEYS
        : typist.isPaused() ? StatusLine.PAUSED : StatusLine.PLAYING;
  }
}
