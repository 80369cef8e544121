package sp1.terminal.session;

import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import sp1.scratchpad.Exchange;
import sp1.scratchpad.Formula;
import sp1.scratchpad.Outcome;
import sp1.scratchpad.Row;
import sp1.scratchpad.Scratchpad;
import sp1.terminal.display.Picture;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.Fingerprint;
import sp1.terminal.files.Shelf;
import sp1.terminal.files.TextFiles;
import sp1.terminal.model.Completion;
import sp1.terminal.model.FileCommand;
import sp1.terminal.model.Keyboard;
import sp1.terminal.model.Layout;
import sp1.terminal.model.Line;
import sp1.transcript.Enclosure;
import sp1.transcript.Replay;
import sp1.transcript.Transcript;
import sp1.transcript.TranscriptWriter;

/** SCRATCHPAD with the system commands that need files: )save, )load, )read and )use. */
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

  /** The comments that hold the file which the next line brings with it. */
  private final List<String> enclosed = new ArrayList<>();

  /** The comments that hold the file which each )use took in, for a saved workspace to keep. */
  private final IdentityHashMap<Exchange, String> enclosures = new IdentityHashMap<>();

  private Shelf shelf;
  private Workspace workspace;
  private Consumer<String> notices = unheard -> {};
  private @Nullable Fingerprint expected;
  private @Nullable Fingerprint lastRead;
  private BooleanSupplier displayOpener = () -> false;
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
    List<String> brought = Enclosure.text(enclosed);
    enclosed.clear();
    Optional<FileCommand> command =
        FileCommand.of(line).filter(it -> it.verb() != FileCommand.Verb.USE && !isContinuing());
    if (command.isPresent()) {
      return command.get().verb() == FileCommand.Verb.DISPLAY
          ? display(FileNames.meant(command.get().name()))
          : carryOut(command.get(), replies);
    }
    Workspace displaced = workspace.displaced();
    if (displaced != null && undoesLoad(line)) {
      workspace = displaced;
      return Outcome.DONE;
    }
    scratchpad().setWidth(width);
    scratchpad().noticeTo(notices);
    Outcome outcome = typeWithFile(line, brought, replies);
    if (scratchpad().undoableLines() < workspace.loadedLines()) {
      workspace = new Workspace(scratchpad(), scratchpad().undoableLines(), displaced);
    }
    return outcome;
  }

  private Outcome typeWithFile(String line, List<String> brought, Consumer<Row> replies) {
    PackageFile file =
        new PackageFile(line, name -> brought.isEmpty() ? packageText(name, replies) : brought);
    scratchpad().packagesFrom(file::struckLines);
    int depth = scratchpad().undoableLines();
    Outcome outcome = scratchpad().type(line, replies);
    expected = null;
    if (!file.text().isEmpty() && scratchpad().undoableLines() > depth) {
      List<Exchange> exchanges = scratchpad().exchanges();
      enclosures.put(exchanges.get(exchanges.size() - 1), Enclosure.comments(file.text()));
    }
    return outcome;
  }

  private List<String> packageText(String typed, Consumer<Row> replies) {
    List<String> lines = textOf(existing(typed), replies);
    lastRead = Fingerprint.of(lines);
    return lines;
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
      return command.verb() == FileCommand.Verb.SAVE
          ? save(FileNames.meant(command.name()))
          : take(command.verb(), existing(command.name()), replies);
    } catch (FileProblem problem) {
      return refuse(command.name() + ": " + problem.reason(), replies);
    } finally {
      nesting--;
      expected = null;
    }
  }

  /** The file as it was when the line was first typed, if that is known and can be found. */
  private List<String> textOf(String name, Consumer<Row> replies) {
    Optional<List<String>> asItWas =
        Optional.ofNullable(expected).flatMap(old -> old.find(name, shelf));
    if (expected != null && asItWas.isEmpty()) {
      replies.accept(Row.of("THAT FILE HAS CHANGED SINCE THIS LINE WAS TYPED"));
    }
    expected = null;
    return asItWas.orElseGet(() -> shelf.read(name));
  }

  private Outcome take(FileCommand.Verb verb, String name, Consumer<Row> replies) {
    List<String> lines = textOf(name, replies);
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

  @Override
  public void enclose(String comment) {
    enclosed.add(comment);
  }

  @Override
  public Layout layout() {
    return scratchpad().language() == 1974 && !scratchpad().isInLisp()
        ? Layout.OF_1974
        : Layout.OF_1971;
  }

  @Override
  public Optional<String> changeTo(int language) {
    return scratchpad().language() == language || scratchpad().isInLisp() || isContinuing()
        ? Optional.empty()
        : Optional.of(")language " + language);
  }

  /** A file may have been saved under the name that the ball struck, such as a<1> for a[1]. */
  private String existing(String typed) {
    String name = FileNames.meant(typed);
    String struck = FileNames.meant(Keyboard.edited(layout().strike(typed)));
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

  /** Nothing goes on the paper, so that a log is the same with a display and without one. */
  private Outcome display(String name) {
    if (name.isEmpty()) {
      if (!displayOpener.getAsBoolean()) {
        notices.accept("There is no display here. )display FILE.svg writes the picture.");
      }
      return Outcome.DONE;
    }
    try {
      if (!name.toLowerCase(Locale.ROOT).endsWith(".svg")) {
        throw new FileProblem(name, "the name of a picture ends in .svg");
      }
      Formula value =
          formula().orElseThrow(() -> new FileProblem(name, "there is no value to draw"));
      notices.accept(shelf.save(name, new Picture(value).svg()));
      return Outcome.DONE;
    } catch (FileProblem problem) {
      notices.accept("Not written: " + name + ": " + problem.reason() + ".");
      return Outcome.REFUSED;
    }
  }

  @Override
  public void displayWith(BooleanSupplier opener) {
    displayOpener = opener;
  }

  @Override
  public Optional<Formula> formula() {
    return scratchpad().formula();
  }

  @Override
  public boolean takesAlter() {
    return scratchpad().language() == 1971 && !scratchpad().isInLisp() && !isContinuing();
  }

  private Outcome save(String name) {
    TranscriptWriter writer = new TranscriptWriter();
    StringBuilder text = new StringBuilder(TranscriptWriter.HEADING + "\n");
    for (Exchange exchange : scratchpad().exchanges()) {
      List<String> lines =
          exchange.replies().stream().flatMap(row -> row.lines().stream()).toList();
      String file = enclosures.getOrDefault(exchange, "");
      text.append(writer.exchange(exchange.typed(), lines, exchange.width(), file));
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
    enclosures.putAll(loaded.enclosures);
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
      typed(keys, Layout.OF_1971);
    }

    @Override
    public void typed(String keys, Layout layout) {
      replies.accept(Row.of(Line.typed(layout.strike(keys)).text().toUpperCase(Locale.ROOT)));
    }

    @Override
    public void reply(Row row) {
      replies.accept(row);
    }
  }

  @Override
  public <T> T rehearse(Supplier<T> replay) {
    Shelf real = shelf;
    BooleanSupplier opener = displayOpener;
    shelf = real.rehearsal();
    displayOpener = () -> false;
    try {
      return replay.get();
    } finally {
      shelf = real;
      displayOpener = opener;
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
        .map(command -> FileNames.completion(command))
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
