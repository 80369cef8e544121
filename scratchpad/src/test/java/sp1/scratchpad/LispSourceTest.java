package sp1.scratchpad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sp1.lisp.eval.Devices;
import sp1.lisp.eval.Interpreter;
import sp1.lisp.eval.System360;

class LispSourceTest {
  private static final int LONGEST_LINE = 100;
  private static final int LONGEST_FILE = 500;

  private static final int LARGEST_CIRCLE = 16;
  private static final String SYSTEM = "sp1/scratchpad/";
  private static final String TEST = ".test";
  private static final Set<String> ALWAYS_LOADED = Set.of("sp1/lisp/prelude", SYSTEM + "system");
  private static final List<String> FLOORS =
      Stream.concat(
              Stream.of("sp1/lisp/"),
              Stream.of(
                      "values/",
                      "evaluator/core/",
                      "evaluator/",
                      "display/",
                      "library/",
                      "supervisor/",
                      "language1974/",
                      "neighbours/",
                      "system")
                  .map(floor -> SYSTEM + floor))
          .toList();

  private static Map<String, String> sources(String folder, String prefix, String suffix)
      throws IOException {
    Map<String, String> sources = new TreeMap<>();
    Path root = Path.of("..", folder);
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.filter(p -> p.toString().endsWith(suffix)).toList()) {
        sources.put(
            prefix + root.relativize(path).toString().replace(suffix, ""), Files.readString(path));
      }
    }
    return sources;
  }

  /** The text of each file of the product, by its name on the class path. */
  static Map<String, String> lispSources() throws IOException {
    Map<String, String> sources = lispFiles();
    sources.keySet().removeIf(file -> file.endsWith(TEST));
    return sources;
  }

  static Map<String, String> lispTests() throws IOException {
    Map<String, String> tests = lispFiles();
    tests.keySet().removeIf(file -> !file.endsWith(TEST));
    return tests;
  }

  static String testVocabulary() throws IOException {
    return Files.readString(Path.of("src/test/lisp/testing.lisp"));
  }

  private static Map<String, String> lispFiles() throws IOException {
    Map<String, String> sources = sources("lisp360/src/main/lisp", "sp1/lisp/", ".lisp");
    sources.putAll(sources("scratchpad/src/main/lisp", SYSTEM, ".lisp"));
    return sources;
  }

  private static final class NoDevices implements Devices {
    @Override
    public List<String> read(String name) {
      throw new AssertionError("The checker opens no file.");
    }

    @Override
    public Sink write(String name) {
      throw new AssertionError("The checker opens no file.");
    }
  }

  private static LispChecker checker() {
    return new LispChecker(new Evaluator().lisp);
  }

  @Test
  void ourLispHasNoFaults() throws IOException {
    Interpreter lisp = new Evaluator().lisp;
    System360.install(lisp, new NoDevices());
    LispChecker checker = new LispChecker(lisp);
    Map<String, String> sources = lispSources();
    Map<String, String> dialect = new TreeMap<>(sources);
    dialect.keySet().removeIf(file -> !file.startsWith("sp1/lisp/360/"));
    sources.keySet().removeAll(dialect.keySet());
    sources.forEach(checker::add);
    dialect.forEach(checker::addDialect);
    String java = String.join("\n", sources("scratchpad/src/main/java", "", ".java").values());
    Set<String> faults =
        checker.faults(
            ALWAYS_LOADED,
            (file, name) ->
                file.startsWith("sp1/lisp/")
                    || file.endsWith("/compatibility")
                    || java.contains('"' + name + '"'));
    faults.addAll(new Floors(FLOORS, LARGEST_CIRCLE).faults(checker.uses()));
    assertEquals("", String.join("\n", faults));
  }

  /** They are checked apart, so that a function which only a test calls still counts as unused. */
  @Test
  void eachTestFileStandsBesideItsSubjectAndHasNoFaults() throws IOException {
    LispChecker checker = checker();
    Map<String, String> sources = lispSources();
    sources.keySet().removeIf(file -> file.startsWith("sp1/lisp/360/"));
    sources.forEach(checker::add);
    checker.add("vocabulary" + TEST, testVocabulary());
    lispTests().forEach(checker::add);
    for (String test : lispTests().keySet()) {
      assertTrue(sources.containsKey(test.replace(TEST, "")), test + " is beside no file");
    }
    Set<String> loaded = new HashSet<>(ALWAYS_LOADED);
    loaded.add("vocabulary" + TEST);
    Set<String> faults = checker.faults(loaded, (file, name) -> file.startsWith("vocabulary"));
    faults.removeIf(fault -> !fault.contains(TEST));
    assertEquals("", String.join("\n", faults));
  }

  @Test
  void theEvaluatorKeepsItsStateInOneFile() throws IOException {
    assertEquals(
        List.of(SYSTEM + "evaluator/core/state"),
        lispSources().entrySet().stream()
            .filter(file -> file.getKey().contains("/evaluator/"))
            .filter(file -> file.getValue().contains("(defvar "))
            .map(Map.Entry::getKey)
            .toList());
  }

  @Test
  void theCheckerFindsACallUpwardAndALargeCircle() {
    LispChecker checker = checker();
    checker.add("low/a", "(defun one () (two) 'the-top)");
    checker.add("low/b", "(defun two () (one))");
    checker.add("high/c", "(defun the-top () 1)");
    checker.faults(Set.of(), (file, name) -> true);
    assertEquals(
        Set.of("low/a reaches up to THE-TOP in high/c", "2 files form a circle: [low/a, low/b]"),
        new Floors(List.of("low/", "high/"), 1).faults(checker.uses()));
  }

  @Test
  void ourLispIsLaidOutToBeRead() throws IOException {
    lispFiles()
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
