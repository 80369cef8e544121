package sp1.terminal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Prints lines on the sheet, each character when the line would have delivered it. */
public final class Carrier {
  private static final char BACKSPACE = '\b';
  private static final char RETURN = '\n';
  private static final int LONGEST_SHEET = 200_000;

  private final List<Line> sheet = new ArrayList<>();
  private final StringBuilder strokes = new StringBuilder();
  private final StringBuilder text = new StringBuilder();
  private final Set<Integer> underlined = new HashSet<>();
  private final Mechanism mechanism = new Mechanism();
  private boolean announced;
  private long linesFed;
  private int nextStroke;
  private int column;
  private boolean upperShift;

  /** When the last stroke ended. */
  private long clock;

  Mechanism mechanism() {
    return mechanism;
  }

  /** The finished lines, the oldest first. */
  public List<Line> sheet() {
    return Collections.unmodifiableList(sheet);
  }

  /** How many lines have ever been finished. */
  public long linesFed() {
    return linesFed;
  }

  /** What has been printed of the line under the carrier. */
  public Line current() {
    return new Line(text.toString(), Set.copyOf(underlined));
  }

  /** The column, from 0, that the next character strikes. */
  public int column() {
    return column;
  }

  public boolean isPrinting() {
    return nextStroke < strokes.length();
  }

  /** A message from the host starts in lower shift. */
  public void startMessage() {
    upperShift = false;
  }

  /** Puts a line on the sheet at once, as the terminal's own keys do. */
  public void feed(Line line) {
    if (sheet.size() >= LONGEST_SHEET) {
      sheet.subList(0, LONGEST_SHEET / 2).clear();
    }
    sheet.add(line);
    linesFed++;
  }

  /** Queues a line. An underscore is struck by going back over its character. */
  public void queue(Line line, long now) {
    if (!isPrinting()) {
      strokes.setLength(0);
      nextStroke = 0;
      clock = now;
    }
    for (int i = 0; i < line.text().length(); i++) {
      strokes.append(line.text().charAt(i));
      if (line.underlined().contains(i)) {
        strokes.append(BACKSPACE).append('_');
      }
    }
    strokes.append(RETURN);
  }

  /** Makes every stroke that is due by {@code now}. */
  public void advance(long now, Pace pace) {
    while (isPrinting()) {
      char stroke = strokes.charAt(nextStroke);
      long end = clock + pace.nanos(characterTimes(stroke));
      if (!announced && !pace.isInstant()) {
        announce(stroke, end, pace);
      }
      if (end > now) {
        return;
      }
      clock = pace.isInstant() ? now : end;
      nextStroke++;
      announced = false;
      strike(stroke);
    }
  }

  /** Drops whatever has not been printed, and returns the carrier. */
  public void stop() {
    nextStroke = strokes.length();
    announced = false;
    if (!text.isEmpty()) {
      strike(RETURN);
    }
  }

  /** The mechanism acts on each character of the line code when all of it has arrived. */
  private void announce(char stroke, long end, Pace pace) {
    announced = true;
    long firstArrival = clock + pace.nanos(1);
    if (stroke == RETURN) {
      mechanism.returnFrom(column, firstArrival, pace);
      return;
    }
    if (changesShift(stroke)) {
      mechanism.move(Motion.Kind.SHIFT, firstArrival);
    }
    mechanism.strike(stroke, end);
  }

  private int characterTimes(char stroke) {
    return stroke == RETURN ? Pace.carrierReturnCharacters(column) : changesShift(stroke) ? 2 : 1;
  }

  private boolean changesShift(char stroke) {
    return stroke > ' ' && Ball.isUpperShift(stroke) != upperShift;
  }

  private void strike(char stroke) {
    upperShift ^= changesShift(stroke);
    if (stroke == RETURN) {
      feed(current());
      text.setLength(0);
      underlined.clear();
      column = 0;
    } else if (stroke == BACKSPACE) {
      column--;
    } else if (column < text.length()) {
      underlined.add(column++);
    } else {
      text.append(stroke);
      column++;
    }
  }
}
