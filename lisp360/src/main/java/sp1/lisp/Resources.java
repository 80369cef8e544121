package sp1.lisp;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Text files that travel in the jar. */
public final class Resources {
  private Resources() {}

  /** The file at {@code path} from the root of the class path. */
  public static String text(String path) {
    try (InputStream stream = Platform.HERE.resource(path)) {
      if (stream == null) {
        throw new LispError("NO SUCH SYSTEM FILE: " + path);
      }
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
