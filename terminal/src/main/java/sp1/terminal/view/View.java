package sp1.terminal.view;

import com.googlecode.lanterna.input.KeyStroke;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where a person sees the typewriter and presses its keys. Only the controller's thread asks. */
public interface View {
  /** Takes note of a change of size, and says whether the view is still there. */
  boolean isOpen();

  int columns();

  /** The rows of the sheet and of the status line, and one for the rail between them. */
  int rows();

  /** The next key, if one waits. The end of the input is a key too. */
  @Nullable KeyStroke poll() throws IOException;

  void show(Frame frame) throws IOException;

  /** Draws the next frame whole, even if it is the same as the last. */
  void invalidate();

  /** Gets out of the person's way until it is called back. */
  void suspend() throws IOException;
}
