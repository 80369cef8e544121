package sp1.terminal.display;

import java.awt.AWTError;
import java.awt.Component;
import java.awt.Frame;
import java.awt.HeadlessException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import sp1.scratchpad.Formula;

/** The window of the 2250. Nothing of AWT is loaded until one is opened. */
public final class DisplayUnit implements Display {
  private final JFrame frame = new JFrame("IBM 2250");
  private final Tube tube;

  private DisplayUnit(Predicate<String> typewriter) {
    tube = new Tube(new Pen(line -> offer(line, typewriter)));
    // The keyboard stays with the typewriter until the tube is clicked.
    frame.setAutoRequestFocus(false);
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

  @Override
  public void open() {
    SwingUtilities.invokeLater(
        () -> {
          if (!frame.isDisplayable()) {
            Desk.place(frame, paper());
          }
          frame.setVisible(true);
        });
  }

  /** When the pen has typed its line, the keyboard goes back to the paper. */
  private boolean offer(String line, Predicate<String> typewriter) {
    boolean taken = typewriter.test(line);
    if (taken) {
      paper().map(Frame::getMostRecentFocusOwner).ifPresent(Component::requestFocus);
    }
    return taken;
  }

  /** The typewriter's window, unless it is in a terminal. */
  private Optional<Frame> paper() {
    return Arrays.stream(Frame.getFrames())
        .filter(it -> !it.equals(frame) && it.isShowing())
        .findFirst();
  }

  @Override
  public void follow(Optional<Formula> value) {
    Picture picture = value.map(Picture::new).orElse(null);
    SwingUtilities.invokeLater(() -> tube.display(picture));
  }

  @Override
  public void close() {
    SwingUtilities.invokeLater(frame::dispose);
  }
}
