package sp1.terminal.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import sp1.scratchpad.Outcome;
import sp1.terminal.files.Output;
import sp1.terminal.files.Script;
import sp1.terminal.files.TextFiles;
import sp1.terminal.model.Keyboard;
import sp1.terminal.model.Typist;
import sp1.terminal.session.Host;
import sp1.terminal.session.LispHost;
import sp1.terminal.session.Paper;
import sp1.terminal.session.Recorder;
import sp1.terminal.session.ScratchpadHost;
import sp1.terminal.session.Session;
import sp1.terminal.view.PlainPaper;
import sp1.terminal.view.SvgPaper;
import sp1.terminal.view.TypewriterScreen;
import sp1.transcript.Appendix;
import sp1.transcript.Transcript;

/** The commands that hold one conversation: on the screen if there is one, or on plain streams. */
final class Conversations {
  private final Settings settings;
  private final Streams streams;
  private final TextFiles files;

  Conversations(Settings settings, Streams streams) {
    this.settings = settings;
    this.streams = streams;
    files = new TextFiles(streams.in(), settings.encoding());
  }

  int sitDown() {
    return holding(
        scratchpad(),
        session ->
            onScreen(session, List.of())
                ? Status.WELL
                : typeFiles(session, List.of(TextFiles.STANDARD_INPUT), Map.of()));
  }

  int run(List<String> names) {
    Map<String, List<String>> contents = contents(names);
    return holding(scratchpad(), session -> typeFiles(session, names, contents));
  }

  /** Its refusals are part of the record, so they do not count against it. */
  int appendix(List<Integer> numbers) {
    List<Typist.Section> script =
        (numbers.isEmpty() ? IntStream.rangeClosed(1, Appendix.SECTIONS).boxed() : numbers.stream())
            .map(
                n ->
                    new Typist.Section(
                        Appendix.title(n),
                        Appendix.section(n).exchanges().stream()
                            .map(Transcript.Exchange::typed)
                            .toList()))
            .toList();
    return holding(
        scratchpad(),
        session -> {
          if (!onScreen(session, script)) {
            session.add(plainPaper());
            for (Typist.Section section : script) {
              session.section(section.heading());
              section.lines().forEach(session::type);
            }
          }
          return Status.WELL;
        });
  }

  /** Decks are read as they are, since they may hold characters that the ball lacks. */
  int lisp(List<String> names) {
    Map<String, List<String>> contents = contents(names);
    Host lisp = new LispHost();
    if (names.isEmpty()
        && holding(lisp, session -> Status.of(onScreen(session, List.of()))) == Status.WELL) {
      return Status.WELL;
    }
    boolean sound = true;
    for (String name : names.isEmpty() ? List.of(TextFiles.STANDARD_INPUT) : names) {
      sound &= eachBatch(name, contents, () -> true, lines -> runDeck(lisp, lines));
      if (lisp.isContinuing()) {
        streams.out().println("ERROR IN READ: THE INPUT ENDS INSIDE AN EXPRESSION");
        lisp.abandon();
        sound = false;
      }
    }
    return Status.of(sound);
  }

  private boolean runDeck(Host lisp, List<String> lines) {
    Outcome outcome =
        lisp.type(
            Keyboard.plain(String.join("\n", lines)), row -> streams.out().println(row.text()));
    streams.out().flush();
    return outcome == Outcome.DONE;
  }

  private Host scratchpad() {
    return new ScratchpadHost(files, settings.timeLimit());
  }

  /** Every file is read before any is typed. */
  private Map<String, List<String>> contents(List<String> names) {
    Map<String, List<String>> contents = new HashMap<>();
    for (String name : names) {
      if (!name.equals(TextFiles.STANDARD_INPUT)) {
        contents.put(name, files.read(name));
      }
    }
    return contents;
  }

  private int holding(Host host, Function<Session, Integer> conversation) {
    Session session = new Session(host, settings.width());
    if (settings.log() != null) {
      session.add(new Recorder(Output.toFile(settings.log())));
    }
    if (settings.svg() != null) {
      session.add(new SvgPaper(settings.svg()));
    }
    try {
      return conversation.apply(session);
    } finally {
      session.close();
    }
  }

  private boolean onScreen(Session session, List<Typist.Section> script) {
    return streams.mayUseScreen()
        && !settings.transcript()
        && TypewriterScreen.converse(session, settings.pace(), settings.strict(), script);
  }

  private Paper plainPaper() {
    return settings.transcript() ? new Recorder(streams.out()) : new PlainPaper(streams.out());
  }

  private int typeFiles(Session session, List<String> names, Map<String, List<String>> contents) {
    session.add(plainPaper());
    boolean sound = true;
    for (String name : names) {
      Script script = new Script();
      sound &=
          eachBatch(
              name,
              contents,
              () -> !session.hasQuit(),
              lines -> typeAll(session, name, script.typedLines(lines)));
      if (session.isContinuing()) {
        streams.complain(name + ": the last command is unfinished");
        session.abandon();
        sound = false;
      }
    }
    return Status.of(sound);
  }

  /** Gives {@code take} a file whole, and the standard input as it comes. True if it always was. */
  private boolean eachBatch(
      String name,
      Map<String, List<String>> contents,
      BooleanSupplier goOn,
      Predicate<List<String>> take) {
    List<String> whole = contents.get(name);
    if (whole != null) {
      return take.test(whole);
    }
    boolean sound = true;
    while (goOn.getAsBoolean()) {
      List<String> lines = files.readSome();
      if (lines.isEmpty()) {
        break;
      }
      sound &= take.test(lines);
    }
    return sound;
  }

  private boolean typeAll(Session session, String name, List<Script.Typed> lines) {
    boolean sound = true;
    for (Script.Typed line : lines) {
      int foreign = Session.firstForeign(line.text());
      if (foreign >= 0 && !session.hasQuit()) {
        int key = line.text().codePointAt(foreign);
        streams.complain(
            String.format(
                Locale.ROOT,
                "%s:%d:%d: '%c' (%s) is not on the ball",
                name,
                line.line(),
                line.indent() + foreign + 1,
                Character.isISOControl(key) ? '?' : key,
                Keyboard.nameOf(key)));
      }
      line.width().ifPresent(session::preferWidth);
      sound &= session.type(line.text()) == Outcome.DONE;
    }
    return sound;
  }
}
