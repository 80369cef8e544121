package sp1.scratchpad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LispSourceTest {
  private static final int LONGEST_LINE = 100;
  private static final int LONGEST_FILE = 500;

  private static Map<String, String> sources(String folder, String suffix) throws IOException {
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> modules = Files.list(Path.of(".."))) {
      for (Path root :
          modules.map(module -> module.resolve(folder)).filter(Files::isDirectory).toList()) {
        try (Stream<Path> paths = Files.walk(root)) {
          for (Path path : paths.filter(p -> p.toString().endsWith(suffix)).toList()) {
            sources.put(
                root.relativize(path).toString().replace(suffix, ""), Files.readString(path));
          }
        }
      }
    }
    return sources;
  }

  private static LispChecker checker() {
    return new LispChecker(new Evaluator(new Replies(0, unheard -> {})).lisp);
  }

  @Test
  void ourLispHasNoFaults() throws IOException {
    LispChecker checker = checker();
    sources("src/main/resources", ".lisp").forEach(checker::add);
    String java = String.join("\n", sources("src/main/java", ".java").values());
    Set<String> faults =
        checker.faults(
            Set.of("sp1/lisp/prelude", "sp1/scratchpad/system"),
            (file, name) -> file.startsWith("sp1/lisp/") || java.contains('"' + name + '"'));
    assertEquals("", String.join("\n", faults));
  }

  @Test
  void ourLispIsLaidOutToBeRead() throws IOException {
    sources("src/main/resources", ".lisp")
        .forEach(
            (file, source) -> {
              assertTrue(source.startsWith(";;; "), file + " does not say what it is for");
              assertTrue(source.lines().count() <= LONGEST_FILE, file + " is too long");
              source
                  .lines()
                  .forEach(
                      line ->
                          assertTrue(
                              line.length() <= LONGEST_LINE && !line.contains("\t"),
                              file + ": " + line));
            });
  }

  @Test
  void theCheckerFindsEachKindOfFault() {
    LispChecker checker = checker();
    checker.add("a", "(defun one (x) (two x y) (cons x) (three) (far)) (defun two (x) x)");
    checker.add("b", "(defun far () 1)");
    assertEquals(
        Set.of(
            "a, in ONE: TWO is given 2 arguments",
            "a, in ONE: CONS is given 1 arguments",
            "a, in ONE: undeclared variable Y",
            "a, in ONE: undefined function THREE",
            "a, in ONE: FAR may not have been loaded",
            "a: ONE is never used"),
        checker.faults(Set.of(), (file, name) -> false));
  }
}
