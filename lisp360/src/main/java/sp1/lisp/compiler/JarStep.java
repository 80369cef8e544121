package sp1.lisp.compiler;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** What Maven runs on the finished jar. */
public final class JarStep {
  private JarStep() {}

  /** Links the lambdas of every class in the jar that the argument names. */
  public static void main(String[] arguments) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(arguments[0]))) {
      Path root = jar.getPath("/");
      for (String file : Build.files(root, "", ".class")) {
        Build.writeClasses(root, Lambdas.linkedIn(Files.readAllBytes(root.resolve(file))));
      }
    }
  }
}
