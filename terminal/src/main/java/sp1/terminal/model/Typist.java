package sp1.terminal.model;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Types a script on the typewriter, key by key, at a person's pace. */
public final class Typist {
  /**
   * A heading to print, or "", and the lines to type under it.
   *
   * @param cues one for each line, and perhaps one more for the end
   */
  public record Section(String heading, List<String> lines, List<Cue> cues) {
    public Section(String heading, List<String> lines) {
      this(heading, lines, List.of());
    }

    public Cue cue(int line) {
      return line < cues.size() ? cues.get(line) : Cue.NONE;
    }
  }

  /** How many character times pass before each line is begun. */
  private static final int PAUSE = 12;

  private enum Hurry {
    NONE,
    LINE,
    SECTION
  }

  private final Typewriter typewriter;
  private final LongSupplier clock;
  private final List<Section> script;
  private final Consumer<Section> onSection;
  private final Consumer<Cue> onCue;
  private final Deque<Key> keys = new ArrayDeque<>();
  private int section;

  /** The next line of the section, or -1 for its heading. */
  private int line = -1;

  private Cue cue = Cue.NONE;
  private Hurry hurry = Hurry.NONE;
  private boolean hurryEnds;
  private boolean paused;
  private boolean stopped;
  private boolean lineEnded = true;
  private long lastEvent;

  /** The latest cue that had a caption, and when that was put up. */
  private Cue captioned = Cue.NONE;

  private long captionedAt;

  /** {@code onSection} is told of each section before its first key. */
  public Typist(
      Typewriter typewriter,
      LongSupplier clock,
      List<Section> script,
      Consumer<Section> onSection) {
    this(typewriter, clock, script, onSection, unheard -> {});
  }

  /** And {@code onCue} is told of each line before its first key. */
  public Typist(
      Typewriter typewriter,
      LongSupplier clock,
      List<Section> script,
      Consumer<Section> onSection,
      Consumer<Cue> onCue) {
    this.typewriter = typewriter;
    this.clock = clock;
    this.script = List.copyOf(script);
    this.onSection = onSection;
    this.onCue = onCue;
  }

  public boolean isPlaying() {
    return !keys.isEmpty() || section < script.size();
  }

  public boolean isPaused() {
    return paused;
  }

  /** Whether ATTN ended the script. */
  public boolean wasStopped() {
    return stopped;
  }

  /** The place in the script of the section that is being typed, from 0. */
  public int section() {
    return Math.min(section, script.size() - 1);
  }

  /** While the script plays, the person's keys steer it. ATTN takes the keyboard over. */
  public void press(Key key) {
    switch (key.kind()) {
      case CHARACTER -> paused ^= key.character() == ' ';
      case RETURN -> hurry(Hurry.LINE);
      case RIGHT, DOWN -> hurry(Hurry.SECTION);
      case LEFT, UP -> {
        section = Math.max(0, section() - 1);
        line = -1;
        hurry(Hurry.LINE);
      }
      case ATTENTION, END_OF_INPUT -> {
        stopped = true;
        section = script.size();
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
      step();
      lastEvent = clock.getAsLong();
    }
    lastEvent = clock.getAsLong();
  }

  private void step() {
    if (!keys.isEmpty()) {
      strike(keys.remove());
    } else if (line < 0) {
      onSection.accept(script.get(section));
      line = 0;
    } else if (line < script.get(section).lines().size()) {
      begin(script.get(section));
    } else {
      section++;
      line = -1;
      hurryEnds = true;
    }
  }

  private void begin(Section current) {
    cue = current.cue(line);
    onCue.accept(cue);
    if (!cue.caption().isEmpty()) {
      captioned = cue;
      captionedAt = clock.getAsLong();
    }
    current.lines().get(line++).chars().forEach(character -> keys.add(Key.of((char) character)));
    keys.add(Key.of(Key.Kind.RETURN));
  }

  private void strike(Key key) {
    lineEnded = key.kind() == Key.Kind.RETURN;
    hurryEnds = lineEnded && hurry == Hurry.LINE;
    if (lineEnded && cue.isHurried()) {
      typewriter.hurryReply();
    }
    typewriter.press(key);
  }

  /**
   * A line's caption goes up at once, when the last has been read. The typist pauses after that.
   */
  private boolean isDue() {
    Pace pace = typewriter.currentPace();
    long now = clock.getAsLong();
    if (!keys.isEmpty()) {
      return now - lastEvent >= pace.nanos(lineEnded ? PAUSE : 1);
    }
    Section current = script.get(section);
    boolean replacesCaption =
        line >= 0 && (line == current.lines().size() || !current.cue(line).caption().isEmpty());
    return !replacesCaption || now - captionedAt >= captioned.readingNanos(pace);
  }

  /** About how long the rest of the script will take at this pace. */
  public Duration timeLeft(Pace pace) {
    long total = 0;
    long unread = 0;
    for (int s = section; s < script.size(); s++) {
      Section part = script.get(s);
      for (int i = s == section ? Math.max(0, line) : 0; i < part.lines().size(); i++) {
        Cue next = part.cue(i);
        if (!next.caption().isEmpty()) {
          total = Math.max(total, unread);
          unread = total + next.readingNanos(pace);
        }
        total += pace.nanos(PAUSE + part.lines().get(i).length() + printingCharacters(next));
      }
    }
    return Duration.ofNanos(Math.max(total, unread));
  }

  private static int printingCharacters(Cue cue) {
    return cue.isHurried()
        ? 0
        : cue.replies().stream()
            .mapToInt(row -> row.length() + Pace.carrierReturnCharacters(row.length()))
            .sum();
  }
}
