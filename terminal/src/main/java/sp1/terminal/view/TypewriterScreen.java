package sp1.terminal.view;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.screen.Screen;
import com.googlecode.lanterna.screen.TerminalScreen;
import java.io.Console;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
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

  private final Screen screen;
  private final Exchanger exchanger;
  private final Typewriter typewriter;
  private final Typist typist;
  private int scrolled;
  private boolean showingChart;
  private @Nullable Frame drawn;

  private TypewriterScreen(
      Screen screen, Session session, Exchanger exchanger, List<Typist.Section> script) {
    this.screen = screen;
    this.exchanger = exchanger;
    typewriter = exchanger.typewriter;
    typist =
        new Typist(
            typewriter, System::nanoTime, script, section -> session.section(section.heading()));
  }

  /**
   * Plays the script, if any, and then holds the conversation until the user ends it.
   *
   * @return false if there is no usable terminal, in which case nothing has been done
   */
  public static boolean converse(
      Session session, Pace pace, boolean strict, List<Typist.Section> script) {
    String kind = Objects.requireNonNullElse(System.getenv("TERM"), "dumb");
    Optional<Tty> tty = isAtTerminal() && !kind.equals("dumb") ? open() : Optional.empty();
    if (tty.isEmpty()) {
      return false;
    }
    try (Tty terminal = tty.get();
        Screen screen = new TerminalScreen(terminal)) {
      terminal.getInputDecoder().addProfile(Keys.PASTE_MARKS);
      screen.startScreen();
      new TypewriterScreen(screen, session, new Exchanger(session, pace, strict), script).run();
    } catch (IOException failure) {
      throw FileProblem.of("the terminal", failure);
    }
    return true;
  }

  /** From Java 22 there is always a console, and a new method says whether it is a terminal. */
  private static boolean isAtTerminal() {
    return Optional.ofNullable(System.console()).filter(TypewriterScreen::isTerminal).isPresent();
  }

  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  private static Optional<Tty> open() {
    try {
      return Optional.of(new Tty());
    } catch (IOException unusable) {
      return Optional.empty();
    }
  }

  private void run() throws IOException {
    while (!exchanger.hasEnded()) {
      if (screen.doResizeIfNecessary() != null) {
        drawn = null;
      }
      exchanger.fit(screen.getTerminalSize().getColumns());
      for (KeyStroke stroke = screen.pollInput(); stroke != null; stroke = screen.pollInput()) {
        if (stroke.getKeyType() == KeyType.EOF) {
          return;
        }
        press(stroke);
      }
      typewriter.tick();
      typist.tick();
      Frame frame = showingChart ? chart() : paper();
      if (!frame.equals(drawn)) {
        frame.draw(screen);
        screen.refresh();
        drawn = frame;
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private void press(KeyStroke stroke) {
    boolean wasShowingChart = showingChart;
    showingChart = Keys.isHelp(stroke) && !wasShowingChart;
    int page = Math.max(1, paperRows() - 1);
    switch (stroke.getKeyType()) {
      case PageUp -> scrolled += page;
      case PageDown -> scrolled = Math.max(0, scrolled - page);
      default -> {
        scrolled = 0;
        Keys.of(stroke)
            .filter(key -> !wasShowingChart || key.kind() == Key.Kind.ATTENTION)
            .ifPresent(typist.isPlaying() ? typist::press : typewriter::press);
      }
    }
  }

  private int paperRows() {
    return Math.max(1, screen.getTerminalSize().getRows() - Frame.FURNITURE);
  }

  private Frame chart() {
    List<Line> rows =
        new ArrayList<>(KeyboardChart.lines().stream().limit(paperRows()).map(Line::of).toList());
    rows.addAll(Collections.nCopies(paperRows() - rows.size(), Line.BLANK));
    return new Frame(rows, -1, 0, StatusLine.of(typewriter.status(), StatusLine.KEYS), false);
  }

  private Frame paper() {
    int columns = screen.getTerminalSize().getColumns();
    Typewriter.Status status = typewriter.status();
    List<Line> rows = new ArrayList<>();
    int lastLineStart = 0;
    for (Line line : typewriter.lastLines(paperRows() + scrolled)) {
      lastLineStart = rows.size();
      rows.addAll(Frame.wrapped(line, columns));
    }
    int carrierRow = lastLineStart + status.column() / columns;
    while (rows.size() <= carrierRow) {
      rows.add(Line.BLANK);
    }
    scrolled = Math.min(scrolled, Math.max(0, rows.size() - paperRows()));
    int end = Math.min(rows.size() - scrolled, carrierRow + paperRows());
    return new Frame(
        rows.subList(Math.max(0, end - paperRows()), end),
        scrolled > 0 ? -1 : status.column() % columns,
        end - 1 - carrierRow,
        StatusLine.of(status, hint()),
        !status.notice().isEmpty());
  }

  private String hint() {
    if (scrolled > 0) {
      return StatusLine.SCROLLED;
    }
    return !typist.isPlaying()
        ? StatusLine.KEYS
        : typist.isPaused() ? StatusLine.PAUSED : StatusLine.PLAYING;
  }
}
