package sp1.terminal.sound;

import java.util.Random;
import sp1.terminal.model.Motion;

/** Makes the waveform of a motion from seeded noise and damped tones. */
public final class Synthesiser {
  /** Samples a second. */
  public static final int RATE = Mixer.RATE;

  private static final long SEED = 2741;
  private static final double KNOCK_SECONDS = 0.05;
  private static final double LONGEST_TRAVEL_SECONDS = 10;
  private static final double WHIRR_HERTZ = 95;
  private static final double WHIRR_LEVEL = 0.1;

  /** A burst of noise and a ringing part, which fall by a factor of e in {@code decay} seconds. */
  private record Knock(double noise, double tone, double hertz, double decay) {}

  private static final Knock BALL = new Knock(0.35, 0.15, 2300, 0.004);
  private static final Knock PLATEN = new Knock(0, 0.2, 210, 0.008);
  private static final Knock ESCAPEMENT = new Knock(0.12, 0.08, 900, 0.003);
  private static final Knock HALF_TURN = new Knock(0.1, 0.25, 340, 0.007);
  private static final Knock MARGIN_STOP = new Knock(0.2, 0.4, 120, 0.008);
  private static final Knock LATCH = new Knock(0.1, 0.15, 620, 0.005);
  private static final Knock RELEASE = new Knock(0.1, 0.15, 1400, 0.004);

  private final Random random = new Random(SEED);

  /** The samples, between -1 and 1. No two strikes are quite alike. */
  public double[] wave(Motion motion) {
    return switch (motion.kind()) {
      case STRIKE -> knocks(BALL, PLATEN);
      case SPACE -> knocks(ESCAPEMENT);
      case SHIFT -> knocks(HALF_TURN);
      case RETURN -> carrierReturn(Math.min(motion.travel() / 1e9, LONGEST_TRAVEL_SECONDS));
      case LOCK -> knocks(LATCH);
      case UNLOCK -> knocks(RELEASE);
    };
  }

  private double[] knocks(Knock... knocks) {
    double[] wave = new double[samples(KNOCK_SECONDS)];
    for (Knock knock : knocks) {
      add(knock, wave, 0);
    }
    return wave;
  }

  /** The clutch takes hold, the carrier whirrs along its rail, and it hits the margin. */
  private double[] carrierReturn(double seconds) {
    int travel = samples(seconds);
    double[] wave = new double[travel + samples(KNOCK_SECONDS)];
    double rumble = 0;
    for (int i = 0; i < travel; i++) {
      rumble += (noise() - rumble) / 4;
      wave[i] = WHIRR_LEVEL * rumble * (1 + sine(WHIRR_HERTZ, i) / 2);
    }
    add(ESCAPEMENT, wave, 0);
    add(MARGIN_STOP, wave, travel);
    return wave;
  }

  private void add(Knock knock, double[] wave, int start) {
    double hertz = knock.hertz() * (1 + noise() / 25);
    for (int i = 0; i < samples(KNOCK_SECONDS); i++) {
      double fading = Math.exp(-i / (knock.decay() * Mixer.RATE));
      wave[start + i] += fading * (knock.noise() * noise() + knock.tone() * sine(hertz, i));
    }
  }

  private double noise() {
    return random.nextDouble(-1, 1);
  }

  private static double sine(double hertz, int sample) {
    return Math.sin(2 * Math.PI * hertz * sample / Mixer.RATE);
  }

  private static int samples(double seconds) {
    return (int) Math.round(seconds * Mixer.RATE);
  }
}
