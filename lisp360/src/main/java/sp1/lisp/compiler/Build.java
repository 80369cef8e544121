package sp1.lisp.compiler;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import sp1.lisp.eval.Interpreter;

/** The step of a module's build that compiles its LISP into the folder of its classes. */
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
      for (Map.Entry<String, byte[]> made : compiler.classes().entrySet()) {
        Path file = root.resolve(made.getKey() + ".class");
        Files.createDirectories(file.getParent());
        Files.write(file, made.getValue());
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The paths from the root, with slashes and in order. */
  private static List<String> files(Path root, String prefix, String suffix) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths
          .map(path -> root.relativize(path).toString().replace('\\', '/'))
          .filter(path -> path.startsWith(prefix) && path.endsWith(suffix))
          .sorted()
          .toList();
    }
  }
}
