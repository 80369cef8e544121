package sp1.web;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sp1.lisp.Platform;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.Shelf;
import sp1.terminal.files.Tear;
import sp1.terminal.session.EarlierSitting;
import sp1.terminal.session.ScratchpadHost;
import sp1.terminal.session.Session;

/** Replays the log that the page has kept, and holds back what is asked until that is done. */
final class Terminal {
  private final List<Consumer<Sitting>> waiting = new ArrayList<>();
  private @Nullable Session session;
  private @Nullable Sitting sitting;
  private String progress = "";

  /** The {@code opening} is a first notice, or "". */
  Terminal(Shelf shelf, String log, String opening) {
    Platform.HERE.start(
        () -> {
          Session begun =
              new Session(new ScratchpadHost(shelf, Duration.ZERO), OptionalInt.empty());
          session = begun;
          try {
            Tear whole = new Tear(log.lines().toList(), "");
            EarlierSitting earlier =
                EarlierSitting.replayed("the sitting", whole, begun, Optional.empty());
            Sitting ready = new Sitting(begun, earlier, (opening + " " + earlier.report()).strip());
            sitting = ready;
            waiting.forEach(request -> request.accept(ready));
          } catch (FileProblem problem) {
            Page.tell("refused", problem.reason());
          }
        });
  }

  void whenReady(Consumer<Sitting> request) {
    if (sitting == null) {
      waiting.add(request);
    } else {
      request.accept(sitting);
    }
  }

  void advance() {
    if (sitting != null) {
      sitting.advance();
    } else if (session != null && !session.progress().equals(progress)) {
      progress = session.progress();
      Page.tell("status", "", "", progress);
    }
  }
}
