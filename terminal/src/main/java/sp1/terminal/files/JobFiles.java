package sp1.terminal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import sp1.lisp.LispError;
import sp1.lisp.eval.Devices;

/** The files that a LISP/360 job opens. A file that is written over is kept under another name. */
public final class JobFiles implements Devices {
  private final TextFiles files;
  private final List<String> inUse;
  private final Map<Path, List<String>> rehearsed = new HashMap<>();
  private Consumer<String> notices = unheard -> {};
  private Source source = (name, disk) -> disk.get();
  private boolean rehearsing;

  /** Stands between a job and the disk, so that a log can keep what was read and give it again. */
  public interface Source {
    List<String> read(String name, Supplier<List<String>> disk);
  }

  /** The files named {@code inUse} are being written by the conversation itself. */
  public JobFiles(TextFiles files, List<String> inUse) {
    this.files = files;
    this.inUse = inUse;
  }

  public void noticeTo(Consumer<String> listener) {
    notices = listener;
  }

  public void readThrough(Source next) {
    source = next;
  }

  /** Gives what {@code replay} gives. What is written meanwhile is kept in memory alone. */
  public <T> T rehearse(Supplier<T> replay) {
    rehearsing = true;
    try {
      return replay.get();
    } finally {
      rehearsing = false;
      rehearsed.clear();
    }
  }

  @Override
  public List<String> read(String name) {
    return reporting(() -> Deck.cut(name, source.read(name, () -> linesOf(name)), notices));
  }

  private List<String> linesOf(String name) {
    List<String> written = rehearsed.get(TextFiles.absolute(name));
    return written == null ? files.read(found(name)) : written;
  }

  /** LISP reads a name in capitals, so a file is found whatever the case of its letters. */
  private static String found(String name) {
    Path wanted = TextFiles.path(name);
    if (Files.exists(wanted)) {
      return name;
    }
    String small = name.toLowerCase(Locale.ROOT);
    List<Path> fitting =
        Files.exists(TextFiles.path(small)) ? List.of(TextFiles.path(small)) : inAnyCase(wanted);
    if (fitting.size() > 1) {
      throw new FileProblem(name, "several files have this name, in different cases");
    }
    return fitting.isEmpty() ? name : fitting.get(0).toString();
  }

  private static List<Path> inAnyCase(Path wanted) {
    List<Path> fitting = List.of(Objects.requireNonNullElse(wanted.getRoot(), Path.of("")));
    for (Path step : wanted) {
      fitting = fitting.stream().flatMap(folder -> entries(folder, step.toString())).toList();
    }
    return fitting;
  }

  private static Stream<Path> entries(Path folder, String name) {
    String[] listed = folder.toAbsolutePath().toFile().list();
    return Stream.concat(Stream.of(name), Stream.ofNullable(listed).flatMap(Stream::of))
        .filter(name::equalsIgnoreCase)
        .distinct()
        .map(folder::resolve)
        .filter(Files::exists);
  }

  @Override
  public Sink write(String name) {
    return reporting(() -> rehearsing ? inMemory(name) : onDisk(name));
  }

  private Sink inMemory(String name) {
    List<String> lines = new ArrayList<>();
    rehearsed.put(TextFiles.absolute(name), lines);
    return sink(lines::add, () -> {});
  }

  private Sink onDisk(String name) {
    if (inUse.stream().anyMatch(other -> TextFiles.isSame(name, other))) {
      throw new FileProblem(name, "this conversation is already being written to it");
    }
    Claim.requireFree(name);
    Output output = Output.toFile(name, text -> notices.accept(text));
    return sink(
        line -> {
          output.println(line);
          output.flush();
        },
        output::close);
  }

  private static Sink sink(Consumer<String> lines, Runnable closing) {
    return new Sink() {
      @Override
      public void writeLine(String line) {
        runReporting(() -> lines.accept(line));
      }

      @Override
      public void close() {
        runReporting(closing);
      }
    };
  }

  private static void runReporting(Runnable work) {
    reporting(
        () -> {
          work.run();
          return true;
        });
  }

  private static <T> T reporting(Supplier<T> work) {
    try {
      return work.get();
    } catch (FileProblem problem) {
      throw new LispError(String.valueOf(problem.getMessage()).toUpperCase(Locale.ROOT));
    }
  }
}
