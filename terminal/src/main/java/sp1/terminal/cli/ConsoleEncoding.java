package sp1.terminal.cli;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import sp1.terminal.view.Terminals;

/**
 * Chooses the encoding of a standard stream from the {@code system} properties. It is UTF-8, except
 * at a Windows console, which reads the bytes in its own code page.
 */
record ConsoleEncoding(Properties system) {
  /** The encoding of {@code stdout} or {@code stderr}. */
  Charset of(String stream) {
    String name = system.getProperty("os.name", "").startsWith("Windows") ? codePage(stream) : null;
    try {
      return name == null ? StandardCharsets.UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return StandardCharsets.UTF_8; // Java may call UTF-8 cp65001, and not know that name.
    }
  }

  /**
   * Java 17 names an encoding only for a console. From Java 19 the property has another name, and
   * for a file or a pipe it repeats the native encoding.
   */
  private @Nullable String codePage(String stream) {
    String name = system.getProperty(stream + ".encoding");
    if (name == null) {
      return system.getProperty("sun." + stream + ".encoding");
    }
    boolean isNative = name.equals(system.getProperty("native.encoding"));
    return isNative && !Terminals.hasConsole() ? null : name;
  }
}
