package sp1.terminal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sp1.scratchpad.Stop;
import sp1.terminal.files.FileProblem;
import sp1.transcript.Circumstances;
import sp1.transcript.Circumstances.File;

/**
 * One typed line's dealings with the machine. What a log has recorded comes first, and the machine
 * is asked only for the rest. Either way it is noted, for the next log.
 *
 * <p>The lines of a file are occasions inside that of the line which reads the file.
 */
final class Occasion {
  private final @Nullable Occasion outer;
  private final List<File> recordedFiles;
  private final List<Circumstances.Stop> recordedStops;
  private final List<File> files = new ArrayList<>();
  private final List<Circumstances.Stop> stops = new ArrayList<>();
  private int linesSent;

  Occasion(@Nullable Occasion outer, Circumstances recorded) {
    this.outer = outer;
    recordedFiles = new ArrayList<>(recorded.files());
    recordedStops = recorded.stops();
  }

  /** How many files are being typed around this line. */
  int depth() {
    return outer == null ? 0 : outer.depth() + 1;
  }

  /** The lines of a file, by its name as it was typed. */
  List<String> read(String name, Supplier<List<String>> disk) {
    return linesOf(meet(name, disk, file -> true));
  }

  /** Writes a file, unless that is recorded to have failed. */
  void write(String name, Runnable disk) {
    Supplier<List<String>> writing =
        () -> {
          disk.run();
          return List.of();
        };
    linesOf(meet(name, writing, file -> file.failure().isPresent()));
  }

  private static List<String> linesOf(File file) {
    if (file.failure().isPresent()) {
      throw new FileProblem(file.name(), file.failure().get());
    }
    return file.lines();
  }

  private File meet(String name, Supplier<List<String>> disk, Predicate<File> isWorthKeeping) {
    Optional<File> recorded =
        recordedFiles.stream()
            .filter(isWorthKeeping.and(file -> file.name().equals(name) || file.name().isEmpty()))
            .findFirst();
    recorded.ifPresent(recordedFiles::remove);
    File file =
        recorded.orElseGet(
            () -> outer == null ? attempt(name, disk) : outer.meet(name, disk, isWorthKeeping));
    if (isWorthKeeping.test(file)) {
      files.add(file);
    }
    return file;
  }

  private static File attempt(String name, Supplier<List<String>> disk) {
    try {
      return File.holding(name, disk.get());
    } catch (FileProblem problem) {
      return File.failing(name, problem.reason());
    }
  }

  /** Counts a line that is about to be sent, and gives the stops that are recorded for it. */
  List<Stop> beginLine() {
    linesSent++;
    List<Stop> due = new ArrayList<>(outer == null ? List.of() : outer.beginLine());
    for (Circumstances.Stop stop : recordedStops) {
      if (stop.line() == linesSent) {
        due.add(new Stop(stop.command(), stop.cause()));
      }
    }
    return due;
  }

  /** Notes the stops of the line that was sent last. */
  void endLine(List<Stop> met) {
    stops.addAll(onLine(linesSent, met));
    if (outer != null) {
      outer.endLine(met);
    }
  }

  static List<Circumstances.Stop> onLine(int line, List<Stop> stops) {
    return stops.stream()
        .map(stop -> new Circumstances.Stop(line, stop.command(), stop.cause()))
        .toList();
  }

  Circumstances circumstances() {
    return new Circumstances(List.copyOf(files), List.copyOf(stops));
  }
}
