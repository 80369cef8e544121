package sp1.terminal.session;

import java.time.Duration;
import java.util.List;
import java.util.ListIterator;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import sp1.scratchpad.Outcome;
import sp1.scratchpad.Row;
import sp1.terminal.model.FileCommand;
import sp1.terminal.model.Keyboard;
import sp1.terminal.model.Layout;
import sp1.transcript.Circumstances;
import sp1.transcript.Directive;
import sp1.transcript.Enclosure;
import sp1.transcript.Replay;
import sp1.transcript.Transcript;

/** One conversation. The screen, files, pipes and replays all type through it. */
public final class Session {
  private static final Pattern QUIT = Pattern.compile("(?i) *\\) *quit *");
  private static final Pattern HELP = Pattern.compile("(?i) *\\) *help\\b.*");

  private final Host host;
  private final OptionalInt fixedWidth;
  private final List<Paper> papers = new CopyOnWriteArrayList<>();
  private final Tape earlier = new Tape();
  private Consumer<String> notices = unheard -> {};
  private Layout layout = Layout.OF_1971;
  private int width;
  private boolean quit;
  private boolean interrupted;
  private boolean closed;
  private volatile String progress = "";

  /** Whether the last whole command left the host waiting, as a replay of the papers would be. */
  private boolean leftWaiting;

  private volatile boolean commandUnderWay;

  /** A {@code fixedWidth} outranks what a transcript or the screen asks for. */
  public Session(Host host, OptionalInt fixedWidth) {
    this.host = host;
    this.fixedWidth = fixedWidth;
    width = fixedWidth.orElse(Transcript.USUAL_WIDTH);
  }

  public void add(Paper paper) {
    papers.add(paper);
  }

  public void remove(Paper paper) {
    papers.remove(paper);
  }

  /** Sends hints and notices to {@code listener}, and gives the listener that had them. */
  public Consumer<String> noticeTo(Consumer<String> listener) {
    Consumer<String> previous = notices;
    notices = listener;
    host.noticeTo(listener);
    return previous;
  }

  public void notice(String text) {
    notices.accept(text);
  }

  public void preferWidth(int columns) {
    width = fixedWidth.orElse(columns);
  }

  /**
   * A bare carriage return that nothing waits for leaves no mark, nor does any line after )quit.
   */
  public Outcome type(String keys) {
    layout = host.layout();
    String struck = layout.strike(keys).stripTrailing();
    if (quit || (struck.isEmpty() && !host.isWaiting())) {
      return Outcome.DONE;
    }
    Optional<String> literal = FileCommand.literalIn(keys).filter(line -> !host.isContinuing());
    int foreign = literal.isPresent() ? -1 : firstForeign(keys, layout);
    boolean asGiven = literal.isPresent() || layout.firstForeign(keys) >= 0;
    commandUnderWay = true;
    papers.forEach(paper -> paper.typed(asGiven ? keys : struck, layout));
    Outcome outcome =
        foreign < 0 ? send(literal.orElse(Keyboard.edited(struck))) : refuse(keys, foreign);
    interrupted = outcome == Outcome.INTERRUPTED;
    if (interrupted) {
      abandon();
    } else {
      papers.forEach(paper -> paper.answered(width, host.isContinuing()));
      commandUnderWay = host.isContinuing();
      leftWaiting = commandUnderWay ? leftWaiting : host.isWaiting();
    }
    return outcome;
  }

  /** What ¢ has deleted does not count. */
  public static int firstForeign(String keys) {
    return firstForeign(keys, Layout.OF_1971);
  }

  static int firstForeign(String keys, Layout layout) {
    int start = Math.max(keys.lastIndexOf('¢'), keys.lastIndexOf('\\')) + 1;
    int index = layout.firstForeign(keys.substring(start));
    return index < 0 ? -1 : start + index;
  }

  public static boolean isQuit(String line) {
    return QUIT.matcher(line).matches();
  }

  private Outcome send(String line) {
    quit = isQuit(line) && !host.isContinuing();
    if (HELP.matcher(line).matches()) {
      papers.forEach(Paper::hurry);
    }
    host.setWidth(width);
    if (quit) {
      return Outcome.DONE;
    }
    Outcome outcome = host.type(line, this::reply);
    host.fileRead().ifPresent(file -> papers.forEach(paper -> paper.fileRead(file)));
    noteCircumstances();
    if (host.wasStoppedWhole() && !leftWaiting) {
      papers.forEach(Paper::stoppedWhole);
    }
    return outcome;
  }

  private void noteCircumstances() {
    Circumstances circumstances = host.circumstances();
    papers.forEach(paper -> paper.met(circumstances));
  }

  private Outcome refuse(String keys, int index) {
    host.dropLine();
    int key = keys.codePointAt(index);
    String cause =
        key == '\b'
            ? "CHARACTER " + index + " IS OVERSTRUCK"
            : "CHARACTER " + (index + 1) + ", " + Keyboard.nameOf(key) + ", IS NOT ON THE BALL";
    reply(Row.of("CAN'T DO: " + cause));
    return Outcome.REFUSED;
  }

  private void reply(Row row) {
    Row struck = new Row(layout.strike(row.text()).toUpperCase(Locale.ROOT), row.underscore());
    papers.forEach(paper -> paper.reply(struck));
  }

  /**
   * Gives the host some cards all at once, so that a program can read those that follow it. Neither
   * they nor the replies go through the ball.
   *
   * @param first whether the cards start a deck, and do not go on from the last ones
   */
  public Outcome readCards(List<String> cards, boolean first) {
    if (first) {
      host.abandon();
    }
    papers.forEach(paper -> paper.directive(first ? Directive.DECK : Directive.MORE_CARDS));
    ListIterator<String> untyped = cards.listIterator();
    Outcome outcome =
        host.readCards(
            String.join("\n", cards),
            row -> {
              takeDown(untyped, Math.max(1, host.linesRead()));
              for (String line : row.text().split("\n", -1)) {
                papers.forEach(paper -> paper.reply(Row.of(line)));
              }
            });
    takeDown(untyped, cards.size());
    noteCircumstances();
    leftWaiting = host.isWaiting();
    papers.forEach(paper -> paper.answered(width, false));
    return outcome;
  }

  private void takeDown(ListIterator<String> cards, int count) {
    while (cards.hasNext() && cards.nextIndex() < count) {
      String card = cards.next();
      papers.forEach(paper -> paper.answered(width, false));
      papers.forEach(paper -> paper.typed(card));
    }
  }

  /** ATTN while the host is idle. */
  public void abandon() {
    host.abandon();
    noteAttention();
  }

  private void noteAttention() {
    papers.forEach(Paper::abandoned);
    if (leftWaiting) {
      papers.forEach(paper -> paper.directive(Directive.ATTENTION));
    }
    leftWaiting = false;
    commandUnderWay = false;
  }

  /** Starts afresh under a heading. */
  public void section(String heading) {
    returnToTopLevel();
    host.type(")clear", unheard -> {});
    papers.forEach(paper -> paper.section(heading));
  }

  /** Drops an unfinished command and leaves LISP, so that a system command will be heard. */
  public void returnToTopLevel() {
    if (host.isContinuing()) {
      abandon();
    }
    host.wayBack().ifPresent(this::type);
  }

  /** Does what the comments above a line of a show say about how it was taken. */
  public void heed(List<String> comments) {
    for (String comment : comments) {
      Transcript.statedWidth(comment).ifPresent(this::preferWidth);
      if (Directive.of(comment).equals(Optional.of(Directive.ATTENTION))) {
        abandon();
      }
    }
    Enclosure.ending(comments).forEach(this::enclose);
  }

  public void caption(String text) {
    papers.forEach(paper -> paper.caption(text));
  }

  /** Types a transcript's lines, up to an interrupt if there is one. No file is written. */
  public Replay replay(Transcript transcript) {
    return replay("", transcript);
  }

  /** The same for the transcript in this file, beside which other files are looked for. */
  public Replay replay(String name, Transcript transcript) {
    Consumer<String> listener = noticeTo(unheard -> {});
    Replayer replayer =
        new Replayer(
            this, transcript, place -> progress = "Replaying " + name + ": " + place + ".");
    add(replayer);
    try {
      Replay replay =
          host.typingFrom(name, () -> host.rehearse(() -> new Replay(transcript, replayer)));
      replayer.heedDirectives();
      return replay;
    } finally {
      progress = "";
      remove(replayer);
      noticeTo(listener);
    }
  }

  /** How far a replay has got, or "". Any thread may ask at any time. */
  public String progress() {
    return progress.isEmpty() ? host.progress() : progress;
  }

  /** Replays an earlier sitting, so as to go on from its end. */
  public Replay resume(Transcript transcript) {
    return resume("", transcript);
  }

  /** The same for the log in this file. Its lines once worked, so no time limit refuses them. */
  public Replay resume(String name, Transcript transcript) {
    add(earlier);
    Replay replay = host.withTimeLimit(Duration.ZERO, () -> replay(name, transcript));
    remove(earlier);
    reopen();
    preferWidth(Transcript.USUAL_WIDTH);
    return replay;
  }

  /** Types the line that changes to the language of that year, as if in an earlier sitting. */
  public void startIn(int language) {
    add(earlier);
    host.changeTo(language).ifPresent(this::type);
    remove(earlier);
  }

  /** Takes a comment that keeps one of the circumstances of the next line. */
  void enclose(String comment) {
    host.enclose(comment);
    papers.forEach(paper -> paper.enclosed(comment));
  }

  /** Puts the sitting that has been resumed, if there is one, on a paper. */
  public void showEarlier(Paper paper) {
    earlier.playTo(paper);
  }

  /** Takes back )quit, or the STOP of a deck. */
  void reopen() {
    host.reopen();
    quit = false;
  }

  public boolean hasQuit() {
    return quit;
  }

  public boolean isContinuing() {
    return host.isContinuing();
  }

  /** The program that answers. Ask it only while no line is being typed. */
  public Host host() {
    return host;
  }

  boolean wasInterrupted() {
    return interrupted;
  }

  /** Finishes every paper once, whichever thread asks first. */
  public synchronized void close() {
    if (!closed) {
      closed = true;
      if (commandUnderWay) {
        noteAttention();
      }
      papers.forEach(Paper::close);
    }
  }
}
