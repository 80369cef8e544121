package sp1.terminal.window;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.InputEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.text.Normalizer;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.apache.commons.lang3.SystemUtils;
import org.jspecify.annotations.Nullable;
import sp1.terminal.view.Keys;

/** Turns the window's keys and pastes into the strokes that a terminal would have sent. */
final class KeyQueue extends KeyAdapter {
  private static final Map<Integer, KeyType> NAMED =
      Map.ofEntries(
          Map.entry(KeyEvent.VK_ENTER, KeyType.Enter),
          Map.entry(KeyEvent.VK_TAB, KeyType.Tab),
          Map.entry(KeyEvent.VK_ESCAPE, KeyType.Escape),
          Map.entry(KeyEvent.VK_BACK_SPACE, KeyType.Backspace),
          Map.entry(KeyEvent.VK_DELETE, KeyType.Delete),
          Map.entry(KeyEvent.VK_LEFT, KeyType.ArrowLeft),
          Map.entry(KeyEvent.VK_RIGHT, KeyType.ArrowRight),
          Map.entry(KeyEvent.VK_UP, KeyType.ArrowUp),
          Map.entry(KeyEvent.VK_DOWN, KeyType.ArrowDown),
          Map.entry(KeyEvent.VK_HOME, KeyType.Home),
          Map.entry(KeyEvent.VK_END, KeyType.End),
          Map.entry(KeyEvent.VK_PAGE_UP, KeyType.PageUp),
          Map.entry(KeyEvent.VK_PAGE_DOWN, KeyType.PageDown),
          Map.entry(KeyEvent.VK_F1, KeyType.F1),
          Map.entry(KeyEvent.VK_F2, KeyType.F2));

  /** The letters that are the typewriter's with Ctrl. The others are left for the menu. */
  private static final String CONTROLS = "ACDEKLRTUWZ";

  private static final boolean COMPOSES_HERE = !SystemUtils.IS_OS_WINDOWS && !SystemUtils.IS_OS_MAC;

  /** A dead key's accent on its own, and as a combining mark. */
  private record Accent(String alone, String mark) {
    static final Accent NONE = new Accent("", "");
  }

  private static final Map<Integer, Accent> DEAD =
      Map.of(
          KeyEvent.VK_DEAD_CIRCUMFLEX, new Accent("^", "\u0302"),
          KeyEvent.VK_DEAD_TILDE, new Accent("~", "\u0303"),
          KeyEvent.VK_DEAD_ACUTE, new Accent("'", "\u0301"),
          KeyEvent.VK_DEAD_DIAERESIS, new Accent("\"", "\u0308"),
          KeyEvent.VK_DEAD_GRAVE, new Accent("`", "\u0300"));

  private final Queue<KeyStroke> strokes = new ConcurrentLinkedQueue<>();
  private final Sheet sheet;

  /** The accent of the dead key that waits for the next key. */
  private Accent accent = Accent.NONE;

  KeyQueue(Sheet sheet) {
    this.sheet = sheet;
    // X11's input method drops a dead key and the next one if they do not compose, as in x^n.
    sheet.enableInputMethods(!COMPOSES_HERE);
  }

  @Nullable KeyStroke poll() {
    return strokes.poll();
  }

  void press(KeyType type) {
    strokes.add(new KeyStroke(type));
  }

  @Override
  public void keyPressed(KeyEvent event) {
    int code = event.getKeyCode();
    KeyType named = NAMED.get(code);
    if (named != null) {
      releaseAccent();
      strokes.add(new KeyStroke(named, false, false, event.isShiftDown()));
      event.consume();
    } else if (COMPOSES_HERE && DEAD.containsKey(code)) {
      Accent pressed = DEAD.get(code);
      boolean repeated = pressed.equals(accent);
      releaseAccent();
      accent = repeated ? Accent.NONE : pressed;
    } else if (event.getModifiersEx() == InputEvent.CTRL_DOWN_MASK && CONTROLS.indexOf(code) >= 0) {
      control(Character.toLowerCase((char) code));
      event.consume();
    }
  }

  /** Ctrl-C copies while something is selected, and is ATTN otherwise. */
  private void control(char letter) {
    releaseAccent();
    if (letter == 'c' && !sheet.selectedText().isEmpty()) {
      sheet.copy();
    } else {
      strokes.add(new KeyStroke(letter, true, false));
    }
  }

  /** AltGr types characters. Windows reports it as Ctrl with Alt, and a Mac's Option key as Alt. */
  @Override
  public void keyTyped(KeyEvent event) {
    char key = event.getKeyChar();
    boolean shortcut = event.isMetaDown() || (event.isControlDown() && !event.isAltDown());
    if (shortcut || Character.isISOControl(key)) {
      return;
    }
    boolean altGraph = event.isAltGraphDown() || event.isControlDown() || SystemUtils.IS_OS_MAC;
    if (event.isAltDown() && !altGraph) {
      strokes.add(new KeyStroke(key, false, true));
    } else {
      compose(String.valueOf(key));
    }
  }

  /**
   * Merges a key with the accent that waits, or else types both. A blank gives the accent alone.
   */
  private void compose(String key) {
    String merged = Normalizer.normalize(key + accent.mark(), Normalizer.Form.NFC);
    add(merged.length() == 1 ? merged : accent.alone() + key.strip());
    accent = Accent.NONE;
  }

  private void releaseAccent() {
    add(accent.alone());
    accent = Accent.NONE;
  }

  private void add(String keys) {
    keys.chars().forEach(key -> strokes.add(new KeyStroke((char) key, false, false)));
  }

  /** Types the clipboard's text, and tells {@code notices} if it has none. */
  void paste(Consumer<String> notices) {
    try {
      type((String) sheet.getToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor));
    } catch (UnsupportedFlavorException | IOException | IllegalStateException noText) {
      notices.accept("There is no text to paste.");
    }
  }

  private void type(String text) {
    press(Keys.PASTE_START);
    for (char character : text.replaceAll("\r\n?", "\n").toCharArray()) {
      switch (character) {
        case '\n' -> press(KeyType.Enter);
        case '\t' -> press(KeyType.Tab);
        default -> strokes.add(new KeyStroke(character, false, false));
      }
    }
    press(Keys.PASTE_END);
  }
}
