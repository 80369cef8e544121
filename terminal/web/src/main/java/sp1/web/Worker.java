package sp1.web;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import sp1.lisp.Platform;
import sp1.terminal.display.Operation;
import sp1.terminal.model.Key;
import sp1.terminal.session.Shows;
import sp1.terminal.view.KeyboardChart;

/** What worker.js calls: for each message of the page, and as time passes. */
public final class Worker {
  private static final Cupboard FILES = new Cupboard();
  private static @Nullable Terminal terminal;

  private Worker() {}

  public static void main(String[] arguments) {}

  @JSExport
  public static void receive(String kind, String first, String second) {
    switch (kind) {
      case "start" -> terminal = new Terminal(FILES, first, second);
      case "file" -> FILES.put(first, second);
      case "check" -> Platform.HERE.start(() -> Checking.report(FILES, first, second));
      default -> {
        if (terminal != null) {
          terminal.whenReady(sitting -> steer(sitting, kind, first, second));
        }
      }
    }
    advance();
  }

  private static void steer(Sitting sitting, String kind, String first, String second) {
    switch (kind) {
      case "text" -> first.chars().forEach(c -> sitting.press(keyFor((char) c)));
      case "key" -> sitting.press(Key.of(Key.Kind.valueOf(first)));
      case "columns" -> sitting.columns = Integer.parseInt(first);
      case "sound" -> sitting.isHeard = !first.isEmpty();
      case "command" -> sitting.controller.enter(first);
      case "show" ->
          sitting.controller.play(first.equals("tour") ? Shows.tour() : Shows.appendix(List.of()));
      case "chart" ->
          Page.tell(
              "chart", String.join("\n", KeyboardChart.keyboard(sitting.session.host().layout())));
      case "point" -> sitting.tube.point(Double.parseDouble(first), Double.parseDouble(second));
      case "pen" -> sitting.tube.apply(Operation.valueOf(first), second);
      default -> throw new IllegalArgumentException(kind);
    }
  }

  private static Key keyFor(char character) {
    return character == '\n' ? Key.of(Key.Kind.RETURN) : Key.of(character);
  }

  @JSExport
  public static void advance() {
    if (terminal != null) {
      terminal.advance();
    }
  }
}
