package sp1.tests.robustness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import sp1.scratchpad.Scratchpad;
import sp1.terminal.model.Ball;
import sp1.tests.project.TranscriptsTest;
import sp1.tests.support.Run;
import sp1.transcript.Replay;
import sp1.transcript.Transcript;

/** Seeded random and mutated input. -Dfuzz=N makes the run N times as long. */
class FuzzTest {
  private static final int SCALE = Integer.getInteger("fuzz", 1);
  private static final Pattern TOKEN =
      Pattern.compile("[A-Za-z][A-Za-z0-9]*|\\d+|\\.\\.\\.|\\*\\*|[<>]=|\\S");

  private final Random random = new Random(2741);
  private final List<Transcript> transcripts = new ArrayList<>();
  private final List<String> words =
      new ArrayList<>(
          List.of(
              "inf", "0", "(1,2)", "(1,...,n)", "(x=1)", "(x|x > 0)", "(1/2)", "'x+1'", "é", "@"));

  @BeforeEach
  void readTheFixtures() throws IOException {
    for (Path path : TranscriptsTest.fixtures().toList()) {
      transcripts.add(new Transcript(Files.readAllLines(path)));
    }
    for (Path page : TranscriptsTest.pages().toList()) {
      TranscriptsTest.examples(page)
          .forEach(example -> transcripts.add(new Transcript(example.lines().toList())));
    }
    transcripts.forEach(
        t ->
            t.exchanges()
                .forEach(
                    e -> TOKEN.matcher(e.typed()).results().forEach(w -> words.add(w.group()))));
  }

  private <T> T anyOf(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** The text with one token dropped, doubled, replaced or given a neighbour. */
  private String mutated(String text, List<String> vocabulary) {
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    if (tokens.isEmpty()) {
      return anyOf(vocabulary);
    }
    MatchResult token = anyOf(tokens);
    String oddity = anyOf(vocabulary.subList(0, 8));
    String replacement =
        anyOf(
            List.of(
                "",
                token.group() + token.group(),
                anyOf(vocabulary),
                anyOf(vocabulary) + " " + token.group(),
                oddity,
                oddity));
    return text.substring(0, token.start()) + replacement + text.substring(token.end());
  }

  @Test
  void noCommandMeetsAFaultOfOurs() {
    Set<String> faults = new TreeSet<>();
    for (int round = 0; round < 60 * SCALE; round++) {
      Scratchpad scratchpad = new Scratchpad(72);
      scratchpad.setTimeLimit(Duration.ofMillis(200));
      for (Transcript.Exchange exchange : anyOf(transcripts).exchanges()) {
        for (String line :
            exchange.typed().startsWith(")")
                ? List.<String>of()
                : List.of(mutated(exchange.typed(), words), exchange.typed())) {
          scratchpad.type(line).stream()
              .filter(reply -> reply.contains("ERROR IN"))
              .forEach(reply -> faults.add(reply + "  <-  " + line));
        }
      }
    }
    assertEquals("", String.join("\n", faults));
  }

  @Test
  void onlyTheBallsCharactersReachThePaper() {
    StringBuilder noise = new StringBuilder();
    for (int line = 0; line < 400 * SCALE; line++) {
      random
          .ints(random.nextInt(8), 0, 4)
          .forEach(
              kind ->
                  noise.append(
                      kind == 0
                          ? Character.toString(random.nextInt(32, 0x2300))
                          : anyOf(words) + " "));
      noise.append('\n');
    }
    String paper =
        Run.typing(noise.toString().replaceAll("(?im)^ *\\)", ""), "--time-limit", "0.2").out();
    assertTrue(paper.length() > 1000);
    assertEquals(
        -1, paper.chars().filter(c -> c != '\n' && !Ball.prints(c)).findFirst().orElse(-1));
  }

  @Test
  void theLispReadsOrNamesTheFault() {
    List<String> vocabulary =
        List.of(
            "(", ")", ".", "'", "`", ",", "$$", "\"", ",@", "#'", "1Q", "1.5E", "9E999", "NIL",
            "LAMBDA", "COND", "LET", "SETQ", "QUOTE", "STOP");
    String deck =
        "DEFINE (((G (LAMBDA (X Y) (COND ((NULL X) Y) (T (G (CDR X) (CONS (CAR X) Y)))))))) G ((A . (B $$/C D/ 1.5)) NIL) (LET ((Z 2)) `(,Z ,@'(3)))";
    for (int round = 0; round < 150 * SCALE; round++) {
      String text = mutated(mutated(deck, vocabulary), vocabulary);
      Run run = Run.typing(text, "lisp");
      assertEquals(run.out().contains("ERROR") ? 1 : 0, run.status(), text);
    }
  }

  @Test
  void aDamagedTranscriptUpdatesToOneThatMatches() {
    for (int round = 0; round < 300 * SCALE; round++) {
      String text = String.join("\n", anyOf(transcripts).lines());
      for (int i = 0; i < 9; i++) {
        text =
            mutated(text, List.of(">>>", "\n", "#", "\\", "\n>>> ", "  ", "\n# width: 9\n", "\t"));
      }
      Replay.Responder echo =
          exchange -> List.of(exchange.typed().toUpperCase(Locale.ROOT).replace('\t', ' '));
      List<String> updated = new Replay(new Transcript(text.lines().toList()), echo).updated();
      assertEquals(List.of(), new Replay(new Transcript(updated), echo).diff("damaged"));
    }
  }
}
