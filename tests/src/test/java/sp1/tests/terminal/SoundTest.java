package sp1.tests.terminal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sp1.terminal.model.Key;
import sp1.terminal.model.Line;
import sp1.terminal.model.Motion;
import sp1.terminal.model.Pace;
import sp1.terminal.model.Typewriter;
import sp1.terminal.sound.Mixer;
import sp1.terminal.sound.Sound;

/** The sound is rendered to a buffer, and its onsets are measured in character times. */
class SoundTest implements Typewriter.Connection {
  /** Nine bits at 134.5 bits a second. */
  private static final double SAMPLES_A_CHARACTER = Mixer.RATE * 9 / 134.5;

  private static final int BLOCK = Mixer.RATE / 100;
  private static final int AUDIBLE = 300;
  private static final double TOLERANCE = 0.02;

  private long now;
  private final Typewriter typewriter = new Typewriter(this, () -> now, Pace.LINE_SPEED, false);
  private final Mixer mixer = new Mixer();

  @Override
  public void send(String keys) {}

  @Override
  public void attention() {}

  @Override
  public void hangUp() {}

  @Test
  void eachCharacterAndEachShiftTakesOneCharacterTime() {
    // These are the lock, a, b, the blank, a shift, C, a shift, d and the return.
    double[] expected = {0, 1, 2, 3, 4, 5, 6, 7, 8};
    assertArrayEquals(expected, onsets(printed("ab Cd", 1)), TOLERANCE);
  }

  @Test
  void aLongLineDoesNotDrift() {
    double[] expected = IntStream.rangeClosed(0, 101).asDoubleStream().toArray();
    assertArrayEquals(expected, onsets(printed("x".repeat(100), 8)), TOLERANCE);
  }

  @Test
  void theCarrierHitsTheMarginWhenItsIdleCharactersEnd() {
    assertEquals(5 + 1 + 2, marginStop(5), 0.1);
    assertEquals(100 + 1 + 12, new SoundTest().marginStop(100), 0.1);
  }

  @Test
  void theSameLineSoundsTheSame() {
    assertArrayEquals(printed("x+y", 1), new SoundTest().printed("x+y", 1));
  }

  @Test
  void instantPrintingIsSilent() {
    typewriter.press(Key.of(Key.Kind.SPEED));
    assertEquals(0, onsets(printed("x".repeat(5000), 1)).length);
  }

  @Test
  void pastedKeysMakeOneStrike() {
    typewriter.listen(mixer);
    IntStream.range(0, 500).forEach(i -> typewriter.press(Key.of('1')));
    assertArrayEquals(new double[] {0}, onsets(render(1)), TOLERANCE);
  }

  @Test
  void aTypedLineStrikesReturnsAndLocksUntilTheHostIsDone() {
    List<Motion> motions = new ArrayList<>();
    typewriter.listen(motions::add);
    "1+ ".chars().forEach(key -> typewriter.press(Key.of((char) key)));
    typewriter.press(Key.of(Key.Kind.RETURN));
    typewriter.finish();
    assertEquals(
        "[STRIKE, SHIFT, STRIKE, SPACE, RETURN, LOCK, UNLOCK]",
        motions.stream().map(Motion::kind).toList().toString());
  }

  @Test
  void theSwitchNeedsNoDevice() {
    Sound sound = Sound.attach(typewriter, true);
    assertFalse(sound.isOn());
    sound.toggle();
    assertTrue(sound.isOn());
    sound.close();
    sound.toggle();
    assertFalse(sound.isOn());
  }

  /** The first loud moment after a line of this length has printed. */
  private double marginStop(int length) {
    short[] samples = printed("x".repeat(length), 8);
    int sample = (int) ((length + 1.5) * SAMPLES_A_CHARACTER);
    while (Math.abs(samples[sample]) < Short.MAX_VALUE / 4) {
      sample++;
    }
    return sample / SAMPLES_A_CHARACTER;
  }

  private short[] printed(String text, int seconds) {
    typewriter.listen(mixer);
    typewriter.print(Line.of(text));
    return render(seconds);
  }

  private short[] render(int seconds) {
    short[] samples = new short[seconds * Mixer.RATE];
    for (int start = 0; start < samples.length; start += BLOCK) {
      typewriter.tick();
      System.arraycopy(mixer.render(now, BLOCK), 0, samples, start, BLOCK);
      now += 10_000_000;
    }
    return samples;
  }

  /** The times at which a sound follows a silence. */
  private static double[] onsets(short[] samples) {
    List<Integer> onsets = new ArrayList<>();
    int lastAudible = -Mixer.RATE;
    for (int i = 0; i < samples.length; i++) {
      if (Math.abs(samples[i]) > AUDIBLE) {
        if (i - lastAudible > BLOCK) {
          onsets.add(i);
        }
        lastAudible = i;
      }
    }
    return onsets.stream().mapToDouble(onset -> onset / SAMPLES_A_CHARACTER).toArray();
  }
}
