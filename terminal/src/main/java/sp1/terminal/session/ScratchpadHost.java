package sp1.terminal.session;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import sp1.scratchpad.Exchange;
import sp1.scratchpad.Outcome;
import sp1.scratchpad.Row;
import sp1.scratchpad.Scratchpad;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.Fingerprint;
import sp1.terminal.files.Shelf;
import sp1.terminal.files.TextFiles;
import sp1.terminal.model.Completion;
import sp1.terminal.model.FileCommand;
import sp1.terminal.model.Keyboard;
import sp1.terminal.model.Line;
import sp1.transcript.Replay;
import sp1.transcript.Transcript;
import sp1.transcript.TranscriptWriter;

/** SCRATCHPAD with the system commands that need files: )save, )load and )read. */
public final class ScratchpadHost implements Host {
  private static final Pattern UNDO = Pattern.compile("(?i) *\\) *undo *");
  private static final int DEEPEST_NESTING = 20;

  /**
   * A workspace, and the one that )load put aside for it.
   *
   * @param loadedLines how many of its lines came with the load, and so are undone together
   */
  private record Workspace(Scratchpad scratchpad, int loadedLines, @Nullable Workspace displaced) {}

  private final Duration timeLimit;
  private Shelf shelf;
  private Workspace workspace;
  private Consumer<String> notices = unheard -> {};
  private @Nullable Fingerprint expected;
  private @Nullable Fingerprint lastRead;
  private int nesting;
  private int width = Transcript.USUAL_WIDTH;

  /** A {@code timeLimit} of zero means none. */
  public ScratchpadHost(TextFiles files, Duration timeLimit) {
    this(Shelf.onDisk(files, List.of()), timeLimit);
  }

  public ScratchpadHost(Shelf shelf, Duration timeLimit) {
    this.shelf = shelf;
    this.timeLimit = timeLimit;
    Scratchpad scratchpad = new Scratchpad(width);
    scratchpad.setTimeLimit(timeLimit);
    workspace = new Workspace(scratchpad, 0, null);
  }

  private Scratchpad scratchpad() {
    return workspace.scratchpad();
  }

  @Override
  public Outcome type(String line, Consumer<Row> replies) {
    lastRead = null;
    Optional<FileCommand> command = isContinuing() ? Optional.empty() : FileCommand.of(line);
    if (command.isPresent()) {
      return carryOut(command.get(), replies);
    }
    Workspace displaced = workspace.displaced();
    if (displaced != null && undoesLoad(line)) {
      workspace = displaced;
      return Outcome.DONE;
    }
    scratchpad().setWidth(width);
    scratchpad().noticeTo(notices);
    Outcome outcome = scratchpad().type(line, replies);
    if (scratchpad().undoableLines() < workspace.loadedLines()) {
      workspace = new Workspace(scratchpad(), scratchpad().undoableLines(), displaced);
    }
    return outcome;
  }

  private boolean undoesLoad(String line) {
    return UNDO.matcher(line).matches()
        && !isContinuing()
        && !scratchpad().isInLisp()
        && scratchpad().undoableLines() == workspace.loadedLines();
  }

  private Outcome carryOut(FileCommand command, Consumer<Row> replies) {
    if (command.name().isEmpty() || command.name().equals(TextFiles.STANDARD_INPUT)) {
      return refuse(")" + command.verb() + " NEEDS THE NAME OF A FILE", replies);
    }
    if (nesting >= DEEPEST_NESTING) {
      return refuse("FILES MAY READ ONE ANOTHER AT MOST " + DEEPEST_NESTING + " DEEP", replies);
    }
    nesting++;
    try {
      scratchpad().abandon();
      return switch (command.verb()) {
        case SAVE -> save(FileNames.meant(command.name()));
        case LOAD, READ -> take(command.verb(), existing(command.name()), replies);
      };
    } catch (FileProblem problem) {
      return refuse(command.name() + ": " + problem.reason(), replies);
    } finally {
      nesting--;
      expected = null;
    }
  }

  private Outcome take(FileCommand.Verb verb, String name, Consumer<Row> replies) {
    Optional<List<String>> asItWas =
        Optional.ofNullable(expected).flatMap(old -> old.find(name, shelf));
    if (expected != null && asItWas.isEmpty()) {
      replies.accept(Row.of("THAT FILE HAS CHANGED SINCE THIS LINE WAS TYPED"));
    }
    expected = null;
    List<String> lines = asItWas.orElseGet(() -> shelf.read(name));
    Outcome outcome =
        verb == FileCommand.Verb.LOAD ? load(name, lines, replies) : read(name, lines, replies);
    lastRead = Fingerprint.of(lines);
    return outcome;
  }

  @Override
  public Optional<Fingerprint> fileRead() {
    return Optional.ofNullable(lastRead);
  }

  @Override
  public void expectFile(Fingerprint fingerprint) {
    expected = fingerprint;
  }

  /** A file may have been saved under the name that the ball struck, such as a<1> for a[1]. */
  private String existing(String typed) {
    String name = FileNames.meant(typed);
    String struck = FileNames.meant(Keyboard.edited(Keyboard.strike(typed)));
    if (struck.isEmpty() || shelf.holds(name) || !shelf.holds(struck)) {
      return name;
    }
    notices.accept("There is no " + name + ", so " + struck + " is read.");
    return struck;
  }

  private static Outcome refuse(String cause, Consumer<Row> replies) {
    replies.accept(Row.of("CAN'T DO: " + cause.toUpperCase(Locale.ROOT)));
    return Outcome.REFUSED;
  }

  private Outcome save(String name) {
    TranscriptWriter writer = new TranscriptWriter();
    StringBuilder text = new StringBuilder(TranscriptWriter.HEADING + "\n");
    for (Exchange exchange : scratchpad().exchanges()) {
      List<String> lines =
          exchange.replies().stream().flatMap(row -> row.lines().stream()).toList();
      text.append(writer.exchange(exchange.typed(), lines, exchange.width()));
    }
    notices.accept(shelf.save(name, text.toString()));
    return Outcome.DONE;
  }

  private Outcome load(String name, List<String> lines, Consumer<Row> replies) {
    Transcript transcript = new Transcript(lines);
    if (transcript.exchanges().isEmpty()
        && !transcript.lines().contains(TranscriptWriter.HEADING)) {
      throw new FileProblem(
          name, "this is not a transcript. To type a file of commands, use )read");
    }
    if (transcript.isLisp()) {
      throw new FileProblem(name, "this is a log of the LISP alone");
    }
    ScratchpadHost loaded = new ScratchpadHost(shelf, timeLimit);
    loaded.nesting = nesting;
    Session session = new Session(loaded, OptionalInt.empty());
    Replay replay = session.replay(transcript);
    if (session.wasInterrupted()) {
      return Outcome.INTERRUPTED;
    }
    for (Transcript.Exchange exchange : replay.differing()) {
      String typed = Keyboard.strike(exchange.typed()).toUpperCase(Locale.ROOT);
      replies.accept(Row.of("THE REPLY NOW DIFFERS AT LINE " + exchange.line() + ": " + typed));
    }
    replay.untypedLine().ifPresent(line -> notices.accept(Dictation.notTyped(name, line)));
    loaded.abandon();
    workspace = new Workspace(loaded.scratchpad(), loaded.scratchpad().undoableLines(), workspace);
    return Outcome.DONE;
  }

  /** Each line is printed as if it had been typed. An interrupt takes the whole file back. */
  private Outcome read(String name, List<String> lines, Consumer<Row> replies) {
    Workspace before = workspace;
    Runnable wayBack = scratchpad().mark();
    Session session = new Session(this, OptionalInt.of(width));
    session.add(new Echo(replies));
    session.noticeTo(notices);
    boolean sound = new Dictation(session, name).type(lines);
    if (session.wasInterrupted()) {
      workspace = before;
      wayBack.run();
      return Outcome.INTERRUPTED;
    }
    return sound ? Outcome.DONE : Outcome.REFUSED;
  }

  private record Echo(Consumer<Row> replies) implements Paper {
    @Override
    public void typed(String keys) {
      replies.accept(Row.of(Line.typed(Keyboard.strike(keys)).text().toUpperCase(Locale.ROOT)));
    }

    @Override
    public void reply(Row row) {
      replies.accept(row);
    }
  }

  @Override
  public <T> T rehearse(Supplier<T> replay) {
    Shelf real = shelf;
    shelf = real.rehearsal();
    try {
      return replay.get();
    } finally {
      shelf = real;
    }
  }

  @Override
  public void noticeTo(Consumer<String> listener) {
    notices = listener;
  }

  @Override
  public String greeting() {
    return "To begin, type (x+1)**2 and press Enter. Type )help for the language.";
  }

  @Override
  public String expectation() {
    if (isContinuing()) {
      return "The command continues on this line. Ctrl-C drops it.";
    }
    if (isWaiting()) {
      return "The iteration waits: an empty line gives the next value, and any other ends it.";
    }
    return scratchpad().isInLisp() ? "In LISP. )back returns to SCRATCHPAD." : "";
  }

  @Override
  public Completion complete(String keys) {
    if (keys.matches(" *\\) *[A-Za-z]*")) {
      return Completion.among(
          StringUtils.substringAfter(keys, ')').strip().toLowerCase(Locale.ROOT),
          Scratchpad.SYSTEM_COMMANDS);
    }
    return FileCommand.of(keys)
        .map(command -> FileNames.completion(command.name()))
        .orElseGet(() -> Completion.ofName(keys, scratchpad().names()));
  }

  @Override
  public boolean isContinuing() {
    return scratchpad().isContinuing();
  }

  @Override
  public boolean isWaiting() {
    return scratchpad().isWaiting();
  }

  @Override
  public void abandon() {
    scratchpad().abandon();
  }

  @Override
  public void setWidth(int columns) {
    width = columns;
  }
}
