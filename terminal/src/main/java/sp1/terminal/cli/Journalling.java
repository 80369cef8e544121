package sp1.terminal.cli;

import sp1.scratchpad.Row;
import sp1.terminal.files.FileProblem;
import sp1.terminal.files.Journal;
import sp1.terminal.files.Output;
import sp1.terminal.session.Paper;
import sp1.terminal.session.Session;

/** Keeps the journal of a sitting, from the first line that is typed at the screen or window. */
final class Journalling implements Paper {
  private enum State {
    HELD,
    KEPT,
    GIVEN_UP
  }

  private final Journal journal = new Journal();
  private final Session session;
  private volatile State state = State.HELD;

  /** Where the sitting's recorder writes. */
  final Output output = new Output("the journal", journal);

  Journalling(Session session) {
    this.session = session;
    output.onFailure(this::giveUp);
  }

  @Override
  public void typed(String keys) {
    if (state == State.HELD && !Session.isQuit(keys)) {
      try {
        journal.begin();
        state = State.KEPT;
      } catch (FileProblem problem) {
        giveUp(problem);
      }
    }
  }

  @Override
  public void reply(Row row) {}

  private void giveUp(FileProblem problem) {
    state = State.GIVEN_UP;
    session.notice("No journal is kept of this sitting: " + problem.getMessage() + ".");
  }

  /** Ends the journal, and says whether there is one to resume. */
  boolean finish() {
    output.close();
    return state == State.KEPT;
  }
}
