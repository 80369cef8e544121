package sp1.web;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import sp1.terminal.files.Shelf;
import sp1.terminal.session.ScratchpadHost;
import sp1.terminal.session.Session;
import sp1.transcript.Edit;
import sp1.transcript.Markdown;
import sp1.transcript.Replay;
import sp1.transcript.Transcript;

/** What {@code sp1 check} does, for a transcript or a page of them in SCRATCHPAD's languages. */
final class Checking {
  private Checking() {}

  /** Tells the page how many replies there are, how many differ, and the diff. */
  static void report(Shelf shelf, String name, String text) {
    List<String> lines = text.lines().toList();
    List<Transcript> transcripts;
    try {
      transcripts = Markdown.transcriptsIn(name, lines);
    } catch (IllegalArgumentException unclosed) {
      Page.tell("checked", "0", "0", String.valueOf(unclosed.getMessage()));
      return;
    }
    List<Replay> replays =
        transcripts.stream()
            .filter(transcript -> !transcript.isLisp())
            .map(
                transcript ->
                    new Session(new ScratchpadHost(shelf, Duration.ZERO), OptionalInt.empty())
                        .replay(name, transcript))
            .toList();
    List<Edit> edits = replays.stream().flatMap(replay -> replay.edits().stream()).toList();
    Page.tell(
        "checked",
        String.valueOf(replays.stream().mapToInt(Replay::replyCount).sum()),
        String.valueOf(replays.stream().mapToInt(replay -> replay.differing().size()).sum()),
        String.join("\n", Replay.diff(name, lines, Edit.applyAll(edits, lines, line -> line))));
  }
}
