package sp1.terminal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.TextFiles;
import sp1.terminal.session.ScratchpadHost;
import sp1.terminal.session.Session;
import sp1.transcript.Appendix;
import sp1.transcript.Replay;
import sp1.transcript.Transcript;

/** The check command: replays transcripts, each in an empty workspace. */
final class Checker {
  private final Settings settings;
  private final Streams streams;
  private final TextFiles files;
  private final boolean update;
  private int transcripts;
  private int replies;
  private int differing;
  private int rewritten;
  private boolean unusable;

  Checker(Settings settings, Streams streams, boolean update) {
    this.settings = settings;
    this.streams = streams;
    this.update = update;
    files = new TextFiles(streams.in(), settings.encoding());
  }

  int check(List<String> paths) {
    for (String path : paths) {
      int before = transcripts;
      boolean readable = true;
      for (String name : filesUnder(path)) {
        readable &= checkFile(name);
      }
      if (readable && transcripts == before) {
        complain(path + ": no transcript found; its typed lines would start with >>>");
      }
    }
    String counts =
        counted(transcripts, "transcript", "transcripts")
            + ", "
            + counted(replies, "reply", "replies");
    streams
        .out()
        .println(
            counts
                + ": "
                + (replies - differing)
                + " match, "
                + differing
                + " differ"
                + (update ? ", " + rewritten + " rewritten" : ""));
    return unusable ? Status.UNUSABLE : Status.of(differing == rewritten);
  }

  private static String counted(int count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  /** In a folder, the transcripts are among the files with a usual suffix, at any depth. */
  private static List<String> filesUnder(String name) {
    if (!Files.isDirectory(TextFiles.path(name))) {
      return List.of(name);
    }
    try (Stream<Path> paths = Files.walk(TextFiles.path(name), FileVisitOption.FOLLOW_LINKS)) {
      return paths
          .filter(Files::isRegularFile)
          .filter(
              path ->
                  path.getFileName().toString().matches("(?i)[^.].*\\.(txt|log|sp1?|transcript)"))
          .map(Path::toString)
          .sorted()
          .toList();
    } catch (IOException failure) {
      throw FileProblem.of(name, failure);
    } catch (UncheckedIOException failure) {
      throw FileProblem.of(name, Objects.requireNonNull(failure.getCause()));
    }
  }

  /** False if it cannot be read. */
  private boolean checkFile(String name) {
    Transcript transcript;
    try {
      transcript = new Transcript(files.read(name));
    } catch (FileProblem problem) {
      complain(String.valueOf(problem.getMessage()));
      return false;
    }
    if (!transcript.exchanges().isEmpty()) {
      Replay replay =
          new Session(new ScratchpadHost(files, settings.timeLimit()), settings.width())
              .replay(transcript);
      transcripts++;
      replies += replay.replyCount();
      differing += replay.differing().size();
      report(name, replay);
      if (update) {
        rewrite(name, transcript, replay);
      }
    }
    return true;
  }

  private void report(String name, Replay replay) {
    for (Transcript.Exchange exchange : replay.differing()) {
      streams.out().println(name + ":" + exchange.line() + ": the reply differs");
    }
    replay.diff(name).forEach(streams.out()::println);
    streams.out().flush();
  }

  private void rewrite(String name, Transcript transcript, Replay replay) {
    if (Appendix.includes(TextFiles.path(name).getFileName().toString(), transcript)) {
      complain(name + ": not rewritten, since the 1971 conversation is evidence");
    } else if (name.equals(TextFiles.STANDARD_INPUT)) {
      complain("--update cannot rewrite the standard input");
    } else if (!replay.differing().isEmpty()) {
      TextFiles.write(name, String.join("\n", replay.updated()) + "\n");
      rewritten += replay.differing().size();
    }
  }

  private void complain(String message) {
    streams.complain(message);
    unusable = true;
  }
}
