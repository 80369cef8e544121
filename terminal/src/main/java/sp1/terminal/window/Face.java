package sp1.terminal.window;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.util.List;

/**
 * A typewriter face at one size, from which every measure of the window follows.
 *
 * @param column the width of a character
 * @param row the distance between lines
 */
record Face(Font font, double column, double row) {
  static final int USUAL_SIZE = 17;

  private static final int SMALLEST = 9;
  private static final int LARGEST = 48;
  private static final List<String> BEST_FIRST =
      List.of(
          "Prestige Elite Std",
          "Courier Prime",
          "Courier 10 Pitch",
          "Nimbus Mono PS",
          "Courier New",
          "TeX Gyre Cursor",
          "FreeMono",
          "Liberation Mono");

  /** The best face that is installed, or else the monospaced default. */
  static Face best() {
    List<String> installed =
        List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames());
    String name = BEST_FIRST.stream().filter(installed::contains).findFirst().orElse("Monospaced");
    return of(new Font(name, Font.PLAIN, USUAL_SIZE));
  }

  private static Face of(Font font) {
    double column = font.getStringBounds("M", new FontRenderContext(null, true, true)).getWidth();
    return new Face(font, column, Math.round(font.getSize() * 1.2));
  }

  /** This face at the nearest size that is allowed. */
  Face sized(int size) {
    return of(font.deriveFont((float) Math.max(SMALLEST, Math.min(LARGEST, size))));
  }

  /** Strikes a character in the cell with this top left corner. The ink spreads a little. */
  void strike(Graphics2D graphics, char character, double left, double top) {
    String text = String.valueOf(character);
    float baseline = (float) Math.round(top + row * 0.75);
    graphics.drawString(text, (float) left, baseline);
    graphics.drawString(text, (float) (left + column / 30), baseline);
  }
}
