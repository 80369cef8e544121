package sp1.terminal.display;

import java.awt.AWTError;
import java.awt.HeadlessException;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import sp1.scratchpad.Formula;

/** The window of the 2250. Nothing of AWT is loaded until one is opened. */
public final class DisplayUnit {
  private final JFrame frame = new JFrame("IBM 2250");
  private final Tube tube;

  private DisplayUnit(Predicate<String> typewriter) {
    tube = new Tube(new Pen(typewriter));
    frame.add(tube);
  }

  /** A unit whose pen offers its lines to the typewriter, if this machine has a display. */
  public static Optional<DisplayUnit> connect(Predicate<String> typewriter) {
    try {
      return Optional.of(new DisplayUnit(typewriter));
    } catch (HeadlessException | AWTError | LinkageError noDisplay) {
      return Optional.empty();
    }
  }

  /** Shows the window, also after the user has closed it. */
  public void open() {
    SwingUtilities.invokeLater(
        () -> {
          if (!frame.isDisplayable()) {
            frame.pack();
          }
          frame.setVisible(true);
          tube.requestFocusInWindow();
        });
  }

  /** Draws a new value, or nothing for an empty workspace. */
  public void follow(Optional<Formula> value) {
    Picture picture = value.map(Picture::new).orElse(null);
    SwingUtilities.invokeLater(() -> tube.display(picture));
  }

  public void close() {
    SwingUtilities.invokeLater(frame::dispose);
  }
}
