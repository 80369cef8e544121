package sp1.terminal.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Types a script on the typewriter, key by key, at a person's pace. */
public final class Typist {
  /** A heading to print, and the lines to type under it. */
  public record Section(String heading, List<String> lines) {}

  /** How many character times pass before each line is begun. */
  private static final int READING_TIME = 12;

  private enum Hurry {
    NONE,
    LINE,
    SECTION
  }

  private final Typewriter typewriter;
  private final LongSupplier clock;
  private final Consumer<Section> onSection;
  private final Deque<Section> sections;
  private final Deque<Key> keys = new ArrayDeque<>();
  private Hurry hurry = Hurry.NONE;
  private boolean hurryEnds;
  private boolean paused;
  private boolean lineEnded = true;
  private long lastEvent;

  /** {@code onSection} is told of each section before its first key. */
  public Typist(
      Typewriter typewriter,
      LongSupplier clock,
      List<Section> script,
      Consumer<Section> onSection) {
    this.typewriter = typewriter;
    this.clock = clock;
    this.onSection = onSection;
    sections = new ArrayDeque<>(script);
  }

  public boolean isPlaying() {
    return !keys.isEmpty() || !sections.isEmpty();
  }

  public boolean isPaused() {
    return paused;
  }

  /** While the script plays, the person's keys steer it. ATTN takes the keyboard over. */
  public void press(Key key) {
    switch (key.kind()) {
      case CHARACTER -> paused ^= key.character() == ' ';
      case RETURN -> hurry(Hurry.LINE);
      case RIGHT, DOWN -> hurry(Hurry.SECTION);
      case ATTENTION, END_OF_INPUT -> {
        sections.clear();
        keys.clear();
        hurry(Hurry.NONE);
        typewriter.press(Key.of(Key.Kind.ATTENTION));
        typewriter.press(key);
      }
      case SPEED -> typewriter.press(key);
      default -> {}
    }
  }

  private void hurry(Hurry extent) {
    hurry = extent;
    hurryEnds = false;
    typewriter.hurry(extent != Hurry.NONE);
  }

  /** Strikes the keys that are due. A hurry lasts until the reply to its last line has printed. */
  public void tick() {
    while (!typewriter.isLocked()) {
      if (hurryEnds) {
        hurry(Hurry.NONE);
      }
      if (!isPlaying() || (paused && hurry == Hurry.NONE) || !isDue()) {
        return;
      }
      strikeNext();
      lastEvent = clock.getAsLong();
    }
    lastEvent = clock.getAsLong();
  }

  private void strikeNext() {
    if (keys.isEmpty()) {
      begin(sections.remove());
      return;
    }
    Key key = keys.remove();
    lineEnded = key.kind() == Key.Kind.RETURN;
    hurryEnds = lineEnded && (hurry == Hurry.LINE || keys.isEmpty());
    typewriter.press(key);
  }

  private boolean isDue() {
    return clock.getAsLong() - lastEvent
        >= typewriter.currentPace().nanos(lineEnded ? READING_TIME : 1);
  }

  private void begin(Section section) {
    onSection.accept(section);
    for (String line : section.lines()) {
      line.chars().forEach(character -> keys.add(Key.of((char) character)));
      keys.add(Key.of(Key.Kind.RETURN));
    }
  }
}
