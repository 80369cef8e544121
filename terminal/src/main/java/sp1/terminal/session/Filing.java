package sp1.terminal.session;

import java.util.Optional;

/**
 * How the workspace stands to the disk.
 *
 * @param file the saved workspace that it was last written to or loaded from
 * @param unsaved whether it holds work that has been typed since
 */
public record Filing(Optional<String> file, boolean unsaved) {
  public static final Filing NONE = new Filing(Optional.empty(), false);
}
