package sp1.terminal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import sp1.terminal.files.Claim;
import sp1.terminal.files.Document;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.JobFiles;
import sp1.terminal.files.Replacement;
import sp1.terminal.files.TextFiles;
import sp1.terminal.session.Dictation;
import sp1.terminal.session.Host;
import sp1.terminal.session.LispHost;
import sp1.terminal.session.ScratchpadHost;
import sp1.terminal.session.Session;
import sp1.terminal.view.Terminals;
import sp1.transcript.Appendix;
import sp1.transcript.Edit;
import sp1.transcript.Markdown;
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
    files = settings.files(streams, streams::complain);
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
                  path.getFileName()
                      .toString()
                      .matches("(?i)[^.].*\\.(txt|log|sp1?|transcript|md|markdown)"))
          .map(Path::toString)
          .sorted()
          .toList();
    } catch (IOException failure) {
      throw FileProblem.of(name, failure);
    } catch (UncheckedIOException failure) {
      throw FileProblem.of(name, Objects.requireNonNull(failure.getCause()));
    }
  }

  /** False if it cannot be read or rewritten. */
  @SuppressWarnings("try")
  private boolean checkFile(String name) {
    try (Claim unused = update ? Claim.on(name) : null) {
      checkDocument(name, files.open(name));
      return true;
    } catch (FileProblem problem) {
      complain(String.valueOf(problem.getMessage()));
      return false;
    }
  }

  private void checkDocument(String name, Document document) {
    List<Transcript> found = transcriptsIn(name, document.lines());
    boolean page = Markdown.isPage(name, document.lines());
    List<Replay> replays =
        found.stream()
            .filter(transcript -> !transcript.exchanges().isEmpty())
            .map(transcript -> replay(name, transcript))
            .toList();
    List<Edit> edits = replays.stream().flatMap(replay -> replay.edits().stream()).toList();
    List<String> updated = Edit.applyAll(edits, document.lines(), line -> line);
    for (String line : Replay.diff(name, document.lines(), updated)) {
      streams.out().println(streams.takesColour() ? coloured(line) : line);
    }
    streams.out().flush();
    if (update && !replays.isEmpty() && mayRewrite(name, document) && !edits.isEmpty()) {
      boolean cut = document.cards() || document.torn();
      byte[] bytes =
          (page || document.hasStrayBytes()) && !cut
              ? document.edited(edits)
              : (String.join("\n", updated) + "\n").getBytes(StandardCharsets.UTF_8);
      Replacement.write(name, bytes, cut || (!page && losesText(document, replays)))
          .ifPresent(kept -> streams.complain(Replacement.notice(name, kept)));
      rewritten += replays.stream().mapToInt(replay -> replay.differing().size()).sum();
      replays.stream()
          .flatMap(replay -> replay.newlyRefused().stream())
          .map(exchange -> name + ":" + exchange.line() + ": an answer was rewritten as a refusal")
          .forEach(streams::complain);
    }
  }

  /** A line of a unified diff in the usual colours: red goes, green comes, and cyan says where. */
  private static String coloured(String line) {
    return switch (line.isEmpty() ? ' ' : line.charAt(0)) {
      case '-' -> "\u001b[31m" + line + "\u001b[0m";
      case '+' -> "\u001b[32m" + line + "\u001b[0m";
      case '@' -> "\u001b[36m" + line + "\u001b[0m";
      default -> line;
    };
  }

  private static List<Transcript> transcriptsIn(String name, List<String> lines) {
    try {
      return Markdown.transcriptsIn(name, lines);
    } catch (IllegalArgumentException unclosed) {
      throw new FileProblem(name, String.valueOf(unclosed.getMessage()));
    }
  }

  private Replay replay(String name, Transcript transcript) {
    Session session = new Session(hostFor(transcript), settings.width());
    settings.language().ifPresent(session::startIn);
    Replay replay =
        streams.mayUseScreen() && Terminals.hasConsole()
            ? Progress.shownDuring(session, streams, () -> session.replay(name, transcript))
            : session.replay(name, transcript);
    replay.untypedLine().ifPresent(line -> streams.complain(Dictation.notTyped(name, line)));
    transcripts++;
    replies += replay.replyCount();
    differing += replay.differing().size();
    for (Transcript.Exchange exchange : replay.differing()) {
      streams.out().println(name + ":" + exchange.line() + ": the reply differs");
    }
    return replay;
  }

  private Host hostFor(Transcript transcript) {
    if (!transcript.isLisp()) {
      return new ScratchpadHost(files, settings.timeLimit());
    }
    return transcript.isLisp360() ? new LispHost(new JobFiles(files, List.of())) : new LispHost();
  }

  private boolean mayRewrite(String name, Document document) {
    if (name.equals(TextFiles.STANDARD_INPUT)) {
      complain("--update cannot rewrite the standard input");
      return false;
    }
    String fileName = TextFiles.path(name).getFileName().toString();
    if (Appendix.includes(fileName, new Transcript(document.lines()))) {
      complain(name + ": not rewritten, since the 1971 conversation is evidence");
      return false;
    }
    return true;
  }

  /** A reply is printed in capitals, and only after a line that draws one. */
  private static boolean losesText(Document document, List<Replay> replays) {
    return replays.stream().anyMatch(replay -> replay.untypedLine().isPresent())
        || replays.stream()
            .flatMap(replay -> replay.edits().stream())
            .flatMap(edit -> document.lines().subList(edit.start(), edit.end()).stream())
            .anyMatch(line -> line.chars().anyMatch(Character::isLowerCase));
  }

  private void complain(String message) {
    streams.complain(message);
    unusable = true;
  }
}
