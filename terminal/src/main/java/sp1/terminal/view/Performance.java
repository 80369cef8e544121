package sp1.terminal.view;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import sp1.terminal.model.Cue;
import sp1.terminal.model.Key;
import sp1.terminal.model.Line;
import sp1.terminal.model.Typewriter;
import sp1.terminal.model.Typist;
import sp1.terminal.model.Typist.Section;
import sp1.terminal.session.LispHost;
import sp1.terminal.session.Session;
import sp1.transcript.Transcript;

/** A show on the screen: its typist, its captions, and the handing over of the keyboard. */
final class Performance {
  private static final int NARROWEST_MARGIN = 30;
  private static final int ROWS_UNDER_THE_PAPER = 3;

  private final Session session;
  private final Typewriter typewriter;
  private final List<Section> script;
  private final Typist typist;
  private final Margin margin = new Margin();

  /** How many columns the show's own lines need. */
  private final int printedWidth;

  private String caption = "";
  private int statedWidth;
  private boolean over;

  Performance(Session session, Typewriter typewriter, List<Section> script) {
    this.session = session;
    this.typewriter = typewriter;
    this.script = script;
    typist = new Typist(typewriter, System::nanoTime, script, this::begin, this::cue);
    printedWidth = script.stream().flatMap(Performance::widths).max(Integer::compare).orElse(0);
    over = script.isEmpty();
  }

  private static Stream<Integer> widths(Section section) {
    return Stream.concat(
            section.lines().stream().map(line -> Line.TYPING_MARGIN + line),
            section.cues().stream().flatMap(cue -> cue.replies().stream()))
        .map(String::length);
  }

  private void begin(Section section) {
    caption = "";
    if (!section.heading().isEmpty()) {
      session.section(section.heading());
    }
  }

  private void cue(Cue cue) {
    session.heed(cue.comments());
    cue.comments()
        .forEach(it -> Transcript.statedWidth(it).ifPresent(width -> statedWidth = width));
    if (!cue.caption().isEmpty()) {
      caption = cue.caption();
      margin.add(typewriter.linesFed(), caption);
      session.caption(caption);
    }
  }

  boolean isPlaying() {
    return typist.isPlaying();
  }

  /** How many of the screen's columns the replies may fill. */
  int width(int columns) {
    return over || statedWidth == 0 ? columns : Math.min(columns, statedWidth);
  }

  void press(Key key) {
    typist.press(key);
  }

  void tick() {
    typist.tick();
    if (over || typist.isPlaying() || typewriter.isLocked()) {
      return;
    }
    over = true;
    typewriter.hurry(false);
    if (typist.wasStopped()) {
      typewriter.hint("The show has stopped, and its rules stay. )clear starts afresh.");
    } else {
      handOver();
    }
  }

  /** The )clear is typed like any line, so that the paper and the log tell the truth. */
  private void handOver() {
    Section last = script.get(script.size() - 1);
    String closing = last.cue(last.lines().size()).caption();
    if (session.host() instanceof LispHost) {
      typewriter.hint("Your turn. " + closing);
      return;
    }
    session.returnToTopLevel();
    typewriter.offer(")clear");
    typewriter.hint("Your turn. " + (closing.isEmpty() ? "Try factor(x**6-1)" : closing));
    typewriter.hint("The workspace is clear. )undo brings back the show's rules.");
  }

  String keys() {
    return !isPlaying()
        ? StatusLine.KEYS
        : typist.isPaused() ? StatusLine.PAUSED : StatusLine.PLAYING;
  }

  /** Where the show has got to, and its caption if the paper has no margin for that. */
  List<String> statusRows(int columns) {
    if (!isPlaying()) {
      return List.of();
    }
    List<String> rows = new ArrayList<>(List.of(place()));
    if (!hasMargin(columns) && !margin.isEmpty()) {
      StatusLine.wrapped(caption, columns - 2).forEach(row -> rows.add("│ " + row));
      rows.addAll(Collections.nCopies(Math.max(0, ROWS_UNDER_THE_PAPER + 1 - rows.size()), ""));
    }
    return rows;
  }

  /** For a view that shows no reminder of the keys; "" once the show is over. */
  String progress() {
    return isPlaying() ? (typist.isPaused() ? "PAUSED: " : "") + place() : "";
  }

  private String place() {
    List<String> parts = new ArrayList<>();
    parts.add(script.get(typist.section()).heading());
    if (script.size() > 1) {
      parts.add("section " + (typist.section() + 1) + " of " + script.size());
    }
    Duration left = typist.timeLeft(typewriter.status().pace());
    parts.add(
        left.toSeconds() < 100
            ? (left.toSeconds() / 5 + 1) * 5 + " s left"
            : left.plusSeconds(30).toMinutes() + " min left");
    parts.remove("");
    return String.join(", ", parts);
  }

  private boolean hasMargin(int columns) {
    return columns - printedWidth - Margin.GUTTER >= NARROWEST_MARGIN;
  }

  Frame captioned(Frame frame, int columns, int height) {
    return hasMargin(columns)
        ? frame.with(margin.beside(frame, printedWidth + Margin.GUTTER, columns, height))
        : frame;
  }
}
