package sp1.web.teavm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.teavm.extension.spi.resources.ResourcesPolicy;
import sp1.lisp.Symbol;
import sp1.scratchpad.Scratchpad;
import sp1.transcript.Transcript;

/** The files that are loaded by name, which TeaVM cannot find by following calls. */
public final class Contents implements ResourcesPolicy {
  /** The sources of SCRATCHPAD's LISP are left out, since all of it is compiled. */
  @Override
  public String[] supplyResources(Collection<? extends String> classes) {
    return files()
        .filter(name -> !name.matches(".*[.]class|sp1/scratchpad/.*[.]lisp"))
        .toArray(String[]::new);
  }

  static List<String> compiledClasses() {
    return files()
        .filter(name -> name.startsWith("sp1/compiled/"))
        .map(name -> name.replace(".class", "").replace('/', '.'))
        .toList();
  }

  private static Stream<String> files() {
    List<String> names = new ArrayList<>();
    for (Class<?> ofModule : List.of(Symbol.class, Scratchpad.class, Transcript.class)) {
      try {
        Path place = Path.of(ofModule.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (FileSystem jar = Files.isDirectory(place) ? null : FileSystems.newFileSystem(place)) {
          names.addAll(filesUnder(jar == null ? place : jar.getPath("/")));
        }
      } catch (IOException | URISyntaxException failure) {
        throw new UncheckedIOException(new IOException(failure));
      }
    }
    return names.stream().sorted();
  }

  private static List<String> filesUnder(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root.resolve("sp1"))) {
      return paths
          .filter(Files::isRegularFile)
          .map(path -> root.relativize(path).toString().replace('\\', '/'))
          .toList();
    }
  }
}
