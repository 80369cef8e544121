package sp1.terminal.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A file or stream that cannot be read or written. The message is one line for the user. */
public final class FileProblem extends RuntimeException {
  private static final long serialVersionUID = 1;

  static final String MISSING = "no such file or folder";
  static final String DENIED = "permission denied";

  private final String reason;

  public FileProblem(String name, String reason) {
    super(name + ": " + reason, null, false, false);
    this.reason = reason;
  }

  public static FileProblem of(String name, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return new FileProblem(name, MISSING);
    }
    if (failure instanceof AccessDeniedException) {
      return new FileProblem(name, DENIED);
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return new FileProblem(name, Objects.requireNonNullElse(reason, "input or output failed"));
  }

  /** The message without the name. */
  public String reason() {
    return reason;
  }
}
