package sp1.terminal.cli;

import java.util.List;
import sp1.scratchpad.Neighbour;
import sp1.terminal.model.Keyboard;

/** The commands that give a text to one of SCRATCHPAD's neighbours, and print what it says. */
final class Neighbours {
  private Neighbours() {}

  static int run(
      Neighbour neighbour, String file, List<String> options, Settings settings, Streams streams) {
    List<String> lines = settings.files(streams, streams::complain).read(file);
    return Status.of(
        neighbour.run(
            lines.stream().map(line -> Keyboard.plain(line).replace('\t', ' ')).toList(),
            options,
            streams.out()::println));
  }
}
