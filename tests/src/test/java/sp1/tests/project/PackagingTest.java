package sp1.tests.project;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.junit.jupiter.api.Test;
import sp1.tests.support.Run;

/** What the jar holds. */
class PackagingTest {
  private static final Pattern LICENCE = Pattern.compile("[\\w./-]+\\.txt");

  @Test
  void everyLibraryInTheJarIsListedWithALicenceThatIsThere() throws IOException {
    String readme = Files.readString(Run.ROOT.resolve("README.md"));
    try (JarFile jar = new JarFile(Run.ROOT.resolve("terminal/target/sp1.jar").toFile())) {
      String list =
          new String(
              jar.getInputStream(jar.getEntry("META-INF/licenses/README.txt")).readAllBytes(),
              StandardCharsets.UTF_8);
      for (String name : LICENCE.matcher(list).results().map(MatchResult::group).toList()) {
        assertNotEquals(
            null, jar.getEntry(name.contains("/") ? name : "META-INF/licenses/" + name), name);
      }
      for (String library : libraries(jar)) {
        assertTrue(Strings.CI.contains(list, library), library);
        assertTrue(Strings.CI.contains(readme, library), library);
      }
    }
  }

  /** Each library's name, from the first package of its classes that is not a mere domain. */
  private static Set<String> libraries(JarFile jar) {
    return jar.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.endsWith(".class") && !name.startsWith("sp1/"))
        .map(
            name ->
                name.replaceFirst(
                    "^(org/apache/commons|org/objectweb|com/\\w+|cc/redberry|gnu)/", ""))
        .map(name -> StringUtils.substringBefore(name, '/').replaceFirst("(3|lib)$", ""))
        .collect(Collectors.toSet());
  }

  /** The build writes the classes of the LISP, and alters those of Rings. */
  @Test
  void everyClassInTheJarPassesVerification() throws Exception {
    Path file = Run.ROOT.resolve("terminal/target/sp1.jar");
    URL[] path = {file.toUri().toURL()};
    try (JarFile jar = new JarFile(file.toFile());
        URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      for (String entry : jar.stream().map(ZipEntry::getName).toList()) {
        if (entry.endsWith(".class")
            && !entry.startsWith("com/googlecode/lanterna/terminal/win32")) {
          Class<?> loaded = loader.loadClass(entry.replace(".class", "").replace('/', '.'));
          assertDoesNotThrow(loaded::getDeclaredConstructors, entry);
        }
      }
    }
  }

  @Test
  void theJarHoldsNoTestAndNoToolOfTheBuild() throws IOException {
    try (JarFile jar = new JarFile(Run.ROOT.resolve("terminal/target/sp1.jar").toFile())) {
      Pattern unwanted = Pattern.compile("\\.test\\.|^sp1/build/|^sp1/lisp/compiler/");
      assertEquals(
          List.of(), jar.stream().map(ZipEntry::getName).filter(unwanted.asPredicate()).toList());
    }
  }
}
