package sp1.terminal.view;

import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.graphics.TextGraphics;
import com.googlecode.lanterna.screen.Screen;
import org.apache.commons.lang3.StringUtils;

/** The colours of the screen. */
record Palette(Ink paper, Ink casing, Ink notice, Ink caption, Ink oldCaption) {
  /** A colour of characters on a colour of ground. */
  record Ink(TextColor characters, TextColor ground) {
    TextGraphics on(Screen screen) {
      return screen.newTextGraphics().setForegroundColor(characters).setBackgroundColor(ground);
    }
  }

  /** The terminal's own colours if NO_COLOR is set, and otherwise ink on cream paper. */
  static Palette fromEnvironment() {
    if (StringUtils.isNotEmpty(System.getenv("NO_COLOR"))) {
      Ink plain = new Ink(TextColor.ANSI.DEFAULT, TextColor.ANSI.DEFAULT);
      return new Palette(plain, plain, plain, plain, plain);
    }
    TextColor cream = new TextColor.Indexed(230);
    return new Palette(
        new Ink(new TextColor.Indexed(16), cream),
        new Ink(cream, new TextColor.Indexed(238)),
        new Ink(cream, new TextColor.Indexed(24)),
        new Ink(new TextColor.Indexed(25), cream),
        new Ink(new TextColor.Indexed(245), cream));
  }
}
