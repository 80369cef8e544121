package sp1.terminal.window;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import java.awt.AWTError;
import java.awt.BorderLayout;
import java.awt.Desktop;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Taskbar;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.apache.commons.lang3.SystemUtils;
import org.jspecify.annotations.Nullable;
import sp1.terminal.files.FileProblem;
import sp1.terminal.model.Typist;
import sp1.terminal.sound.Sound;
import sp1.terminal.view.Controller;
import sp1.terminal.view.Frame;
import sp1.terminal.view.Sight;
import sp1.terminal.view.View;

/** The 2741 in a window. The controller runs on its own thread, and Swing paints the frames. */
public final class TypewriterWindow implements View {
  private static final int COLUMNS = 80;
  private static final int ROWS = 32;
  private static final int DOCK_PIXELS = 512;

  private final JFrame window = new JFrame("SCRATCHPAD/1");
  private final Controller controller;
  private final Sheet sheet;
  private final KeyQueue keys;
  private final Platen platen;
  private volatile Geometry geometry;
  private @Nullable Frame shown;
  private Sight seen = Sight.NONE;

  private TypewriterWindow(Controller controller, List<Typist.Section> appendix, Runnable sound) {
    this.controller = controller;
    sheet = new Sheet(controller.typewriter());
    keys = new KeyQueue(sheet);
    platen = new Platen(controller);
    Mouse mouse = new Mouse(sheet, controller);
    sheet.addMouseListener(mouse);
    sheet.addMouseMotionListener(mouse);
    sheet.addMouseWheelListener(mouse);
    sheet.addKeyListener(keys);
    sheet.setPreferredSize(Geometry.sizeFor(sheet.geometry().face(), COLUMNS, ROWS));
    window.setJMenuBar(new Menus(controller, sheet, keys).bar(appendix, sound));
    window.add(sheet);
    window.add(platen.bar, BorderLayout.EAST);
    window.setIconImages(Emblem.sizes());
    if (SystemUtils.IS_OS_MAC) {
      joinTheDock();
    }
    window.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            keys.press(KeyType.EOF);
          }
        });
    window.pack();
    Rectangle room = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    window.setSize(
        Math.min(window.getWidth(), room.width), Math.min(window.getHeight(), room.height));
    window.setLocationRelativeTo(null);
    window.setVisible(true);
    sheet.requestFocusInWindow();
    geometry = sheet.geometry();
  }

  /** Left to itself, Quit would end the program at once, with the log and the sheet unfinished. */
  private void joinTheDock() {
    Desktop.getDesktop().setQuitHandler((event, response) -> keys.press(KeyType.EOF));
    Taskbar.getTaskbar().setIconImage(Emblem.of(DOCK_PIXELS));
  }

  /** Whether there is a display that answers, and a Java that can draw on it. */
  public static boolean hasDisplay() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError unusable) {
      return false;
    }
  }

  /**
   * Holds the conversation in a new window, until the user ends it or closes that.
   *
   * @param appendix the script that the menu offers to play
   * @param quiet whether the sound starts off
   */
  public static void converse(Controller controller, List<Typist.Section> appendix, boolean quiet) {
    try (Sound sound = Sound.attach(controller.typewriter(), quiet)) {
      Runnable toggle =
          () -> {
            sound.toggle();
            controller.typewriter().hint("The sound is " + (sound.isOn() ? "on." : "off."));
          };
      CompletableFuture.supplyAsync(
              () -> new TypewriterWindow(controller, appendix, toggle), SwingUtilities::invokeLater)
          .join()
          .serve();
    }
  }

  private void serve() {
    try {
      controller.run(this);
    } catch (IOException failure) {
      throw FileProblem.of("the window", failure);
    } finally {
      SwingUtilities.invokeLater(window::dispose);
    }
  }

  @Override
  public boolean isOpen() {
    SwingUtilities.invokeLater(() -> geometry = sheet.geometry());
    return true;
  }

  @Override
  public int columns() {
    return geometry.columns();
  }

  @Override
  public int rows() {
    return geometry.rows();
  }

  @Override
  public @Nullable KeyStroke poll() {
    return keys.poll();
  }

  @Override
  public void show(Frame frame) {
    Sight sight = controller.sight();
    if (!frame.equals(shown) || !sight.equals(seen)) {
      shown = frame;
      seen = sight;
      SwingUtilities.invokeLater(
          () -> {
            sheet.display(frame, sight);
            platen.follow(sight, rows());
          });
    }
  }

  @Override
  public void invalidate() {
    shown = null;
  }

  @Override
  public void suspend() {
    SwingUtilities.invokeLater(() -> window.setState(JFrame.ICONIFIED));
  }
}
