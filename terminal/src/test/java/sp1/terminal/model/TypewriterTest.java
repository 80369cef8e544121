package sp1.terminal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sp1.scratchpad.Row;

class TypewriterTest implements Typewriter.Connection {
  private static final long TENTH = 100_000_000;

  private final List<String> sent = new ArrayList<>();
  private long now;
  private Layout layout = Layout.OF_1971;
  private Typewriter typewriter = new Typewriter(this, () -> now, new Pace(10), false);

  @Override
  public void send(String keys) {
    sent.add(keys);
  }

  @Override
  public void attention() {
    sent.add("ATTN");
  }

  @Override
  public void hangUp() {
    sent.add("BYE");
  }

  @Override
  public Layout layout() {
    return layout;
  }

  private void type(String keys) {
    for (char key : keys.toCharArray()) {
      typewriter.press(
          key == '\n'
              ? Key.of(Key.Kind.RETURN)
              : key == '\b' ? Key.of(Key.Kind.BACKSPACE) : Key.of(key));
    }
  }

  private void press(Key.Kind... kinds) {
    Arrays.stream(kinds).map(Key::of).forEach(typewriter::press);
  }

  private void pass(int tenths) {
    now += tenths * TENTH;
    typewriter.tick();
  }

  private List<String> paper() {
    return typewriter.lastLines(100).stream().map(Line::text).toList();
  }

  private void reply(Line line) {
    typewriter.print(line);
    typewriter.finish();
  }

  @Test
  void theLineSpeedFollowsFromTheLineCode() {
    assertEquals(14.9, Pace.LINE_SPEED.charactersPerSecond(), 0.05);
    assertEquals(1 + 15, Pace.carrierReturnCharacters(120));
  }

  @Test
  void eachShiftAndTheCarrierReturnTakeTime() {
    type("x\n");
    reply(Line.of("1A2"));
    pass(2);
    assertEquals(List.of("    x", "1"), paper());
    pass(1);
    assertEquals(List.of("    x", "1A"), paper());
    pass(2 + 2);
    assertTrue(typewriter.isLocked());
    pass(1);
    assertEquals(List.of("    x", "1A2", "    "), paper());
  }

  @Test
  void anUnderscoreIsStruckOverItsCharacter() {
    reply(Line.of(new Row("X=&", 2)));
    pass(100);
    assertEquals(new Line("X=&", Set.of(2)), typewriter.lastLines(2).get(0));
  }

  @Test
  void keysWaitWhileTheKeyboardIsLocked() {
    type("a\nb\nc");
    assertEquals(List.of("a"), sent);
    typewriter.finish();
    typewriter.finish();
    assertEquals(List.of("    a", "    b", "    c"), paper());
  }

  @Test
  void linesCanBeEditedAndRecalled() {
    type("ax\bc");
    press(Key.Kind.LEFT);
    type("b\n");
    typewriter.finish();
    press(Key.Kind.UP, Key.Kind.HOME, Key.Kind.DELETE, Key.Kind.RETURN);
    assertEquals(List.of("abc", "bc"), sent);
  }

  @Test
  void strictBackspaceOverstrikesAndALockedKeyboardIgnoresKeys() {
    typewriter = new Typewriter(this, () -> now, Pace.INSTANT, true);
    type("a\b_b\bc\nlost");
    typewriter.finish();
    assertEquals(List.of("ab\bc"), sent);
    Line overstruck = new Line("    ac", Set.of(4), Map.of(5, "b"));
    assertEquals(List.of(overstruck, Line.typed("")), typewriter.lastLines(9));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRefusedKeyStaysInItsLineAndOnTheStatusLine(boolean strict) {
    typewriter = new Typewriter(this, () -> now, Pace.INSTANT, strict);
    type("6é2\n");
    typewriter.finish();
    assertEquals(List.of("6é2"), sent);
    assertEquals("    6?2", paper().get(0));
    pass(100);
    assertEquals("REFUSED: U+00E9 IS NOT ON THE BALL", typewriter.status().notice());
    type("1\n");
    assertEquals("", typewriter.status().notice());
  }

  @Test
  void theStrictKeyboardPartsSubstitutedWordsAndSendsAFileNameAsTyped() {
    typewriter = new Typewriter(this, () -> now, Pace.INSTANT, true);
    type("πr²³\n");
    typewriter.finish();
    type(")save a[1]\n");
    assertEquals(List.of("pi r**23", ")save a[1]"), sent);
  }

  @Test
  void attentionDropsWhatWasTypedAhead() {
    type("a\nb\n");
    press(Key.Kind.ATTENTION);
    typewriter.finish();
    assertEquals(List.of("a", "ATTN"), sent);
  }

  @Test
  void aSearchFindsEarlierLinesAndAWordCanBeErased() {
    for (String line : List.of("f(x)=1\n", "g=2\n", "f(y) + 3\n")) {
      type(line);
      typewriter.finish();
    }
    press(Key.Kind.SEARCH);
    type("f(");
    assertEquals("Search back: f(", typewriter.status().notice());
    assertEquals("    f(y) + 3", paper().get(3));
    press(Key.Kind.SEARCH, Key.Kind.END);
    type(" + 9 ");
    press(Key.Kind.ERASE_WORD);
    type("4\n");
    assertEquals("f(x)=1 + 4", sent.get(3));
  }

  @Test
  void aPastedTranscriptTypesOnlyItsTypedLines() {
    typewriter = new Typewriter(this, () -> now, Pace.INSTANT, false);
    type("# café\n>>> solve(x=2,x)\nX = 2\n>>>x\n");
    reply(Line.of("X = 2"));
    assertEquals(List.of("solve(x=2,x)", "x"), sent);
    assertEquals("", typewriter.status().notice());
  }

  @Test
  void aCommentThatLooksLikeACountHasANoticeIn1974() {
    typewriter = new Typewriter(this, () -> now, Pace.INSTANT, false);
    type("#s\n");
    layout = Layout.OF_1974;
    type("# a remark\n");
    assertEquals("", typewriter.status().notice());
    type("#s\n");
    assertEquals(Keyboard.NOT_COUNTED, typewriter.status().notice());
    assertEquals(List.of(), sent);
  }

  @Test
  void attentionStopsPrintingAndSilencesTheRestOfTheReply() {
    type("x\n");
    typewriter.print(Line.of("12345"));
    pass(2);
    press(Key.Kind.ATTENTION);
    reply(Line.of("678"));
    assertEquals(List.of("    x", "12", "    "), paper());
    assertEquals(List.of("x", "ATTN"), sent);
  }

  @Test
  void attentionAbandonsALineAndLeavesItOnThePaper() {
    type("oops");
    press(Key.Kind.END_OF_INPUT, Key.Kind.ATTENTION, Key.Kind.END_OF_INPUT);
    assertEquals(List.of("    oops¢", "    "), paper());
    assertEquals(List.of("ATTN", "BYE"), sent);
  }

  @Test
  void theStatusTimesALongComputation() {
    type("x\n");
    pass(30);
    assertEquals(Duration.ofSeconds(3), typewriter.status().working());
  }

  @Test
  void aKeyMakesPrintingInstant() {
    reply(Line.of("12345"));
    press(Key.Kind.SPEED);
    assertFalse(typewriter.isLocked());
  }

  @Test
  void theTypistTypesKeyByKeyPausesAndSkips() {
    Typist typist =
        new Typist(
            typewriter,
            () -> now,
            List.of(new Typist.Section("H", List.of("abc", "d"))),
            section -> sent.add(section.heading()));
    for (int i = 0; i < 14; i++) {
      pass(1);
      typist.tick();
    }
    assertEquals(List.of("    ab"), paper());
    typist.press(Key.of(' '));
    pass(50);
    typist.tick();
    assertEquals(List.of("    ab"), paper());
    typist.press(Key.of(Key.Kind.RETURN));
    typist.tick();
    typewriter.finish();
    typist.tick();
    assertEquals(List.of("H", "abc"), sent);
    assertTrue(typist.isPlaying());
  }
}
