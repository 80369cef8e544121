package sp1.web;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import sp1.scratchpad.Row;
import sp1.terminal.files.Output;
import sp1.terminal.model.Key;
import sp1.terminal.model.Line;
import sp1.terminal.model.Motion;
import sp1.terminal.model.Pace;
import sp1.terminal.model.Typewriter;
import sp1.terminal.session.EarlierSitting;
import sp1.terminal.session.Paper;
import sp1.terminal.session.Session;
import sp1.terminal.sound.Synthesiser;
import sp1.terminal.view.Controller;
import sp1.transcript.Transcript;

/** A conversation at the typewriter. The page is told of whatever changes on it. */
final class Sitting implements Paper {
  final Session session;
  final Controller controller;
  final Tube tube = new Tube();
  int columns = Transcript.USUAL_WIDTH;
  boolean isHeard;

  private final Typewriter typewriter;
  private final Synthesiser synthesiser = new Synthesiser();
  private long linesTold;
  private List<String> carrier = List.of();
  private List<String> status = List.of();

  /** Hands the page each new part of the log. */
  private static final class Log extends ByteArrayOutputStream {
    @Override
    public void flush() {
      Page.tell("log", new String(toByteArray(), StandardCharsets.UTF_8));
      reset();
    }
  }

  Sitting(Session session, EarlierSitting earlier, String opening) {
    this.session = session;
    Output log = new Output("the log", new Log());
    session.add(earlier.continuedOn(log, Optional.empty()));
    log.flush();
    session.add(this);
    controller = new Controller(session, Pace.LINE_SPEED, false, List.of(), opening, tube);
    typewriter = controller.typewriter();
    typewriter.listen(this::sound);
  }

  void press(Key key) {
    controller.fit(columns);
    controller.press(key);
  }

  void advance() {
    controller.fit(columns);
    controller.advance();
    tellPaper();
    List<String> now = controller.status();
    if (!now.equals(status)) {
      status = now;
      Page.tell("status", now.toArray(String[]::new));
    }
    if (controller.hasEnded()) {
      Page.tell("ended");
    }
  }

  private void tellPaper() {
    List<Line> lines = typewriter.lastLines((int) (typewriter.linesFed() - linesTold) + 1);
    linesTold = typewriter.linesFed();
    for (Line line : lines.subList(0, lines.size() - 1)) {
      Page.tell(
          "line", line.text(), underlined(line), typewriter.wasTyped(line) ? "typed" : "reply");
    }
    Line last = lines.get(lines.size() - 1);
    Typewriter.Status state = typewriter.status();
    List<String> now =
        List.of(
            last.text(), underlined(last), state.locked() ? "reply" : "typed", "" + state.column());
    if (!now.equals(carrier)) {
      carrier = now;
      Page.tell("carrier", now.toArray(String[]::new));
    }
  }

  private static String underlined(Line line) {
    return line.underlined().stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  private void sound(Motion motion) {
    if (isHeard) {
      Page.play(
          synthesiser.wave(motion), Synthesiser.RATE, (motion.time() - typewriter.now()) / 1e9);
    }
  }

  @Override
  public void caption(String text) {
    tellPaper();
    Page.tell("note", text);
  }

  /** The typewriter has the lines. */
  @Override
  public void typed(String keys) {}

  @Override
  public void reply(Row row) {}
}
