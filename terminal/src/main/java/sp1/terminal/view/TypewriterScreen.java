package sp1.terminal.view;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.screen.Screen;
import com.googlecode.lanterna.screen.TerminalScreen;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sp1.terminal.files.FileProblem;
import sp1.terminal.model.Pace;
import sp1.terminal.model.Typist;
import sp1.terminal.session.Session;

/** The 2741 on the user's terminal. */
public final class TypewriterScreen implements View {
  private final Tty tty;
  private final Screen screen;
  private final Palette palette = Palette.fromEnvironment();
  private @Nullable Frame drawn;

  private TypewriterScreen(Tty tty, Screen screen) {
    this.tty = tty;
    this.screen = screen;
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
    try (Controller controller = new Controller(session, pace, strict, script, opening);
        Tty terminal = tty.get();
        Screen screen = new TerminalScreen(terminal)) {
      terminal.leaveBehind(columns -> Viewport.folded(controller.typewriter(), columns));
      screen.startScreen();
      controller.run(new TypewriterScreen(terminal, screen));
    } catch (IOException failure) {
      throw FileProblem.of("the terminal", failure);
    }
    return true;
  }

  @Override
  public boolean isOpen() {
    if (tty.hasLeft()) {
      return false;
    }
    if (screen.doResizeIfNecessary() != null) {
      invalidate();
    }
    return true;
  }

  @Override
  public int columns() {
    return screen.getTerminalSize().getColumns();
  }

  @Override
  public int rows() {
    return screen.getTerminalSize().getRows();
  }

  @Override
  public @Nullable KeyStroke poll() throws IOException {
    return screen.pollInput();
  }

  @Override
  public void show(Frame frame) throws IOException {
    synchronized (tty) {
      if (!frame.equals(drawn) && !tty.hasLeft()) {
        frame.draw(screen, palette);
        screen.refresh(drawn == null ? Screen.RefreshType.COMPLETE : Screen.RefreshType.AUTOMATIC);
        drawn = frame;
      }
    }
  }

  @Override
  public void invalidate() {
    drawn = null;
  }

  @Override
  public void suspend() throws IOException {
    tty.suspend();
  }
}
