package sp1.terminal.model;

import java.util.ArrayList;
import java.util.List;
import sp1.terminal.model.Motion.Kind;

/** Turns keys and printed strokes into motions, and tells the listeners of them. */
final class Mechanism {
  private final List<Motion.Listener> listeners = new ArrayList<>();
  private boolean shiftKeyDown;
  private boolean locked;

  void listen(Motion.Listener listener) {
    listeners.add(listener);
  }

  void forget(Motion.Listener listener) {
    listeners.remove(listener);
  }

  /** A key that strikes these characters of the ball. */
  void type(String struck, long time) {
    for (int i = 0; i < struck.length(); i++) {
      char character = struck.charAt(i);
      if (character > ' ' && Ball.isUpperShift(character) != shiftKeyDown) {
        shiftKeyDown = !shiftKeyDown;
        move(Kind.SHIFT, time);
      }
      strike(character, time);
    }
  }

  /** A blank or a backspace moves the carrier and leaves the ball at rest. */
  void strike(char stroke, long time) {
    move(stroke > ' ' ? Kind.STRIKE : Kind.SPACE, time);
  }

  /** The carrier travels during the idle characters that follow the new-line character. */
  void returnFrom(int column, long time, Pace pace) {
    tell(new Motion(Kind.RETURN, time, pace.nanos(Pace.carrierReturnCharacters(column) - 1)));
  }

  /** Only a change of the lock is a motion. */
  void lock(boolean on, long time) {
    if (on != locked) {
      locked = on;
      move(on ? Kind.LOCK : Kind.UNLOCK, time);
    }
  }

  void move(Kind kind, long time) {
    tell(new Motion(kind, time, 0));
  }

  private void tell(Motion motion) {
    listeners.forEach(listener -> listener.moved(motion));
  }
}
