package sp1.terminal.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import sp1.terminal.model.Typewriter;

/** Holds the audio device and plays a typewriter on it, until it is stopped or the device fails. */
final class Speaker implements Runnable {
  private static final int BLOCK_SAMPLES = Mixer.RATE / 100;
  private static final long BLOCK_NANOS = 10_000_000;
  private static final int BUFFERED_BLOCKS = 6;
  private static final long WIDEST_DRIFT_NANOS = 100_000_000;

  private final Typewriter typewriter;
  private volatile boolean stopped;

  Speaker(Typewriter typewriter) {
    this.typewriter = typewriter;
  }

  void stop() {
    stopped = true;
  }

  @Override
  public void run() {
    AudioFormat format = new AudioFormat(Mixer.RATE, Short.SIZE, 1, true, false);
    Mixer mixer = new Mixer();
    try (SourceDataLine line = AudioSystem.getSourceDataLine(format)) {
      line.open(format, BUFFERED_BLOCKS * BLOCK_SAMPLES * Short.BYTES);
      line.start();
      typewriter.listen(mixer);
      play(mixer, line);
    } catch (LineUnavailableException | IllegalArgumentException | LinkageError noDevice) {
      stop();
    } finally {
      typewriter.forget(mixer);
    }
  }

  /** The device sets the pace, and the typewriter's clock corrects it when the two drift apart. */
  private void play(Mixer mixer, SourceDataLine line) {
    long time = typewriter.now();
    while (!stopped) {
      if (Math.abs(typewriter.now() - time) > WIDEST_DRIFT_NANOS) {
        time = typewriter.now();
      }
      ByteBuffer block = ByteBuffer.allocate(BLOCK_SAMPLES * Short.BYTES);
      block.order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().put(mixer.render(time, BLOCK_SAMPLES));
      if (line.write(block.array(), 0, block.capacity()) < block.capacity()) {
        return;
      }
      time += BLOCK_NANOS;
      holdBack(time - typewriter.now());
    }
  }

  /** A device that takes samples faster than it plays them must not draw the mixer far ahead. */
  private static void holdBack(long lead) {
    if (lead > BUFFERED_BLOCKS * BLOCK_NANOS) {
      LockSupport.parkNanos(BLOCK_NANOS);
    }
  }
}
