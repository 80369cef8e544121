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
import sp1.lisp.Attention;
import sp1.lisp.LispError;
import sp1.scratchpad.Exchange;
import sp1.scratchpad.Formula;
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
import sp1.terminal.model.Layout;
import sp1.terminal.model.Line;
import sp1.transcript.Circumstances;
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
  private record Workspace(
      Scratchpad scratchpad, int loadedLines, Copy copy, @Nullable Workspace displaced) {}

  /** The lines that were last saved or loaded, and their file if it is a saved workspace. */
  private record Copy(Optional<String> file, List<Exchange> exchanges) {}

  /** The comments that keep the circumstances of the next line. */
  private final List<String> enclosed = new ArrayList<>();

  /** The files which each )use took in, for a saved workspace to keep. */
  private final IdentityHashMap<Exchange, List<Circumstances.File>> packageTexts =
      new IdentityHashMap<>();

  private Shelf shelf;
  private Duration timeLimit;
  private Workspace workspace;
  private Consumer<String> notices = unheard -> {};
  private BooleanSupplier displayOpener = () -> false;
  private int width = Transcript.USUAL_WIDTH;

  /** The file whose lines are being typed, or "". */
  private String source = "";

  private boolean rehearsing;
  private @Nullable Occasion underWay;
  private @Nullable Fingerprint expected;
  private volatile @Nullable Session loading;
  private Circumstances lastMet = Circumstances.NONE;
  private boolean stoppedWhole;

  /** A {@code timeLimit} of zero means none. */
  public ScratchpadHost(TextFiles files, Duration timeLimit) {
    this(Shelf.onDisk(files, List.of()), timeLimit);
  }

  public ScratchpadHost(Shelf shelf, Duration timeLimit) {
    this.shelf = shelf;
    this.timeLimit = timeLimit;
    workspace =
        new Workspace(new Scratchpad(width), 0, new Copy(Optional.empty(), List.of()), null);
  }

  private Scratchpad scratchpad() {
    return workspace.scratchpad();
  }

  /** The workspace, with the settings of this moment. */
  private Scratchpad ready() {
    scratchpad().setWidth(width);
    scratchpad().setTimeLimit(timeLimit);
    scratchpad().noticeTo(notices);
    return scratchpad();
  }

  @Override
  public Outcome type(String line, Consumer<Row> replies) {
    Occasion outer = underWay;
    Occasion occasion = new Occasion(outer, Circumstances.in(enclosed));
    enclosed.clear();
    underWay = occasion;
    int depth = scratchpad().undoableLines();
    try {
      return answer(line, occasion, replies);
    } catch (Attention attention) {
      return Outcome.INTERRUPTED;
    } catch (LispError | VirtualMachineError failure) {
      return refuse(String.valueOf(LispError.of(failure).getMessage()), replies);
    } finally {
      underWay = outer;
      expected = null;
      lastMet = occasion.circumstances();
      stoppedWhole =
          !lastMet.stops().isEmpty()
              && lastMet.files().isEmpty()
              && scratchpad().undoableLines() == depth
              && !isWaiting();
    }
  }

  private Outcome answer(String line, Occasion occasion, Consumer<Row> replies) {
    Optional<FileCommand> command =
        FileCommand.of(line).filter(it -> it.verb() != FileCommand.Verb.USE && !isContinuing());
    if (command.isPresent()) {
      return command.get().verb() == FileCommand.Verb.DISPLAY
          ? display(FileNames.meant(command.get().name()))
          : carryOut(command.get(), occasion, replies);
    }
    Workspace displaced = workspace.displaced();
    if (displaced != null && undoesLoad(line)) {
      workspace = displaced;
      return Outcome.DONE;
    }
    Outcome outcome = send(line, occasion, replies);
    int depth = scratchpad().undoableLines();
    if (depth < workspace.loadedLines()) {
      boolean clearedForGood = !scratchpad().stops().isEmpty();
      workspace =
          new Workspace(scratchpad(), depth, workspace.copy(), clearedForGood ? null : displaced);
    }
    return outcome;
  }

  private Outcome send(String line, Occasion occasion, Consumer<Row> replies) {
    PackageFile file = new PackageFile(line, name -> textOf(name, occasion, replies), notices);
    Scratchpad scratchpad = ready();
    scratchpad.packagesFrom(file::struckLines);
    scratchpad.stopAgain(occasion.beginLine());
    int depth = scratchpad.undoableLines();
    Outcome outcome = scratchpad.type(line, replies);
    occasion.endLine(scratchpad.stops());
    if (!file.files().isEmpty() && scratchpad.undoableLines() > depth) {
      List<Exchange> exchanges = scratchpad.exchanges();
      packageTexts.put(exchanges.get(exchanges.size() - 1), file.files());
    }
    return outcome;
  }

  private boolean undoesLoad(String line) {
    return UNDO.matcher(line).matches()
        && !isContinuing()
        && !scratchpad().isInLisp()
        && scratchpad().undoableLines() == workspace.loadedLines();
  }

  private Outcome carryOut(FileCommand command, Occasion occasion, Consumer<Row> replies) {
    String name = command.name();
    if (name.isEmpty() || FileNames.meant(name).equals(TextFiles.STANDARD_INPUT)) {
      return refuse(")" + command.verb() + " NEEDS THE NAME OF A FILE", replies);
    }
    if (occasion.depth() >= DEEPEST_NESTING) {
      return refuse("FILES MAY READ ONE ANOTHER AT MOST " + DEEPEST_NESTING + " DEEP", replies);
    }
    try {
      scratchpad().abandon();
      if (command.verb() == FileCommand.Verb.SAVE) {
        occasion.write(name, () -> save(FileNames.meant(name)));
        return Outcome.DONE;
      }
      List<String> lines = textOf(name, occasion, replies);
      return command.verb() == FileCommand.Verb.LOAD
          ? load(finder().find(name), lines, replies)
          : read(finder().find(name), lines, replies);
    } catch (FileProblem problem) {
      return refuse(name + ": " + problem.reason(), replies);
    }
  }

  private Finder finder() {
    return new Finder(shelf, source, layout());
  }

  /** The file as it was when the line was first typed, if that is known and can be found. */
  private List<String> textOf(String name, Occasion occasion, Consumer<Row> replies) {
    Optional<Fingerprint> fingerprint = Optional.ofNullable(expected);
    expected = null;
    return occasion.read(
        name,
        () -> {
          Optional<List<String>> asItWas =
              fingerprint.flatMap(old -> finder().readAsItWas(name, old));
          if (fingerprint.isPresent() && asItWas.isEmpty()) {
            replies.accept(Row.of("THAT FILE HAS CHANGED SINCE THIS LINE WAS TYPED"));
          }
          return asItWas.orElseGet(() -> finder().read(name, notices));
        });
  }

  @Override
  public Circumstances circumstances() {
    return lastMet;
  }

  @Override
  public boolean wasStoppedWhole() {
    return stoppedWhole;
  }

  @Override
  public Optional<Fingerprint> fileRead() {
    return lastMet.files().stream()
        .findFirst()
        .filter(file -> file.failure().isEmpty())
        .map(file -> Fingerprint.of(file.lines()));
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

  @Override
  public Optional<String> wayBack() {
    return Optional.of(")back").filter(line -> scratchpad().isInLisp());
  }

  private static Outcome refuse(String cause, Consumer<Row> replies) {
    replies.accept(Row.of("CAN'T DO: " + cause.toUpperCase(Locale.ROOT)));
    return Outcome.REFUSED;
  }

  private Outcome display(String name) {
    if (rehearsing) {
      return Outcome.DONE;
    }
    DisplayCommand command = new DisplayCommand(ready(), notices);
    return name.isEmpty() ? command.open(displayOpener) : command.write(name, shelf);
  }

  @Override
  public void displayWith(BooleanSupplier opener) {
    displayOpener = opener;
  }

  @Override
  public Optional<Formula> formula() {
    return ready().formula();
  }

  @Override
  public boolean takesAlter() {
    return !scratchpad().isInLisp() && !isContinuing();
  }

  private void save(String name) {
    TranscriptWriter writer = new TranscriptWriter();
    StringBuilder text = new StringBuilder(TranscriptWriter.HEADING + "\n");
    List<Exchange> exchanges = scratchpad().exchanges();
    for (Exchange exchange : exchanges) {
      List<String> lines =
          exchange.replies().stream().flatMap(row -> row.lines().stream()).toList();
      List<Circumstances.File> files = packageTexts.getOrDefault(exchange, List.of());
      String comments = new Circumstances(files, Occasion.onLine(1, exchange.stops())).comments();
      text.append(writer.exchange(exchange.typed(), lines, exchange.width(), comments));
    }
    notices.accept(shelf.save(name, text.toString()));
    if (!rehearsing && !shelf.isInUse(name)) {
      Copy copy = new Copy(Optional.of(name), exchanges);
      workspace = new Workspace(scratchpad(), workspace.loadedLines(), copy, workspace.displaced());
    }
  }

  @Override
  public Filing filing() {
    List<Exchange> exchanges = scratchpad().exchanges();
    Copy copy = workspace.copy();
    return new Filing(copy.file(), !exchanges.isEmpty() && !exchanges.equals(copy.exchanges()));
  }

  /** The lines once worked, so no time limit refuses them. */
  private Outcome load(String name, List<String> lines, Consumer<Row> replies) {
    Transcript transcript = new Transcript(lines);
    boolean wasSaved = lines.contains(TranscriptWriter.HEADING);
    if (transcript.exchanges().isEmpty() && !wasSaved) {
      throw new FileProblem(
          name, "this is not a transcript. To type a file of commands, use )read");
    }
    if (transcript.isLisp()) {
      throw new FileProblem(name, "this is a log of the LISP alone");
    }
    ScratchpadHost loaded = new ScratchpadHost(shelf, Duration.ZERO);
    loaded.underWay = underWay;
    Session session = new Session(loaded, OptionalInt.empty());
    loading = session;
    Replay replay = session.replay(name, transcript);
    loading = null;
    if (session.wasInterrupted()) {
      return Outcome.INTERRUPTED;
    }
    for (Transcript.Exchange exchange : replay.differing()) {
      String typed = Keyboard.strike(exchange.typed()).toUpperCase(Locale.ROOT);
      replies.accept(Row.of("THE REPLY NOW DIFFERS AT LINE " + exchange.line() + ": " + typed));
    }
    replay.untypedLine().ifPresent(line -> notices.accept(Dictation.notTyped(name, line)));
    if (!wasSaved && !rehearsing && shelf.mayEndInCutCommand(name)) {
      notices.accept("The last line of " + name + " has no end, so it may have been cut short.");
    }
    loaded.abandon();
    packageTexts.putAll(loaded.packageTexts);
    Scratchpad scratchpad = loaded.scratchpad();
    Copy copy =
        rehearsing
            ? new Copy(Optional.empty(), List.of())
            : new Copy(Optional.of(name).filter(file -> wasSaved), scratchpad.exchanges());
    workspace = new Workspace(scratchpad, scratchpad.undoableLines(), copy, workspace);
    return Outcome.DONE;
  }

  @Override
  public String progress() {
    Session session = loading;
    return session == null ? "" : session.progress();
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
    enclosed.clear();
    if (isContinuing()) {
      notices.accept(name + ": the last command is unfinished, and is dropped.");
      abandon();
      return Outcome.REFUSED;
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
    boolean before = rehearsing;
    shelf = real.rehearsal();
    rehearsing = true;
    try {
      return replay.get();
    } finally {
      shelf = real;
      rehearsing = before;
    }
  }

  @Override
  public <T> T typingFrom(String fileName, Supplier<T> typing) {
    String before = source;
    source = fileName;
    try {
      return typing.get();
    } finally {
      source = before;
    }
  }

  @Override
  public <T> T withTimeLimit(Duration limit, Supplier<T> typing) {
    Duration before = timeLimit;
    timeLimit = limit;
    try {
      return typing.get();
    } finally {
      timeLimit = before;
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
