package sp1.tests.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sp1.scratchpad.Row;
import sp1.terminal.files.Output;
import sp1.terminal.files.TextFiles;
import sp1.terminal.session.Paper;
import sp1.terminal.session.Recorder;
import sp1.terminal.session.ScratchpadHost;
import sp1.terminal.session.Session;
import sp1.tests.support.Run;
import sp1.transcript.Transcript;

/** Whatever happened at the keyboard, every way back from the log arrives at the same state. */
class RandomSittingsTest {
  private static final int MOVES = 14;

  /**
   * A move is some lines, parted by " / ". ATTN meets the first reply to a line that starts with !,
   * and the clock stops one that starts with ?. In a line, # is a digit and @ the folder.
   */
  private static final List<String> REPERTOIRE =
      """
      a=#
      b=a+#; b
      f(x)=x**#+a
      f(b)
      c=(# if ¬(a=b) else 0); c
      k(n)=k(n-1)+#, n > 0; k(0)=0 / k(20)
      a=1+ _ / #
      a=)
      )undo
      )undo
      )revert 1
      )clear
      )freeze
      )language 1974
      )language 1971
      )read @/outer.sp
      )read @/missing.sp
      )load @/saved.txt
      )save @/saved.txt
      )language 1974 / )use @/package.sp
      )lisp / (defun twice (n) (times # n)) / )back
      )lisp / (setq v #) / !(progn (setq v 99) (print v)) / )back
      )lisp / ?(progn (setq v 98) (prog () a (go a))) / )back
      !a=77; a
      !)read @/outer.sp
      ?b=#; sum<i=1;9999999>gcd(x**i-1,x+i); c=#"""
          .lines()
          .toList();

  private static final String PROBES =
      ")back\n12345\n)rules\n)history\na\nf(2)\np(1)\n)lisp\nv\n(twice 3)\n)back\n";

  @TempDir private Path folder;

  private static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("sp1.sittings", 12));
  }

  /** A sitting with a log, whose lines are typed as a person would type them. */
  private final class Keyboard implements Paper {
    final Path log = folder.resolve("log.txt");
    final List<Long> logLengths = new ArrayList<>(List.of(0L));
    private final Session session =
        new Session(
            new ScratchpadHost(new TextFiles(InputStream.nullInputStream(), null), Duration.ZERO),
            OptionalInt.empty());
    private final List<String> replies = new ArrayList<>();
    private boolean attention;

    Keyboard(List<String> lines) throws IOException {
      Files.writeString(folder.resolve("outer.sp"), "a=5\n)read inner.sp\nb\n");
      Files.writeString(folder.resolve("inner.sp"), "b=a*x\n");
      Files.writeString(folder.resolve("package.sp"), "p(x)=x+41\n");
      Files.writeString(folder.resolve("saved.txt"), ">>> a=6\n>>> f(x)=a*x\n");
      Files.deleteIfExists(log);
      Output output = Output.toFile(log.toString(), unheard -> {});
      Recorder recorder = new Recorder(output, new Transcript(List.of()));
      session.add(recorder);
      session.add(this);
      for (String line : lines) {
        attention = line.startsWith("!");
        Duration limit = line.startsWith("?") ? Duration.ofMillis(30) : Duration.ZERO;
        session.host().withTimeLimit(limit, () -> session.type(line.replaceFirst("^[!?]", "")));
        Thread.interrupted();
        logLengths.add(Files.size(log));
      }
      attention = false;
      session.abandon();
      session.remove(recorder);
      output.close();
    }

    @Override
    public void typed(String keys) {}

    @Override
    public void reply(Row row) {
      replies.addAll(row.lines());
      if (attention) {
        attention = false;
        Thread.currentThread().interrupt();
      }
    }

    List<String> probed() {
      replies.clear();
      PROBES.lines().forEach(session::type);
      return fromProbes(replies);
    }
  }

  private static List<String> fromProbes(List<String> replies) {
    List<String> lines = replies.stream().filter(line -> !line.isBlank()).toList();
    return lines.subList(lines.indexOf("12345"), lines.size());
  }

  private static List<String> probedAfter(String lines, Object... arguments) {
    List<Object> words = new ArrayList<>(List.of(arguments));
    words.add("--transcript");
    String out = Run.typing(lines + PROBES, words.toArray()).out();
    return fromProbes(
        new Transcript(out.lines().toList())
            .exchanges().stream().flatMap(exchange -> exchange.replyTexts().stream()).toList());
  }

  private List<String> randomLines(Random random) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < MOVES; i++) {
      String move = REPERTOIRE.get(random.nextInt(REPERTOIRE.size()));
      String filled = move.replace("#", "" + (2 + random.nextInt(8))).replace("@", "" + folder);
      lines.addAll(List.of(filled.split(" / ")));
    }
    return lines;
  }

  private void changeTheFiles() throws IOException {
    Files.delete(folder.resolve("outer.sp"));
    for (String name : List.of("inner.sp", "package.sp", "saved.txt", "missing.sp")) {
      Files.writeString(folder.resolve(name), ">>> a=1000\n");
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void resumeCheckAndLoadBringBackTheState(int seed) throws IOException {
    Path saved = folder.resolve("final.txt");
    Keyboard keyboard = new Keyboard(randomLines(new Random(seed)));
    keyboard.session.type(")save " + saved);
    List<String> state = keyboard.probed();
    String log = Files.readString(keyboard.log);
    changeTheFiles();
    Run check = Run.of("check", keyboard.log);
    assertEquals(0, check.status(), log + check.out());
    assertEquals(state, probedAfter(")load " + keyboard.log + "\n"), log);
    assertEquals(state, probedAfter(")load " + saved + "\n"), log + Files.readString(saved));
    assertEquals(state, probedAfter("", "--resume", keyboard.log), log);
  }

  /** The line in which the cut falls is there whole or not at all. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aLogThatIsCutAnywhereKeepsEveryWholeExchange(int seed) throws IOException {
    Random random = new Random(-1 - seed);
    List<String> lines = randomLines(random);
    // How far a file gets before ATTN lands is a race, so two sittings would differ.
    lines.removeIf(line -> line.startsWith("!)read"));
    Keyboard whole = new Keyboard(lines);
    byte[] log = Files.readAllBytes(whole.log);
    int cut = random.nextInt(log.length);
    int kept = (int) whole.logLengths.stream().filter(length -> length <= cut).count() - 1;
    List<List<String>> states =
        List.of(
            new Keyboard(lines.subList(0, kept)).probed(),
            new Keyboard(lines.subList(0, kept + 1)).probed());
    changeTheFiles();
    byte[] torn = Arrays.copyOf(Arrays.copyOf(log, cut), cut + random.nextInt(2) * 100);
    Path path = Files.write(folder.resolve("torn.txt"), torn);
    List<String> resumed = probedAfter("", "--resume", path);
    assertTrue(states.contains(resumed), Files.readString(path) + states + "\n" + resumed);
    Run check = Run.of("check", path);
    assertEquals(0, check.status(), check.out());
  }
}
