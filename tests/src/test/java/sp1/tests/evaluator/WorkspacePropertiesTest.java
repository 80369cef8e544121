package sp1.tests.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import sp1.scratchpad.Outcome;
import sp1.scratchpad.Scratchpad;
import sp1.tests.support.Expressions;
import sp1.tests.support.Run;
import sp1.tests.support.Workspace;

class WorkspacePropertiesTest {
  private static final String PROBES =
      "a; b; c; f(1); f(2); f(3); g(2); f(a)+g(b); (a > 0); sum<i=1;3>f(i)";

  private static String rule(Expressions random) {
    String number = String.valueOf(random.between(0, 3));
    return random
        .oneOf(
            "a=#",
            "a=",
            "b='a+#'",
            "b=",
            "c='b*f(#)'",
            "a > #",
            "f(#)=7",
            "f(#)=",
            "f(n)='n*b'",
            "f(n)=",
            "g(n)='f(n)+a'",
            "g(n)='g(n-1)+c', n in (1,2,...)",
            "g(0)=#",
            "f(n)=# if a > 1",
            "xps=#",
            "b=# if a=2",
            "f(n)='a where a=n'",
            "a+#",
            "1.# c=#",
            "\"k#\" = \"(a+#)\"",
            "f(n)**2=#")
        .replace("#", number);
  }

  private static List<String> rules(Expressions random) {
    return Stream.generate(() -> rule(random)).limit(12).toList();
  }

  private static String state(Workspace workspace) {
    return Stream.of(")rules", ")list", ")history", PROBES)
        .map(workspace::type)
        .collect(Collectors.joining("\n"));
  }

  @Property(tries = 30, seed = "1971")
  void aRefusedCommandChangesNothing(@ForAll long seed) {
    Expressions random = new Expressions(seed);
    String[] rules = rules(random).toArray(String[]::new);
    Workspace troubled = new Workspace(rules);
    String failing =
        random.oneOf(
            "begin a=5; f(1)=9; b; return 1/0 end",
            "(a,b,1)=2",
            "p+q=c=5",
            "1/(i-2) where i in (1,2)",
            "a=begin c=1; return fact(-1) end, b=3");
    assertTrue(troubled.type(failing).contains("CAN'T DO"));
    assertEquals(state(new Workspace(rules)), state(troubled));
  }

  @Property(tries = 15, seed = "1971")
  void anInterruptedCommandChangesNothing(@ForAll long seed) {
    List<String> rules = rules(new Expressions(seed));
    Scratchpad troubled = new Scratchpad(0);
    Scratchpad calm = new Scratchpad(0);
    rules.forEach(troubled::type);
    rules.forEach(calm::type);
    assertEquals(
        Outcome.INTERRUPTED,
        troubled.type("a=9; begin f(2)=8; 5; b=7 end", row -> Thread.currentThread().interrupt()));
    assertEquals(calm.type(PROBES), troubled.type(PROBES));
  }

  /** One workspace is probed after every rule, and so has values to remember; the other never. */
  @Property(tries = 40, seed = "1971")
  void rememberedValuesNeverOutliveARule(@ForAll long seed) {
    Workspace probed = new Workspace();
    Workspace fresh = new Workspace();
    for (String rule : rules(new Expressions(seed))) {
      probed.type(rule);
      probed.type(PROBES + "; c where a=1");
      fresh.type(rule);
    }
    assertEquals(fresh.type(PROBES), probed.type(PROBES));
  }

  @Property(tries = 15, seed = "1971")
  void saveThenLoadGivesTheSameReplies(@ForAll long seed) throws IOException {
    Expressions random = new Expressions(seed);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      lines.addAll(rules(random));
      lines.add(random.oneOf(")undo", ")freeze", ")clear", ")revert 1", "1/0", "c=_\n4"));
    }
    Path file = Files.createTempFile("workspace", ".txt");
    try {
      String probes = ")rules\n)list\n)history\nk1\n" + PROBES + "\n";
      String before =
          Run.typing(String.join("\n", lines) + "\n)save " + file + "\n" + probes).out();
      String after = Run.typing("a=99\n)load " + file + "\n" + probes).out();
      assertEquals(
          before.substring(before.indexOf(file.toString())),
          after.substring(after.indexOf(file.toString())));
    } finally {
      Files.delete(file);
    }
  }
}
