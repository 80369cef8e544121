package sp1.lisp.compiler;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import sp1.lisp.eval.Interpreter;

/** The steps of a module's build that write into the folder of its classes. */
public final class Build {
  private Build() {}

  /**
   * Compiles the prelude. The rest of lisp360's own LISP serves old programs, and is interpreted.
   */
  public static void main(String[] arguments) {
    compile(arguments[0], "sp1/lisp/prelude.lisp", Interpreter::new);
  }

  /**
   * Compiles each file of LISP or of S-expressions whose path starts with {@code prefix}. The
   * classes of the last build are removed first, so that the interpreter which expands the macros
   * is made from the sources.
   */
  public static void compile(String folder, String prefix, Supplier<Interpreter> interpreter) {
    Path root = Path.of(folder);
    try {
      for (String stale : files(root, "sp1/compiled/", ".class")) {
        Files.delete(root.resolve(stale));
      }
      LispCompiler compiler = new LispCompiler(interpreter.get());
      for (String file : files(root, prefix, ".lisp")) {
        compiler.add(file.replace(".lisp", ""), Files.readString(root.resolve(file)));
      }
      for (String file : files(root, prefix, ".sexp")) {
        compiler.add(file.replace('.', '-'), "'(" + Files.readString(root.resolve(file)) + "\n)");
      }
      writeClasses(root, compiler.classes());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /**
   * Copies a library's package and those within it into the folder, with every loop made to heed an
   * interrupt. The library is the jar on the class path that holds the class {@code sample}.
   */
  public static void copyWithPolling(String folder, String prefix, String sample) {
    try (JarFile jar = jarHolding(sample)) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith(prefix) && entry.getName().endsWith(".class")) {
          byte[] original = jar.getInputStream(entry).readAllBytes();
          write(Path.of(folder, entry.getName()), Polling.addedTo(original));
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static JarFile jarHolding(String resource) throws IOException {
    for (URL place : Collections.list(Build.class.getClassLoader().getResources(resource))) {
      if (place.openConnection() instanceof JarURLConnection connection) {
        connection.setUseCaches(false);
        return connection.getJarFile();
      }
    }
    throw new IOException("No jar holds " + resource + ".");
  }

  static void writeClasses(Path root, Map<String, byte[]> byName) throws IOException {
    for (Map.Entry<String, byte[]> made : byName.entrySet()) {
      write(root.resolve(made.getKey() + ".class"), made.getValue());
    }
  }

  private static void write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }

  /** The paths from the root, with slashes and in order. */
  static List<String> files(Path root, String prefix, String suffix) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths
          .map(path -> root.relativize(path).toString().replace('\\', '/'))
          .filter(path -> path.startsWith(prefix) && path.endsWith(suffix))
          .sorted()
          .toList();
    }
  }
}
