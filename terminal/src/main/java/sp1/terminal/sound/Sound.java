package sp1.terminal.sound;

import org.jspecify.annotations.Nullable;
import sp1.terminal.model.Typewriter;

/** The switch for a typewriter's sound. With no audio device it works the same, in silence. */
public final class Sound implements AutoCloseable {
  private final Typewriter typewriter;
  private @Nullable Speaker speaker;
  private boolean closed;

  private Sound(Typewriter typewriter) {
    this.typewriter = typewriter;
  }

  /** A quiet sound leaves the audio device alone until it is turned on. */
  public static Sound attach(Typewriter typewriter, boolean quiet) {
    Sound sound = new Sound(typewriter);
    if (!quiet) {
      sound.toggle();
    }
    return sound;
  }

  /** Turns the sound off or on, without waiting for the device. A closed sound stays off. */
  public synchronized void toggle() {
    if (speaker != null) {
      speaker.stop();
      speaker = null;
    } else if (!closed) {
      speaker = new Speaker(typewriter);
      Thread thread = new Thread(speaker, "sp1-sound");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Whether the sound is switched on, whether or not there is a device to play it. */
  public synchronized boolean isOn() {
    return speaker != null;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (isOn()) {
      toggle();
    }
  }
}
