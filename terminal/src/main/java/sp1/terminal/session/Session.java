package sp1.terminal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import sp1.scratchpad.Outcome;
import sp1.scratchpad.Row;
import sp1.terminal.model.Keyboard;
import sp1.transcript.Replay;
import sp1.transcript.Transcript;

/** One conversation. The screen, files, pipes and replays all type through it. */
public final class Session {
  private static final Pattern QUIT = Pattern.compile("(?i) *\\) *quit *");

  private final Host host;
  private final OptionalInt fixedWidth;
  private final List<Paper> papers = new ArrayList<>();
  private int width;
  private boolean quit;
  private boolean interrupted;

  /** A {@code fixedWidth} outranks what a transcript or the screen asks for. */
  public Session(Host host, OptionalInt fixedWidth) {
    this.host = host;
    this.fixedWidth = fixedWidth;
    width = fixedWidth.orElse(Transcript.USUAL_WIDTH);
  }

  public void add(Paper paper) {
    papers.add(paper);
  }

  public void preferWidth(int columns) {
    width = fixedWidth.orElse(columns);
  }

  /**
   * A bare carriage return that nothing waits for leaves no mark, nor does any line after )quit.
   */
  public Outcome type(String keys) {
    String struck = Keyboard.strike(keys).stripTrailing();
    if (quit || (struck.isEmpty() && !host.isWaiting())) {
      return Outcome.DONE;
    }
    int foreign = firstForeign(keys);
    papers.forEach(paper -> paper.typed(Keyboard.firstForeign(keys) < 0 ? struck : keys));
    Outcome outcome = foreign < 0 ? send(Keyboard.edited(struck)) : refuse(keys, foreign);
    interrupted = outcome == Outcome.INTERRUPTED;
    if (interrupted) {
      abandon();
    } else {
      papers.forEach(paper -> paper.answered(width, host.isContinuing()));
    }
    return outcome;
  }

  /** What ¢ has deleted does not count. */
  public static int firstForeign(String keys) {
    int start = Math.max(keys.lastIndexOf('¢'), keys.lastIndexOf('\\')) + 1;
    int index = Keyboard.firstForeign(keys.substring(start));
    return index < 0 ? -1 : start + index;
  }

  private Outcome send(String line) {
    quit = QUIT.matcher(line).matches() && !host.isContinuing();
    host.setWidth(width);
    return quit ? Outcome.DONE : host.type(line, this::reply);
  }

  private Outcome refuse(String keys, int index) {
    host.abandon();
    int key = keys.codePointAt(index);
    String cause =
        key == '\b'
            ? "CHARACTER " + index + " IS OVERSTRUCK"
            : "CHARACTER " + (index + 1) + ", " + Keyboard.nameOf(key) + ", IS NOT ON THE BALL";
    reply(Row.of("CAN'T DO: " + cause));
    return Outcome.REFUSED;
  }

  private void reply(Row row) {
    Row struck = new Row(Keyboard.strike(row.text()).toUpperCase(Locale.ROOT), row.underscore());
    papers.forEach(paper -> paper.reply(struck));
  }

  /** ATTN while the host is idle. */
  public void abandon() {
    host.abandon();
    papers.forEach(Paper::abandoned);
  }

  /** Starts afresh under a heading. */
  public void section(String heading) {
    host.type(")clear", unheard -> {});
    papers.forEach(paper -> paper.section(heading));
  }

  /** Types a transcript's lines, up to an interrupt if there is one. */
  public Replay replay(Transcript transcript) {
    List<String> replies = new ArrayList<>();
    add(
        new Paper() {
          @Override
          public void typed(String keys) {}

          @Override
          public void reply(Row row) {
            replies.addAll(row.lines());
          }
        });
    return new Replay(
        transcript,
        exchange -> {
          replies.clear();
          exchange.width().ifPresent(this::preferWidth);
          if (!interrupted) {
            type(exchange.typed());
          }
          return List.copyOf(replies);
        });
  }

  public boolean hasQuit() {
    return quit;
  }

  public boolean isContinuing() {
    return host.isContinuing();
  }

  boolean wasInterrupted() {
    return interrupted;
  }

  public void close() {
    papers.forEach(Paper::close);
  }
}
