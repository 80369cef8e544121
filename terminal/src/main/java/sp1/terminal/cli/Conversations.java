package sp1.terminal.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sp1.terminal.files.Deck;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.JobFiles;
import sp1.terminal.files.Shelf;
import sp1.terminal.files.TextFiles;
import sp1.terminal.model.Typist;
import sp1.terminal.session.Dictation;
import sp1.terminal.session.Host;
import sp1.terminal.session.LispHost;
import sp1.terminal.session.Paper;
import sp1.terminal.session.Recorder;
import sp1.terminal.session.ScratchpadHost;
import sp1.terminal.session.Session;
import sp1.terminal.session.Shows;
import sp1.terminal.view.Controller;
import sp1.terminal.view.Listing;
import sp1.terminal.view.PlainPaper;
import sp1.terminal.view.TypewriterScreen;
import sp1.terminal.window.TypewriterWindow;
import sp1.transcript.Markdown;
import sp1.transcript.Transcript;

/** The commands that hold one conversation: on the screen if there is one, or on plain streams. */
final class Conversations {
  private final Settings settings;
  private final Streams streams;
  private TextFiles files;

  /** Where doubts about a file go: to the conversation, once there is one. */
  private Consumer<String> notices;

  Conversations(Settings settings, Streams streams) {
    this.settings = settings;
    this.streams = streams;
    notices = streams::complain;
    files = settings.files(streams, this::notice);
  }

  private void notice(String text) {
    notices.accept(text);
  }

  int sitDown() {
    return holding(
        scratchpad(),
        true,
        sitting ->
            onScreen(sitting, List.of())
                ? Status.WELL
                : typeFiles(sitting, List.of(TextFiles.STANDARD_INPUT), Map.of()));
  }

  /** The journal says whether its sitting was with SCRATCHPAD or with a LISP. */
  int sitDownAsLast() {
    Transcript last =
        new Transcript(files.openLog(Objects.requireNonNull(settings.resumed())).lines());
    return last.isLisp() ? lisp(List.of(), last.isLisp360()) : sitDown();
  }

  int run(List<String> names) {
    Map<String, List<String>> contents = contents(names);
    return holding(scratchpad(), false, sitting -> typeFiles(sitting, names, contents));
  }

  int play(List<Typist.Section> script) {
    return holding(scratchpad(), true, sitting -> perform(sitting, script));
  }

  /** In a file of commands, each line but the comments is a typed line. */
  int play(String name) {
    List<String> lines = files.read(name);
    Transcript transcript = new Transcript(lines);
    if (transcript.exchanges().isEmpty()) {
      transcript =
          new Transcript(
              lines.stream()
                  .map(it -> it.startsWith("#") || it.isBlank() ? it : ">>> " + it)
                  .toList());
    }
    List<Typist.Section> script = Shows.of(transcript);
    if (script.isEmpty() || Markdown.isPage(name, lines)) {
      throw new FileProblem(name, "this is not a transcript, so it cannot be played");
    }
    Host host = transcript.isLisp() ? lispHost(transcript.isLisp360()) : scratchpad();
    return holding(host, true, sitting -> host.typingFrom(name, () -> perform(sitting, script)));
  }

  /** A show's refusals are part of it, so they do not count against it. */
  private int perform(Sitting sitting, List<Typist.Section> script) {
    if (onScreen(sitting, script)) {
      return Status.WELL;
    }
    Session session = onPlainPaper(sitting, new PlainPaper(streams.out()));
    session.host().noticeTo(unheard -> {});
    for (Typist.Section section : script) {
      if (!section.heading().isEmpty()) {
        session.section(section.heading());
      }
      for (int i = 0; i <= section.lines().size(); i++) {
        caption(session, section.cue(i).caption());
        if (i < section.lines().size()) {
          session.heed(section.cue(i).comments());
          session.type(section.lines().get(i));
        }
      }
    }
    return Status.WELL;
  }

  private void caption(Session session, String text) {
    if (!text.isEmpty()) {
      session.caption(text);
      if (settings.notes()) {
        streams.out().println((settings.transcript() ? "# sp1: note " : "# ") + text);
      }
    }
  }

  private LispHost lispHost(boolean system360) {
    return system360 ? new LispHost(new JobFiles(files, inUse())) : new LispHost();
  }

  /** Decks are read as they are, since they may hold characters that the ball lacks. */
  int lisp(List<String> names, boolean system360) {
    files = files.unadvised();
    Map<String, List<String>> contents = contents(names);
    LispHost host = lispHost(system360);
    return holding(
        host,
        names.isEmpty() || system360,
        sitting -> {
          if (names.isEmpty() && onScreen(sitting, List.of())) {
            return Status.WELL;
          }
          if (settings.transcript()) {
            streams.out().print(host.directive().text());
          }
          Paper listing = new Listing(streams.out());
          Job job = new Job(onPlainPaper(sitting, listing), streams.out());
          if (!system360) {
            for (String name : names.isEmpty() ? List.of(TextFiles.STANDARD_INPUT) : names) {
              eachBatch(name, contents, () -> true, job::read);
              job.endDeck();
            }
            return job.status();
          }
          contents.replaceAll((name, lines) -> Deck.cut(name, lines, this::notice));
          names.forEach(name -> eachBatch(name, contents, () -> true, job::read));
          if (!host.isStopped() && !names.contains(TextFiles.STANDARD_INPUT)) {
            sitting.session.remove(listing);
            if (onScreen(sitting, List.of())) {
              return Status.WELL;
            }
            if (!settings.transcript()) {
              sitting.session.add(listing);
            }
            eachBatch(TextFiles.STANDARD_INPUT, contents, () -> true, job::read);
          }
          job.endDeck();
          return job.status();
        });
  }

  private List<String> inUse() {
    return Stream.of(settings.log(), settings.svg()).filter(Objects::nonNull).toList();
  }

  private Host scratchpad() {
    return new ScratchpadHost(Shelf.onDisk(files, inUse()), settings.timeLimit());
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

  private int holding(Host host, boolean interactive, Function<Sitting, Integer> conversation) {
    if (settings.windowing() == Windowing.REQUIRED
        && !(streams.mayUseScreen() && TypewriterWindow.hasDisplay())) {
      streams.complain("there is no display to open a window on; leave out --window");
      return Status.UNUSABLE;
    }
    try (Sitting sitting = new Sitting(host, settings, streams, interactive && mayUseScreen())) {
      notices = sitting.session::notice;
      return conversation.apply(sitting);
    }
  }

  private boolean mayUseScreen() {
    return streams.mayUseScreen() && !settings.transcript();
  }

  private boolean onScreen(Sitting sitting, List<Typist.Section> script) {
    return mayUseScreen() && sitting.atScreen(() -> converse(sitting, script));
  }

  private boolean converse(Sitting sitting, List<Typist.Section> script) {
    if (settings.windowing() == Windowing.NONE || !TypewriterWindow.hasDisplay()) {
      return TypewriterScreen.converse(
          sitting.session, settings.pace(), settings.strict(), script, sitting.opening());
    }
    try (Controller controller =
        new Controller(
            sitting.session, settings.pace(), settings.strict(), script, sitting.opening())) {
      TypewriterWindow.converse(controller, Shows.appendix(List.of()), settings.quiet());
    }
    return true;
  }

  private Session onPlainPaper(Sitting sitting, Paper usual) {
    Paper paper = settings.transcript() ? new Recorder(streams.out()) : usual;
    sitting.session.showEarlier(paper);
    paper.answered(Transcript.USUAL_WIDTH, false);
    sitting.session.add(paper);
    if (!sitting.opening().isEmpty()) {
      notice(sitting.opening());
    }
    return sitting.session;
  }

  private int typeFiles(Sitting sitting, List<String> names, Map<String, List<String>> contents) {
    Session session = onPlainPaper(sitting, new PlainPaper(streams.out()));
    boolean sound = true;
    for (String name : names) {
      Dictation dictation = new Dictation(session, name);
      sound &=
          eachBatch(
              name,
              contents,
              () -> !session.hasQuit(),
              lines -> typeBatch(session, dictation, lines));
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

  /** With no status line, what is waiting is said whenever the input pauses. */
  private boolean typeBatch(Session session, Dictation dictation, List<String> lines) {
    boolean sound = dictation.type(lines);
    boolean typedByHand = streams.mayUseScreen() && lines.size() == 1;
    if (!session.hasQuit()
        && (session.host().isWaiting() || (typedByHand && session.isContinuing()))) {
      notice(session.host().expectation());
    }
    return sound;
  }
}
