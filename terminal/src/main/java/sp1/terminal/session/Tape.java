package sp1.terminal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import sp1.scratchpad.Row;
import sp1.terminal.model.Layout;

/** A paper that keeps its lines, to put them on other papers later. */
final class Tape implements Paper {
  private final List<Consumer<Paper>> lines = new ArrayList<>();

  @Override
  public void typed(String keys) {
    typed(keys, Layout.OF_1971);
  }

  @Override
  public void typed(String keys, Layout layout) {
    lines.add(paper -> paper.typed(keys, layout));
  }

  @Override
  public void reply(Row row) {
    lines.add(paper -> paper.reply(row));
  }

  void playTo(Paper paper) {
    lines.forEach(line -> line.accept(paper));
  }
}
