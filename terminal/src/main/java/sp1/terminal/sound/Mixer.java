package sp1.terminal.sound;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import sp1.terminal.model.Motion;

/**
 * Lays the sound of each motion at its time. What comes too thick or too late is dropped, so noise
 * never queues up. Any thread may report motions, and one thread renders.
 */
public final class Mixer implements Motion.Listener {
  /** Samples a second. */
  public static final int RATE = 44_100;

  private static final int MOST_WAITING = 256;
  private static final long CLOSEST_NANOS = 25_000_000;
  private static final long LATEST_NANOS = 150_000_000;

  @SuppressWarnings("ArrayRecordComponent") // Voices are never compared.
  private record Voice(long time, double[] wave) {
    /** The sample of this wave that sounds at the moment; negative before the wave starts. */
    long sampleAt(long moment) {
      return Math.round((moment - time) / 1e9 * RATE);
    }
  }

  private final Queue<Motion> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
  private final Map<Motion.Kind, Long> lastStarts = new EnumMap<>(Motion.Kind.class);
  private final List<Voice> voices = new ArrayList<>();
  private final Synthesiser synthesiser = new Synthesiser();

  @Override
  public void moved(Motion motion) {
    waiting.offer(motion);
  }

  /** So many samples, from this time on the typewriter's clock. */
  public short[] render(long time, int length) {
    for (Motion motion = waiting.poll(); motion != null; motion = waiting.poll()) {
      admit(motion, time);
    }
    voices.removeIf(voice -> voice.sampleAt(time) >= voice.wave().length);
    double[] sum = new double[length];
    for (Voice voice : voices) {
      long first = voice.sampleAt(time);
      for (long i = Math.max(0, -first); i < length && first + i < voice.wave().length; i++) {
        sum[(int) i] += voice.wave()[(int) (first + i)];
      }
    }
    short[] samples = new short[length];
    for (int i = 0; i < length; i++) {
      samples[i] = (short) (Math.tanh(sum[i]) * Short.MAX_VALUE);
    }
    return samples;
  }

  /** A motion that is a little late starts now, so that it keeps its attack. */
  private void admit(Motion motion, long now) {
    long start = Math.max(motion.time(), now);
    Long last = lastStarts.get(motion.kind());
    boolean crowded = last != null && Math.abs(start - last) < CLOSEST_NANOS;
    if (!crowded && now - motion.time() <= LATEST_NANOS) {
      lastStarts.put(motion.kind(), start);
      voices.add(new Voice(start, synthesiser.wave(motion)));
    }
  }
}
