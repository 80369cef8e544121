package sp1.tests.robustness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import sp1.scratchpad.Outcome;
import sp1.scratchpad.Scratchpad;
import sp1.terminal.model.Ball;
import sp1.tests.project.TranscriptsTest;
import sp1.transcript.Transcript;

/** Seeded random input in the language of 1974. -Dfuzz=N makes the run N times as long. */
class Fuzz1974Test {
  private static final int LINES = 400 * Integer.getInteger("fuzz", 1);
  private static final int LINES_A_WORKSPACE = 8;
  private static final Pattern PART = Pattern.compile("[A-Z]");
  private static final Pattern TOKEN = Pattern.compile("\\w+|\\.\\.\\.|\\(/|/\\)|\\*\\*|\\S");
  private static final Pattern FAULT =
      Pattern.compile(
          "ERROR IN|:(EACH|SEQ|VECTOR|TRUTH|TYPED?|VALUE|ACROSS|OVER|ARM|ENTRY|AT|NOTHING"
              + "|DOTS|SUCH|QUOTED|LOCAL|MAP-\\w+)\\b");

  /** A capital stands for any of its forms. Below a certain depth only the first three are used. */
  private static final Map<String, List<String>> FORMS =
      Map.of(
          "N", forms("x # y # a # m"),
          "D",
              forms(
                  "x # -2 # 'b c' # 1/2 # true # nil # (//) # <> # (..) # x+1 # (/D,D/) # (.D,D.) #"
                      + " <D;D> # <re:D;2:D> # <(/1,2/):D> # x>1 # <1:(x>y)> # (/1,2,.../) # x.y #"
                      + " x.(y+1)"),
          "E",
              forms(
                  "N # 2 # D # N # 0 # E+E # E-E # E*E # E/E # E**2 # -E # (E) # %N # f(E) # p<E> #"
                      + " N.E # (E).1 # (/E,E/) # (.E.) # <E:E> # (/E,...,E/) # (/E for N in E/) #"
                      + " +/E # (/N | P/) # <N:E for N in E> # sum<N in E>E # prod<N=1;E>E # all<N"
                      + " in E>(P) # (P) # (if P then E else E) # (E where S) # (C; C) # cases: E;"
                      + " (E:E; N:E) # df<N>E # length(E) # domain(E) # comap(N,E) # E union E #"
                      + " E//E # sin(E) # int<N>E"),
          "P", forms("N>0 # N T # N=2 # E=E # E < E # E in E # E is E # not P # P & P # P or P"),
          "T", forms("integer # sequence # map # raf # literal # string # explicit-set # type-N"),
          "S",
              forms(
                  "N=E # f(N)=E # P # N=E # f(E)=E # p<E>=E # N.E=E # E=E # N= # E -> E # E <- E"),
          "C",
              forms(
                  "E # S # E # S # S, S # S  (P) # C for N in E # let S # return E # special N"
                      + " # begin C; C end # C where S"),
          "X",
              forms(
                  "syntax infix-op: 'W' 800 801 # syntax prefix-op: 'W' 5 # syntax suffix-op: 'W'"
                      + " 950 # syntax expression: 'W x W'  (x expression) # syntax command: 'x W'"
                      + " -> S  (x T) # syntax expression: 'W x' <-> E  (x expression) # type q is"
                      + " E # type r-q is E # E W E # W E W # q(E) # N q"),
          "W", forms("! # mod # | # + # < # ( # $ # x # 1"));

  private final Random random = new Random(74);
  private final Set<String> faults = new TreeSet<>();
  private final Scratchpad scratchpad = new Scratchpad(0);

  private static List<String> forms(String text) {
    return List.of(text.split(" # ", -1));
  }

  @BeforeEach
  void chooseTheLanguage() {
    scratchpad.type(")language 1974");
    scratchpad.type("nat=0");
    scratchpad.setTimeLimit(Duration.ofMillis(200));
  }

  @AfterEach
  void nothingWasAtFault() {
    assertEquals("", String.join("\n", faults));
  }

  private <T> T anyOf(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private String any(String part, int depth) {
    List<String> forms = FORMS.getOrDefault(part, List.of());
    String form = anyOf(depth > 0 || "NTW".contains(part) ? forms : forms.subList(0, 3));
    return PART.matcher(form)
        .replaceAll(inner -> any(inner.group(), depth - 1).replace("$", "\\$"));
  }

  private String command() {
    return any(random.nextInt(5) == 0 ? "X" : "C", 2 + random.nextInt(2));
  }

  private MatchResult tokenOf(String text) {
    return anyOf(TOKEN.matcher(text).results().toList());
  }

  private void check(String line, List<String> replies) {
    for (String reply : replies) {
      if (FAULT.matcher(reply).find() || !reply.chars().allMatch(Ball::prints)) {
        faults.add(reply + "  <-  " + line);
      }
    }
  }

  private void typeAll(Supplier<String> lines) {
    Runnable restore = scratchpad.mark();
    for (int i = 0; i < LINES; i++) {
      if (i % LINES_A_WORKSPACE == 0) {
        restore.run();
      }
      typeOne(lines.get().replaceFirst("^[ )]+", ""));
    }
  }

  private void typeOne(String line) {
    List<String> before = scratchpad.type(")rules");
    List<String> replies = new ArrayList<>();
    Outcome outcome = scratchpad.type(line, row -> replies.add(row.lines().get(0)));
    List<String> after = scratchpad.type(")rules");
    check(line, replies);
    check(line + "  )rules", after.stream().filter(rule -> !before.contains(rule)).toList());
    if (outcome == Outcome.REFUSED && !line.contains(";") && !before.equals(after)) {
      faults.add("A refused line changed the rules: " + line);
    }
  }

  @Test
  void wellFormedCommandsMeetNoFault() {
    typeAll(this::command);
  }

  @Test
  void rulesOnOperatorsAreListedAsTyped() {
    scratchpad.type("df<x>u=2; u-v=u  ((u,v) map)");
    String rules = String.join("\n", scratchpad.type(")rules"));
    assertTrue(rules.contains("REPLACE DF<X>U BY") && rules.contains("REPLACE U - V BY"), rules);
  }

  @Test
  void mutatedCommandsMeetNoFault() {
    typeAll(
        () -> {
          String line = command();
          MatchResult token = tokenOf(line);
          String other = anyOf(List.of("", tokenOf(command()).group(), any("D", 1)));
          return line.substring(0, token.start()) + other + line.substring(token.end());
        });
  }

  @Test
  void tokenSoupMeetsNoFault() {
    typeAll(
        () ->
            String.join(
                anyOf(List.of("", " ")),
                random
                    .ints(1 + random.nextInt(5))
                    .mapToObj(i -> tokenOf(command()).group())
                    .toList()));
  }

  @Test
  void printedValuesReadBackAsThemselves() {
    for (int i = 0; i < LINES / 2; i++) {
      String line = "(/" + any("D", 3) + "/)";
      List<String> printed = new ArrayList<>();
      if (scratchpad.type(line, row -> printed.addAll(row.lines())) != Outcome.DONE) {
        continue;
      }
      String text = String.join("", printed).replaceFirst("^ *\\(\\d+\\):", "").strip();
      String again = String.join("", scratchpad.type(text));
      if (!again.endsWith(text)) {
        faults.add(line + "  prints  " + text + "  which reads as  " + again);
      }
    }
  }

  @Test
  void aVisitLeavesTheAppendixAsItWas() throws IOException {
    for (Path path :
        TranscriptsTest.fixtures().filter(p -> p.getParent().endsWith("appendix")).toList()) {
      Scratchpad stayed = new Scratchpad(72);
      Scratchpad returned = new Scratchpad(72);
      returned.type(")language 1974");
      returned.type(")language 1971");
      for (Transcript.Exchange exchange : new Transcript(Files.readAllLines(path)).exchanges()) {
        assertEquals(stayed.type(exchange.typed()), returned.type(exchange.typed()));
      }
    }
  }

  @Test
  void theEarlierLanguageAnswersOrRefusesLaterValues() {
    List<String> uses =
        forms(
            "v # v+1 # v*v # -v # v**2 # 2**v # 1/v # df<x>v # int<x>v # sin(v) # v<1> # (v,v) #"
                + " +/v # sum<i=1;v>i # x in v # v=v # factor(v) # coeff(v,x) # (1,...,v) # g(v)=1"
                + " # x>v # solve(v,x) # det(v) # length(v) # simplify(v) # w=v # v|x=1 # (i|i in"
                + " v)");
    for (String value :
        forms("<a:1> # (.1,x.) # 'ab' # (//) # (..) # nil # true # (/i for i in s/)")) {
      Runnable restore = scratchpad.mark();
      scratchpad.type("v=%" + value);
      scratchpad.type(")language 1971");
      uses.forEach(use -> check(value + "  " + use, scratchpad.type(use)));
      check(value, scratchpad.type(")rules"));
      scratchpad.type(")language 1974");
      restore.run();
    }
  }
}
