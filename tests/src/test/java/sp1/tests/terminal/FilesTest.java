package sp1.tests.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sp1.terminal.cli.Main;
import sp1.tests.support.Pty;
import sp1.tests.support.Run;

/** Files as people save them, and streams that fail. */
class FilesTest {
  private static final String COMMANDS =
      "# note\nf(x)=x-1, x > 0\n\"n!\" = \"fact(n)\", n primary\ny=_\n'f(3)'\ny+3!\n(¬0)\n";
  private static final String TRANSCRIPT = "# note\n>>> (¬0)\n1\n>>> 'y'*x**2-1\n 2\nX Y - 1\n";
  private static final String DECK =
      "DEFINE (((G (LAMBDA (X)\n(PLUS X -1)))))\nG (2)\n(CAR '(A B))\n";

  private static final Map<String, Function<String, byte[]>> WAYS =
      Map.ofEntries(
          Map.entry("UTF-8 with a mark", text -> bytes("\ufeff" + text, "UTF-8")),
          Map.entry("UTF-16 with a mark", text -> bytes("\ufeff" + text, "UTF-16LE")),
          Map.entry("UTF-16, big end first", text -> bytes(text, "UTF-16BE")),
          Map.entry("Windows", text -> bytes(text.replace("\n", "\r\n"), "windows-1252")),
          Map.entry("EBCDIC with NL", text -> ebcdic(text, 0x15)),
          Map.entry("EBCDIC with LF", text -> ebcdic(text, 0x25)),
          Map.entry(
              "CR, and none at the end", text -> bytes(text.strip().replace('\n', '\r'), "UTF-8")),
          Map.entry(
              "indented and padded", text -> bytes("\t" + text.replace("\n", "  \n\n\t"), "UTF-8")),
          Map.entry("lower case", text -> bytes(text.toLowerCase(Locale.ROOT), "UTF-8")),
          Map.entry("upper case", text -> bytes(text.toUpperCase(Locale.ROOT), "UTF-8")),
          Map.entry(
              "word processor",
              text ->
                  bytes(
                      text.replace('\'', '’')
                          .replace('"', '”')
                          .replace('-', '–')
                          .replace(' ', '\u00a0'),
                      "windows-1252")));

  @TempDir private Path folder;

  private static byte[] bytes(String text, String encoding) {
    return text.getBytes(Charset.forName(encoding));
  }

  private static byte[] ebcdic(String text, int newLine) {
    byte[] bytes = bytes(text, "IBM037");
    IntStream.range(0, bytes.length)
        .filter(i -> text.charAt(i) == '\n')
        .forEach(i -> bytes[i] = (byte) newLine);
    return bytes;
  }

  static Set<String> ways() {
    return new TreeSet<>(WAYS.keySet());
  }

  private Run run(String command, String way, String text) throws IOException {
    return Run.of(command, Files.write(folder.resolve("my file"), WAYS.get(way).apply(text)));
  }

  @ParameterizedTest
  @MethodSource("ways")
  void eachKindOfFileGivesTheSameResult(String way) throws IOException {
    List<String> replies = List.of("EXTENSION OF TYPE PRIMARY", "8", "1");
    assertEquals(replies, run("run", way, COMMANDS).replies());
    assertEquals(replies, Run.withInput(WAYS.get(way).apply(COMMANDS)).replies());
    assertEquals(
        "1 transcript, 2 replies: 2 match, 0 differ\n", run("check", way, TRANSCRIPT).out());
    assertEquals("(G)\n1\nA\n", run("lisp", way, DECK).out());
  }

  @Test
  void anEncodingCanBeGiven() {
    assertEquals(
        List.of("1"), Run.withInput(bytes("(¬0)", "IBM437"), "--encoding", "IBM437").replies());
  }

  @Test
  void aClosedPipeGivesOneLine() {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertEquals(
        2, Main.run(new String[] {"appendix"}, InputStream.nullInputStream(), closed, err, false));
    assertEquals("sp1: standard output: Broken pipe\n", err.toString(StandardCharsets.UTF_8));
  }

  /** The shell's limit on the size of a file stands for a full disk. */
  @Test
  void aWriteThatFailsLeavesTheOldFile() throws Exception {
    Path saved = Files.writeString(folder.resolve("saved.txt"), ">>> 2**20000\nOLD\n");
    Files.writeString(folder.resolve("commands"), "2**20000\n)save saved.txt\n");
    String script =
        "ulimit -f 1; "
            + Pty.SP1
            + " run commands | tail -1; "
            + Pty.SP1
            + " check --update saved.txt | wc -l >/dev/null";
    Process shell =
        new ProcessBuilder("sh", "-c", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    assertEquals(
        "CAN'T DO: SAVED.TXT: FILE TOO LARGE\nsp1: saved.txt: File too large\n",
        new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    assertEquals(">>> 2**20000\nOLD\n", Files.readString(saved));
    assertEquals(2, folder.toFile().list().length);
  }
}
