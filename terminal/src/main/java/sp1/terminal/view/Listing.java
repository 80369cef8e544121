package sp1.terminal.view;

import sp1.scratchpad.Row;
import sp1.terminal.files.Output;
import sp1.terminal.session.Paper;

/** The printer of a batch job, which shows the replies and not the cards. */
public final class Listing implements Paper {
  private final Output output;

  public Listing(Output output) {
    this.output = output;
  }

  @Override
  public void typed(String keys) {}

  @Override
  public void reply(Row row) {
    output.println(row.text());
    output.flush();
  }
}
