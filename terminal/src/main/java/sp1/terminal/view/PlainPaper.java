package sp1.terminal.view;

import java.util.Locale;
import sp1.scratchpad.Row;
import sp1.terminal.files.Output;
import sp1.terminal.model.Layout;
import sp1.terminal.model.Line;
import sp1.terminal.session.Paper;

/** The paper on a stream, which cannot overstrike: an underscore gets a line of its own. */
public final class PlainPaper implements Paper {
  private final Output output;
  private boolean begun;

  public PlainPaper(Output output) {
    this.output = output;
  }

  @Override
  public void typed(String keys) {
    typed(keys, Layout.OF_1971);
  }

  @Override
  public void typed(String keys, Layout layout) {
    output.println(Line.typed(layout.strike(keys)).text().stripTrailing());
  }

  @Override
  public void reply(Row row) {
    row.lines().forEach(output::println);
  }

  @Override
  public void answered(int width, boolean continuing) {
    output.flush();
  }

  @Override
  public void section(String heading) {
    output.print((begun ? "\n" : "") + heading.toUpperCase(Locale.ROOT) + "\n\n");
    begun = true;
  }
}
