package sp1.transcript;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ReplayTest {
  /** Replays against a system that answers with the words of the typed line, one to a row. */
  private static Replay replay(String... lines) {
    return new Replay(
        new Transcript(List.of(lines)),
        exchange -> Arrays.stream(exchange.typed().toUpperCase(Locale.ROOT).split(" ")).toList());
  }

  @Test
  void blankLinesCommentsAndTrailingBlanksDoNotCount() {
    assertEquals(
        List.of(), replay("# title", ">>> a b", "", "A  ", "# note", "B", ">>>").diff("f"));
  }

  @Test
  void leadingBlanksCount() {
    assertEquals(1, replay(">>> a", " A").differing().size());
  }

  @Test
  void aWholeFileMayBeIndented() {
    assertEquals(List.of(), replay("  >>> a", "  # note", "  A").differing());
  }

  @Test
  void theDiffIsUnifiedAndGivesTheLine() {
    assertEquals(
        List.of("--- f", "+++ f (replayed)", "@@ -1,2 +1,2 @@", " >>> a", "-B", "+A"),
        replay(">>> a", "B").diff("f"));
  }

  @Test
  void anUpdateKeepsTheComments() {
    assertEquals(
        List.of("# one", ">>> a", "A", "# two", "# three", ">>> b", "B"),
        replay("# one", ">>> a", "X", "# two", "Y", "# three", ">>> b").updated());
  }

  @Test
  void aReplyThatLooksLikeSomethingElseIsEscapedAndReadBack() {
    List<String> replies = List.of("#1", ">>> X", "  >>>");
    String text = new TranscriptWriter().exchange("x", replies, 40);
    assertEquals("# width: 40\n>>> x\n\\#1\n\\>>> X\n\\  >>>\n", text);
    Transcript.Exchange read = new Transcript(text.lines().toList()).exchanges().get(0);
    assertEquals(replies, read.replyTexts());
    assertEquals(OptionalInt.of(40), read.width());
  }
}
