package sp1.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Rings never looks for an interrupt, so ATTN could not stop a long factorisation. The build
 * therefore copies Rings among this module's classes, with a poll in each loop of its polynomial
 * code. The whole library is copied, so that those who use the module need no second Rings.
 */
public final class InterruptibleRings {
  private static final String RINGS = "cc/redberry/rings/";

  private InterruptibleRings() {}

  public static void copyTo(String folder) {
    try (JarFile jar = originalJar()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.endsWith(".class")) {
          byte[] original = jar.getInputStream(entry).readAllBytes();
          Path copy = Path.of(folder, name);
          Files.createDirectories(copy.getParent());
          Files.write(
              copy, name.startsWith(RINGS + "poly/") ? Polling.addedTo(original) : original);
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The copy from an earlier build is on the class path too, but is in no jar. */
  private static JarFile originalJar() throws IOException {
    ClassLoader loader = InterruptibleRings.class.getClassLoader();
    for (URL place : Collections.list(loader.getResources(RINGS + "Rings.class"))) {
      if (place.openConnection() instanceof JarURLConnection connection) {
        connection.setUseCaches(false);
        return connection.getJarFile();
      }
    }
    throw new IOException("The jar of Rings is not on the class path.");
  }
}
